title: From Pxy data to a Margules constant
topics: [data-reduction]
difficulty: hard
minutes: 35
given:
  mix:
    component:
      - [acetone, methanol]
      - [acetone, ethanol]
      - [acetone, chloroform]
      - [methyl-acetate, methanol]
      - [ethyl-acetate, ethanol]
      - [methanol, acetonitrile]
      - [methanol, methyl-ethyl-ketone]
  T: { from: 35, to: 60, step: 1, unit: °C }
  start: { from: 0.1, to: 0.18, step: 0.004 }
  x: { is: "start + [0, 0.173, 0.361, 0.538, 0.712]", decimals: 3, symbol: x_1 }
  model: { is: "builtInActivityModel('wilson', mix)" }
  runs: { is: "at(bubblePressure(mix, [s, 1 - s], T, model), s, x)" }
  y: { is: "at(runs[k].y[1], k, [1, 2, 3, 4, 5])", decimals: 4, symbol: y_1 }
  P: { is: runs.P, unit: kPa, decimals: 2 }
  Psat1: { is: "vaporPressure(mix[1], T)", unit: kPa, decimals: 2 }
  Psat2: { is: "vaporPressure(mix[2], T)", unit: kPa, decimals: 2 }
  xNew: { oneOf: [0.35, 0.4, 0.45, 0.55, 0.6], symbol: x_1 }
tables:
  data: { columns: [x, y, P] }
figures:
  plot:
    x: { label: "Mole fraction $x_1$ or $y_1$", variable: s, from: 0, to: 1 }
    y: { label: $P$, unit: kPa }
    marks:
      - { points: [x, P], label: "Liquid, $x_1$" }
      - { points: [y, P], label: "Vapor, $y_1$" }
      - { curve: [s, s * Psat1 + (1 - s) * Psat2], dashed: true, label: Raoult's law }
    caption: The runs in the table, and the bubble pressure of an ideal mixture.
    solution:
      - curve: [s, s * exp(A * (1 - s)^2) * Psat1 + (1 - s) * exp(A * s^2) * Psat2]
        label: Bubble pressure from the fit
      - { point: [xNew, Pnew], label: (d) }
statement: |
  The table gives five simulated runs of an equilibrium still with {{mix[1]}} (1) and {{mix[2]}} (2) at {{T}}. At this
  temperature $P_1^\text{sat} = {{Psat1}}$ and $P_2^\text{sat} = {{Psat2}}$. Take the vapor as an ideal gas, and neglect the
  effect of pressure on the liquid.

  {{data}}

  {{plot}}
steps:
  gamma1:
    is: y * P / (x * Psat1)
    say: Each run gives both activity coefficients, from modified Raoult's law, $y_i P = x_i \gamma_i P_i^\text{sat}$.
  gamma2: { is: (1 - y) * P / ((1 - x) * Psat2) }
  gE:
    is: x * ln(gamma1) + (1 - x) * ln(gamma2)
    symbol: (g^E/RT)
    say: Each $\ln\gamma_i$ is a partial molar $g^E/RT$, so their mole-fraction average is $g^E/RT$ itself.
  w: { is: x * (1 - x), say: "The model is a straight line through the origin in $w = x_1 x_2$." }
  Swg: { is: sum(w * gE), symbol: 'S_{wg}' }
  Sww: { is: sum(w^2), symbol: 'S_{ww}' }
  A:
    is: Swg / Sww
    bounds: { min: -3, max: 3 }
    say: Setting the derivative of $\sum (g^E/RT - Aw)^2$ to zero gives its slope.
  Pnew:
    is: xNew * exp(A * (1 - xNew)^2) * Psat1 + (1 - xNew) * exp(A * xNew^2) * Psat2
    unit: kPa
    symbol: P
    say: The model gives $\ln\gamma_1 = A x_2^2$ and $\ln\gamma_2 = A x_1^2$, and the partial pressures add.
parts:
  a:
    ask: Find both activity coefficients in each run. The rows are named by $x_1$.
    answer: [gamma1, gamma2]
    rows: x
    tolerance: { relative: 0.005 }
    points: 2
    hint: Compare each partial pressure with what Raoult's law would give.
  b:
    ask: Find $g^E/RT$ in each run.
    answer: gE
    rows: x
    tolerance: { relative: 0.01, absolute: 0.002 }
    hint: $\ln\gamma_i$ is the partial molar value of $g^E/RT$.
  c:
    ask: Fit $g^E/RT = A x_1 x_2$ to the five runs, by least squares in $g^E/RT$. What is $A$?
    answer: A
    tolerance: { relative: 0.015 }
    hint: This is a straight line through the origin, with $x_1 x_2$ as its variable.
  d:
    ask: What bubble pressure does the fit predict at $x_1 = {{xNew}}$?
    answer: Pnew
    tolerance: { relative: 0.005 }
    hint: For this model, $\ln\gamma_1 = A x_2^2$ and $\ln\gamma_2 = A x_1^2$.
mistakes:
  fractions-of-1:
    instead: { gamma2: y * P / (x * Psat2) }
    say: For component 2, use its own mole fractions, $x_2 = 1 - x_1$ and $y_2 = 1 - y_1$.
  vapor-weights:
    instead: { gE: y * ln(gamma1) + (1 - y) * ln(gamma2) }
    say: The excess Gibbs energy belongs to the liquid, so the liquid's mole fractions weight the sum.
  ideal-prediction:
    instead: { Pnew: xNew * Psat1 + (1 - xNew) * Psat2 }
    say: That is Raoult's law. Put the fitted activity coefficients into each partial pressure.
