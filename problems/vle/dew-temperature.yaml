title: Dew temperature in an overhead line
topics: [dew-t]
difficulty: medium
minutes: 25
given:
  mix:
    component:
      - [benzene, toluene]
      - [n-hexane, n-heptane]
      - [n-heptane, n-octane]
      - [n-octane, n-nonane]
      - [toluene, ethylbenzene]
      - [toluene, p-xylene]
      - [ethanol, 1-propanol]
      - [1-propanol, 1-butanol]
  y1: { from: 0.35, to: 0.8, step: 0.01 }
  P: { from: 30, to: 90, step: 1, unit: kPa }
tables:
  constants: { rows: mix, columns: [mix.antoine] }
statement: |
  A vapor of {{mix[1]}} (1) and {{mix[2]}} (2) with $y_1 = {{y1}}$ flows from an evaporator to a blower at {{P}}. Drops
  would damage the blower, so the line must be kept warm enough that none form. The pressure is constant along the line,
  and the mixture follows Raoult's law.

  {{constants}}
steps:
  Tsat1:
    is: saturationTemperature(mix[1], P)
    unit: K
    symbol: 'T_1^\text{sat}'
    say: Invert each Antoine equation at the line's pressure. The two boiling points bracket the dew point.
  Tsat2: { is: "saturationTemperature(mix[2], P)", unit: K, symbol: 'T_2^\text{sat}' }
  y2: { is: 1 - y1 }
  T:
    is: "solve(y1 * P / vaporPressure(mix[1], T) + y2 * P / vaporPressure(mix[2], T) == 1, T, '280 K', '460 K')"
    unit: K
    formula: '\frac{y_1 P}{P_1^\text{sat}(T)} + \frac{y_2 P}{P_2^\text{sat}(T)} = 1'
    say: >-
      The two terms are the mole fractions in the first drop, and must sum to 1. Find the temperature by trial: a sum above
      1 means that the trial is too cold.
  Psat1:
    {
      is: "vaporPressure(mix[1], T)",
      unit: kPa,
      say: Evaluate the lighter component's vapor pressure at the dew point.,
    }
  x1: { is: y1 * P / Psat1, say: Raoult's law gives the drop. It is poorer in the lighter component than the vapor is. }
parts:
  a:
    ask: At what temperature does each pure component boil at {{P}}?
    answer: [Tsat1, Tsat2]
    hint: Solve the Antoine equation for $T$, with the pressure in bar.
  b:
    ask: To what temperature can the vapor cool before the first drop forms? Give it to 0.1 K.
    answer: T
    points: 3
    tolerance: { absolute: 0.3 }
    hint:
      - Write each $x_i$ from Raoult's law. The mole fractions of the drop must sum to 1.
      - Try two temperatures between the boiling points, and interpolate.
  c:
    ask: What is the mole fraction of {{mix[1]}} in the first drop?
    answer: x1
    tolerance: { relative: 0.015 }
    hint: Use Raoult's law with the vapor pressure at the dew temperature.
mistakes:
  bubble-point:
    instead: { T: "solve(y1 * vaporPressure(mix[1], T) + y2 * vaporPressure(mix[2], T) == P, T, '280 K', '460 K')" }
    say: That comes from the bubble-point equation. Here the composition that you know is the vapor's.
  averaged-boiling-points:
    instead: { T: y1 * Tsat1 + y2 * Tsat2 }
    say: An average of the boiling points is only a first guess. Test it by summing the drop's mole fractions.
  k-inverted:
    instead: { x1: y1 * Psat1 / P }
    say: The pressure ratio is upside down. The drop must be poorer than the vapor in the more volatile component.
