title: Bubble temperature of an ideal mixture
topics: [bubble-t]
difficulty: medium
minutes: 25
given:
  mix:
    component:
      - [benzene, toluene]
      - [n-hexane, n-heptane]
      - [n-heptane, n-octane]
      - [toluene, ethylbenzene]
      - [toluene, m-xylene]
      - [cyclohexane, toluene]
      - [n-octane, n-nonane]
      - [ethanol, 1-propanol]
  x1: { from: 0.2, to: 0.7, step: 0.01 }
  P: { from: 30, to: 100, step: 1, unit: kPa }
tables:
  constants: { rows: mix, columns: [mix.antoine] }
statement: |
  The reboiler of a vacuum column holds a liquid of {{mix[1]}} (1) and {{mix[2]}} (2) with $x_1 = {{x1}}$, at {{P}}.
  The liquid is heated until the first bubble forms. The mixture follows Raoult's law.

  {{constants}}
steps:
  x2: { is: 1 - x1, say: The mole fractions of the liquid sum to 1. }
  T:
    is: "solve(x1 * vaporPressure(mix[1], T) + x2 * vaporPressure(mix[2], T) == P, T, '250 K', '500 K')"
    unit: K
    say: >-
      At the bubble point the partial pressures add up to the total pressure. The temperature sits inside both Antoine
      equations, so it is found by trial, somewhere between the two boiling points.
  Psat1:
    is: vaporPressure(mix[1], T)
    unit: kPa
    say: The lighter component's vapor pressure at that temperature is above the total pressure.
  y1:
    is: x1 * Psat1 / P
    say: Raoult's law then gives the first bubble, which is richer in the lighter component than the liquid is.
parts:
  a:
    ask: At what temperature does the first bubble form?
    answer: T
    points: 2
    hint:
      - 'The mole fractions of the vapor must sum to 1, so $x_1 P_1^\text{sat} + x_2 P_2^\text{sat} = P$.'
      - Find each pure boiling point at $P$, try a temperature between them, and interpolate.
  b:
    ask: What is the vapor pressure of pure {{mix[1]}} at that temperature?
    answer: Psat1
    hint: The Antoine constants give bar, and the answer is asked in kPa.
  c:
    ask: What is the mole fraction of {{mix[1]}} in the first bubble?
    answer: y1
    hint: 'Raoult''s law: $y_1 P = x_1 P_1^\text{sat}$.'
mistakes:
  dew-point:
    instead:
      T: "solve(x1 / vaporPressure(mix[1], T) + x2 / vaporPressure(mix[2], T) == 1 / P, T, '250 K', '500 K')"
    say: That comes from the dew-point equation. Here the composition that you know is the liquid's.
  averaged-boiling-points:
    instead: { T: "x1 * saturationTemperature(mix[1], P) + x2 * saturationTemperature(mix[2], P)" }
    say: An average of the boiling points is only a first guess. It is the vapor pressures that are averaged.
  vapor-like-liquid:
    instead: { y1: x1 }
    say: The first bubble does not have the liquid's composition. The more volatile component is enriched in it.
