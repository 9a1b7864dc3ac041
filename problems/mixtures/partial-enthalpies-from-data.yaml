title: Partial molar enthalpies from heats of mixing
topics: [partial-molar, mixing-properties]
difficulty: medium
minutes: 25
given:
  # Two Redlich–Kister terms, of about the size that each pair shows at 25 °C.
  system:
    units: { liquids: component, A0: J/mol, A1: J/mol }
    oneOf:
      - { liquids: [benzene, cyclohexane], A0: 3200, A1: 160 }
      - { liquids: [benzene, n-heptane], A0: 3700, A1: 700 }
      - { liquids: [toluene, cyclohexane], A0: 2500, A1: -400 }
      - { liquids: [methanol, acetone], A0: 2750, A1: -500 }
      - { liquids: [acetone, chloroform], A0: -7600, A1: 1700 }
      - { liquids: [ethyl-acetate, chloroform], A0: -8000, A1: 1500 }
  T: { value: 25, unit: °C }
  scale: { from: 0.95, to: 1.05, step: 0.005 }
  row: { oneOf: [2, 3, 4, 6, 7], implied: true }
  x: { value: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9], symbol: x_1 }
  dh:
    is: scale * x * (1 - x) * (system.A0 + system.A1 * (2 * x - 1))
    unit: J/mol
    decimals: 0
    symbol: '\Delta h'
  x1: { is: "x[row]", decimals: 1 }
  n: { from: 2, to: 20, step: 1, unit: mol, symbol: n_1 }
tables:
  heats: { columns: [x, dh] }
statement: |
  The table holds simulated calorimeter data for liquid mixtures of {{system.liquids[1]}} (1) and
  {{system.liquids[2]}} (2) at {{T}} and 1 bar. The enthalpy of mixing $\Delta h$ is per mole of mixture, and is positive
  when heat is absorbed.

  {{heats}}

  Take the enthalpy of each pure liquid at {{T}} as zero. A very large tank holds the mixture with $x_1 = {{x1}}$.
steps:
  slope:
    is: (dh[row + 1] - dh[row - 1]) / 0.2
    unit: J/mol
    symbol: '\frac{d\Delta h}{dx_1}'
    formula: '\frac{\Delta h(x_1 + 0.1) - \Delta h(x_1 - 0.1)}{0.2}'
    say: The chord between the two neighboring rows is very nearly parallel to the tangent midway between them.
  h:
    is: dh[row]
    unit: J/mol
    formula: '\Delta h(x_1)'
    say: With the pure liquids at zero, the mixture's enthalpy is its enthalpy of mixing.
  h1:
    is: h + (1 - x1) * slope
    unit: J/mol
    symbol: '\bar h_1'
    say: Follow the tangent to $x_1 = 1$, where it gives the partial molar enthalpy of component 1.
  h2:
    is: h - x1 * slope
    unit: J/mol
    symbol: '\bar h_2'
    say: At $x_1 = 0$ it gives that of component 2. As a check, $x_1\bar h_1 + x_2\bar h_2 = h$.
  Q:
    is: n * h1
    unit: kJ
    say: >-
      At constant pressure the heat is the change in enthalpy. Each mole added goes from zero to $\bar h_1$, and the
      tank's composition hardly changes.
  ratio1:
    is: dh[1] / (0.1 * 0.9)
    unit: J/mol
    symbol: "r(0.1)"
    formula: '\frac{\Delta h}{x_1 x_2}'
    say: As $x_1 \to 0$, the ratio $r = \Delta h/(x_1 x_2)$ tends to the slope of $\Delta h$, which there is $\bar h_1^\infty$.
  ratio2: { is: "dh[2] / (0.2 * 0.8)", unit: J/mol, symbol: "r(0.2)", formula: '\frac{\Delta h}{x_1 x_2}' }
  dilute:
    is: 2 * ratio1 - ratio2
    unit: J/mol
    symbol: '\bar h_1^\infty'
    say: The ratio is nearly straight in $x_1$, so it can be extended to zero far more safely than $\Delta h$ itself.
parts:
  a:
    ask: Estimate the slope $d\Delta h/dx_1$ at the tank's composition, by a central difference between the rows on either side.
    answer: slope
    hint: Divide the change in $\Delta h$ by the whole change in $x_1$ between those two rows.
  b:
    ask: With that slope, what are the partial molar enthalpies of the two components in the tank?
    answer: [h1, h2]
    points: 2
    tolerance: { relative: 0.01, absolute: 3 }
    hint: They are the intercepts of the tangent at $x_1 = 1$ and at $x_1 = 0$.
  c:
    ask: >-
      You add {{n}} of pure {{system.liquids[1]}} at {{T}} to the tank. What heat $Q$ keeps the tank at {{T}}? Count heat
      that is supplied as positive.
    answer: Q
    tolerance: { relative: 0.01, absolute: 0.01 }
    hint: Compare the enthalpy of a mole of component 1 in the tank with that in its pure liquid.
  d:
    ask: >-
      Estimate the partial molar enthalpy of {{system.liquids[1]}} at infinite dilution. Do so by extending
      $\Delta h/(x_1 x_2)$ along a straight line through the two rows nearest that limit.
    answer: dilute
    hint: Component 1 is infinitely dilute at $x_1 = 0$. Work out the ratio for the rows, then extrapolate.
mistakes:
  one-interval:
    instead: { slope: 2 * slope }
    say: The rows on either side are two intervals apart, not one.
  fractions-swapped:
    instead: { h1: h + x1 * slope, h2: h - (1 - x1) * slope }
    say: In each partial molar property, the slope is multiplied by the mole fraction of the other component.
  molar-heat-of-mixing:
    instead: { Q: n * h }
    say: $\Delta h$ is for making a mole of mixture from both pure liquids. Here one component joins an existing mixture.
  first-chord:
    instead: { dilute: "dh[1] / 0.1" }
    say: That is the chord to the first row. The curve bends too much for it to stand for the tangent at the end.
