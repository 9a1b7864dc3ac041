title: Screening two mixtures for an azeotrope
topics: [azeotrope, modified-raoult]
difficulty: medium
minutes: 25
given:
  azeotropic:
    component:
      - [acetone, methanol]
      - [methyl-acetate, methanol]
      - [methanol, methyl-ethyl-ketone]
      - [methanol, acetonitrile]
      - [ethyl-acetate, ethanol]
      - [acetone, chloroform]
      - [chloroform, acetone]
  zeotropic:
    component:
      - [acetone, ethanol]
      - [acetone, benzene]
      - [chloroform, benzene]
      - [methyl-ethyl-ketone, toluene]
      - [methanol, water]
  position: { oneOf: [1, 2] }
  mixI: { is: "position == 1 ? azeotropic : zeotropic" }
  mixII: { is: "position == 1 ? zeotropic : azeotropic" }
  T: { from: 35, to: 60, step: 1, unit: °C }
  AI:
    is: "4 * excessGibbsOverRT(builtInActivityModel('nrtl', mixI), [0.5, 0.5], T)"
    decimals: 3
    symbol: 'A_\text{I}'
  AII:
    is: "4 * excessGibbsOverRT(builtInActivityModel('nrtl', mixII), [0.5, 0.5], T)"
    decimals: 3
    symbol: 'A_\text{II}'
  PsatI1: { is: "vaporPressure(mixI[1], T)", unit: kPa, digits: 4, symbol: 'P_{1,\text{I}}^\text{sat}' }
  PsatI2: { is: "vaporPressure(mixI[2], T)", unit: kPa, digits: 4, symbol: 'P_{2,\text{I}}^\text{sat}' }
  PsatII1: { is: "vaporPressure(mixII[1], T)", unit: kPa, digits: 4, symbol: 'P_{1,\text{II}}^\text{sat}' }
  PsatII2: { is: "vaporPressure(mixII[2], T)", unit: kPa, digits: 4, symbol: 'P_{2,\text{II}}^\text{sat}' }
require:
  - 0.08 < x1 < 0.92
  - (alphaI0 - 1) * (alphaI1 - 1) * (alphaII0 - 1) * (alphaII1 - 1) < 0
statement: |
  A plant would like to separate two solvent mixtures by ordinary distillation, and you are to check them for azeotropes
  at {{T}}. Mixture I is {{mixI[1]}} (1) and {{mixI[2]}} (2). Mixture II is {{mixII[1]}} (1) and {{mixII[2]}} (2).

  Use modified Raoult's law, with $\ln\gamma_1 = A x_2^2$ and $\ln\gamma_2 = A x_1^2$. At this temperature:

  | Mixture | $P_1^\text{sat}$ | $P_2^\text{sat}$ | $A$ |
  | :-- | --: | --: | --: |
  | I | {{PsatI1}} | {{PsatI2}} | {{AI}} |
  | II | {{PsatII1}} | {{PsatII2}} | {{AII}} |

  The relative volatility is $\alpha_{12} = (y_1/x_1)/(y_2/x_2)$.
steps:
  alphaI0:
    is: PsatI1 * exp(AI) / PsatI2
    symbol: '\alpha_{12}^\text{I}(0)'
    say: >-
      By modified Raoult's law $\alpha_{12} = \gamma_1 P_1^\text{sat} / \gamma_2 P_2^\text{sat}$. As $x_1 \to 0$,
      $\gamma_1 \to e^A$ and $\gamma_2 \to 1$.
  alphaI1:
    is: PsatI1 / (PsatI2 * exp(AI))
    symbol: '\alpha_{12}^\text{I}(1)'
    say: As $x_1 \to 1$ it is component 2 that is infinitely dilute.
  alphaII0:
    is: PsatII1 * exp(AII) / PsatII2
    symbol: '\alpha_{12}^\text{II}(0)'
    say: Do the same for the second mixture.
  alphaII1: { is: PsatII1 / (PsatII2 * exp(AII)), symbol: '\alpha_{12}^\text{II}(1)' }
  finding:
    is: "(alphaI0 - 1) * (alphaI1 - 1) < 0 ? (AI > 0 ? 'I-max' : 'I-min') : (AII > 0 ? 'II-max' : 'II-min')"
    say: >-
      An azeotrope has $\alpha_{12} = 1$, so it exists where the two limits lie on opposite sides of 1. Positive
      deviations from Raoult's law ($A > 0$) make it a maximum in pressure, and negative ones a minimum.
  isFirst: finding == 'I-max' or finding == 'I-min'
  A: { is: "isFirst ? AI : AII", say: Go on with the data of that mixture. }
  Psat1: { is: "isFirst ? PsatI1 : PsatII1", unit: kPa }
  Psat2: { is: "isFirst ? PsatI2 : PsatII2", unit: kPa }
  x1:
    is: 0.5 + ln(Psat1 / Psat2) / (2 * A)
    say: >-
      With $\alpha_{12} = 1$, $\ln(P_1^\text{sat}/P_2^\text{sat}) = \ln(\gamma_2/\gamma_1) = A(x_1^2 - x_2^2)$, and
      $x_1^2 - x_2^2 = 2x_1 - 1$.
  P:
    is: exp(A * (1 - x1)^2) * Psat1
    unit: kPa
    say: Since $y_1 = x_1$ there, modified Raoult's law reduces to $P = \gamma_1 P_1^\text{sat}$.
parts:
  a:
    ask: For each mixture, what is the relative volatility in the limits $x_1 \to 0$ and $x_1 \to 1$? They are written $\alpha_{12}(0)$ and $\alpha_{12}(1)$.
    answer: [alphaI0, alphaI1, alphaII0, alphaII1]
    points: 2
    hint: Write $\alpha_{12}$ in activity coefficients and vapor pressures. At each end only one coefficient is 1.
  b:
    ask: Just one of the mixtures has an azeotrope at {{T}}. Which, and of what kind?
    answer: finding
    options:
      I-max: Mixture I, at a maximum in pressure (minimum-boiling)
      I-min: Mixture I, at a minimum in pressure (maximum-boiling)
      II-max: Mixture II, at a maximum in pressure (minimum-boiling)
      II-min: Mixture II, at a minimum in pressure (maximum-boiling)
    hint: What is $\alpha_{12}$ at an azeotrope? Then ask whether the bubble pressure is above or below that of Raoult's law.
  c:
    ask: What is the mole fraction of component 1 in that azeotrope?
    answer: x1
    points: 2
    tolerance: { absolute: 0.005 }
    hint: Set $\gamma_1 P_1^\text{sat} = \gamma_2 P_2^\text{sat}$ and take logarithms. The equation is linear in $x_1$.
  d:
    ask: What is its pressure?
    answer: P
    tolerance: { relative: 0.005 }
    hint: Put $y_1 = x_1$ in modified Raoult's law.
mistakes:
  ends-exchanged:
    instead: { alphaI0: alphaI1, alphaI1: alphaI0, alphaII0: alphaII1, alphaII1: alphaII0 }
    say: The two ends are exchanged. It is the dilute component whose activity coefficient differs from 1.
  ratio-inverted:
    instead: { x1: 0.5 - ln(Psat1 / Psat2) / (2 * A) }
    say: That is the other component's share. At the azeotrope $\gamma_1/\gamma_2$ is the inverse of $P_1^\text{sat}/P_2^\text{sat}$.
  raoult-pressure:
    instead: { P: x1 * Psat1 + (1 - x1) * Psat2 }
    say: Raoult's law cannot give an azeotrope's pressure, which lies outside the range of the two vapor pressures.
