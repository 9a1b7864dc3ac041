title: Bubble temperature of a four-component liquid
topics: [bubble-t, k-values]
difficulty: hard
minutes: 35
given:
  mix:
    component:
      - [n-hexane, n-heptane, n-octane, n-nonane]
      - [n-heptane, n-octane, n-nonane, n-decane]
      - [benzene, toluene, ethylbenzene, o-xylene]
      - [benzene, toluene, m-xylene, cumene]
      - [toluene, ethylbenzene, o-xylene, cumene]
      - [ethanol, 2-propanol, 1-propanol, 1-butanol]
  x1: { from: 0.08, to: 0.25, step: 0.01 }
  x2: { from: 0.15, to: 0.3, step: 0.01 }
  x3: { from: 0.2, to: 0.3, step: 0.01 }
  x4: { is: 1 - x1 - x2 - x3, decimals: 2 }
  x: { is: "[x1, x2, x3, x4]", decimals: 2, symbol: x_i }
  belowLimit: { from: 11, to: 28, step: 0.5, unit: K, difference: true }
  Taim: { is: min(mix.antoine.Tmax) - belowLimit, unit: K }
  P: { is: "sum(x * vaporPressure(mix, Taim))", unit: kPa, decimals: 0 }
  miss: { oneOf: [-9, -8, -7, -6, -5, -4, 4, 5, 6, 7, 8, 9], unit: K, difference: true }
  T0: { is: Taim + miss, unit: K, decimals: 0 }
tables:
  constants: { rows: mix, columns: [x, mix.antoine] }
statement: |
  The liquid in the bottom of a vacuum column contains {{mix[1]}} (1), {{mix[2]}} (2), {{mix[3]}} (3) and {{mix[4]}} (4),
  with the mole fractions in the table. It is at its bubble point at {{P}}, and you need its temperature to choose a
  heating medium for the reboiler. The mixture follows Raoult's law. Take $T_0 = {{T0}}$ as a first guess.

  {{constants}}
steps:
  Psat0:
    is: vaporPressure(mix, T0)
    unit: kPa
    symbol: 'P_i^\text{sat}(T_0)'
    say: The temperature is inside four Antoine equations and cannot be isolated. Start by trying the guess.
  K0: { is: Psat0 / P, symbol: "K_i(T_0)", say: Raoult's law gives the K-values. }
  S:
    is: x[1] * K0[1] + x[2] * K0[2] + x[3] * K0[3] + x[4] * K0[4]
    say: Each term would be a mole fraction in the vapor, so at the bubble point the sum is 1.
  direction:
    is: "S > 1 ? 'lower' : 'higher'"
    say: Every K-value rises with temperature. A sum above 1 means that the guess is too hot, and one below 1 too cold.
  T1:
    is: saturationTemperature(mix[2], Psat0[2] / S)
    unit: K
    formula: '\frac{B_2}{A_2 - \log_{10}\left[P_2^\text{sat}(T_0)/(S\ \mathrm{bar})\right]} - C_2'
    say: >-
      The K-values change by nearly the same factor, so a good second guess is the temperature at which one of them, say
      $K_2$, has been divided by $S$.
  T:
    is: >-
      solve((x[1] * vaporPressure(mix[1], T) + x[2] * vaporPressure(mix[2], T) + x[3] * vaporPressure(mix[3], T) +
      x[4] * vaporPressure(mix[4], T)) / P == 1, T, '280 K', '460 K')
    unit: K
    formula: '\sum_i x_i P_i^\text{sat}(T)/P = 1'
    say: Repeat that correction, or interpolate between trials, until the sum is 1.
  Psat:
    {
      is: "vaporPressure(mix, T)",
      unit: kPa,
      symbol: 'P_i^\text{sat}(T)',
      say: Evaluate the vapor pressures again at the answer.,
    }
  y:
    is: x * Psat / P
    symbol: y_i
    say: Raoult's law gives the vapor. Its mole fractions sum to 1, which checks the temperature.
parts:
  a:
    ask: What are the K-values, $K_i = y_i/x_i$, by Raoult's law at the first guess?
    answer: K0
    rows: &components ["{{mix[1]}}", "{{mix[2]}}", "{{mix[3]}}", "{{mix[4]}}"]
    points: 2
    hint: The Antoine constants give bar, and the column's pressure is in kPa.
  b:
    ask: What is $S = \sum_i K_i x_i$ at the first guess?
    answer: S
    hint: Weight each K-value by its mole fraction in the liquid.
  c:
    ask: Compared with the first guess, the bubble temperature is
    answer: direction
    options: { higher: higher, lower: lower }
    hint: What must the sum be at the bubble point, and how does it change with temperature?
  d:
    ask: What is the bubble temperature, to 0.1 K?
    answer: T
    points: 3
    tolerance: { absolute: 0.3 }
    hint:
      - Try a second temperature and interpolate. The logarithm of the sum is nearly linear in $T$.
      - Or divide one component's vapor pressure by $S$, and invert its Antoine equation for the next guess.
  e:
    ask: What is the composition of the vapor in equilibrium with the liquid at its bubble point?
    answer: y
    rows: *components
    points: 2
    tolerance: { relative: 0.015 }
    hint: Use the K-values at the bubble temperature. The four mole fractions should sum to 1.
mistakes:
  dew-point:
    instead: { T: "solve(sum(x * P / vaporPressure(mix, T)) == 1, T, '280 K', '460 K')" }
    say: That comes from the dew-point equation. Here the composition that you know is the liquid's.
  averaged-boiling-points:
    instead: { T: "sum(x * saturationTemperature(mix, P))" }
    say: An average of the boiling points is only a guess. It is the vapor pressures that are averaged.
  stale-k-values:
    instead: { y: x * K0 }
    say: Those come from the K-values at the first guess, and do not sum to 1. Evaluate them at the bubble temperature.
