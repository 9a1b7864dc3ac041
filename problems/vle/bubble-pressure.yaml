title: Bubble pressure at a pump inlet
topics: [bubble-p]
difficulty: easy
minutes: 15
given:
  mix:
    component:
      - [benzene, toluene]
      - [n-pentane, n-hexane]
      - [n-hexane, n-heptane]
      - [n-heptane, n-octane]
      - [toluene, ethylbenzene]
      - [toluene, p-xylene]
      - [methanol, ethanol]
      - [ethanol, 1-propanol]
  belowLimit: { from: 2, to: 30, step: 1, unit: K, difference: true }
  T: { is: min(mix.antoine.Tmax) - belowLimit, unit: °C, decimals: 0 }
  x1: { from: 0.2, to: 0.75, step: 0.01 }
  inletAim: { oneOf: [0.8, 0.84, 0.88, 0.92, 0.95, 1.05, 1.1, 1.16, 1.23, 1.3] }
  Pin:
    is: "inletAim * sum([x1, 1 - x1] * vaporPressure(mix, T))"
    unit: kPa
    decimals: 0
    symbol: 'P_\text{in}'
tables:
  constants: { rows: mix, columns: [mix.antoine] }
statement: |
  A pump draws a liquid of {{mix[1]}} (1) and {{mix[2]}} (2) with $x_1 = {{x1}}$ from a pressurized tank at {{T}}. If the
  pressure falls too far on the way in, vapor forms and the pump cavitates. The temperature stays constant, the liquid
  holds no dissolved gas, and the mixture follows Raoult's law.

  {{constants}}
steps:
  Psat1:
    {
      is: "vaporPressure(mix[1], T)",
      unit: kPa,
      say: "The temperature is known, so both vapor pressures follow at once.",
    }
  Psat2: { is: "vaporPressure(mix[2], T)", unit: kPa }
  P:
    is: x1 * Psat1 + (1 - x1) * Psat2
    unit: kPa
    symbol: 'P_\text{bub}'
    say: The first bubble is too small to change the liquid. Its pressure is the sum of the liquid's partial pressures.
  y1:
    is: x1 * Psat1 / P
    say: A component's mole fraction in the bubble is its share of that pressure. The more volatile one is enriched.
  cavitates:
    is: Pin < P
    say: A liquid stays wholly liquid only at or above its bubble pressure. Compare {{Pin}} with {{P}}.
parts:
  a:
    ask: What are the vapor pressures of the two pure liquids?
    answer: [Psat1, Psat2]
    hint: The Antoine constants take kelvin and give bar, and the logarithm is to base 10.
  b:
    ask: At what pressure does the first bubble form?
    answer: P
    points: 2
    hint: Write Raoult's law for each component and add the two equations.
  c:
    ask: What is the mole fraction of {{mix[1]}} in that bubble?
    answer: y1
    hint: In an ideal gas, a mole fraction is a partial pressure over the total pressure.
  d:
    ask: The lowest absolute pressure in the pump's inlet is {{Pin}}. Does vapor form there?
    answer: cavitates
    hint: Think about which phase a higher pressure favors.
mistakes:
  dew-pressure:
    instead: { P: 1 / (x1 / Psat1 + (1 - x1) / Psat2) }
    say: That is the dew-point equation, which starts from a vapor. Here you know the liquid's composition.
  unweighted-sum:
    instead: { P: Psat1 + Psat2 }
    say: Whole vapor pressures add only for liquids that do not mix. In a solution each is scaled by its mole fraction.
  vapor-like-liquid:
    instead: { y1: x1 }
    say: The bubble does not have the liquid's composition. The more volatile component is enriched in it.
