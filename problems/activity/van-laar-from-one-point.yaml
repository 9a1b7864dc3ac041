title: Van Laar constants from one equilibrium point
topics: [activity-models, modified-raoult]
difficulty: medium
minutes: 25
given:
  mix:
    component:
      - [ethanol, water]
      - [methanol, water]
      - [benzene, 1-propanol]
      - [methyl-acetate, methanol]
      - [ethyl-acetate, ethanol]
      - [acetone, cyclohexane]
      - [ethanol, toluene]
      - [methanol, acetonitrile]
  T: { from: 35, to: 60, step: 1, unit: °C }
  x1: { from: 0.35, to: 0.55, step: 0.005 }
  xNew: { from: 0.08, to: 0.2, step: 0.01, symbol: "x_1'" }
  Psat1: { is: "vaporPressure(mix[1], T)", unit: kPa, digits: 4 }
  Psat2: { is: "vaporPressure(mix[2], T)", unit: kPa, digits: 4 }
  simulated: { is: "activityCoefficients(builtInActivityModel('nrtl', mix), [x1, 1 - x1], T)" }
  P: { is: "sum([x1, 1 - x1] * simulated * [Psat1, Psat2])", unit: kPa, digits: 4 }
  y1: { is: "x1 * simulated[1] * Psat1 / P", decimals: 4 }
statement: |
  There is time for only one run of an equilibrium still on {{mix[1]}} (1) and {{mix[2]}} (2). The simulated result, at
  {{T}}, is $P = {{P}}$, $x_1 = {{x1}}$ and $y_1 = {{y1}}$. At this temperature $P_1^\text{sat} = {{Psat1}}$ and
  $P_2^\text{sat} = {{Psat2}}$.

  Treat the vapor as an ideal gas, neglect the Poynting factors, and describe the liquid by the van Laar equations:

  $$\ln\gamma_1 = A_{12}\left(1 + \frac{A_{12} x_1}{A_{21} x_2}\right)^{-2} \qquad \ln\gamma_2 = A_{21}\left(1 + \frac{A_{21} x_2}{A_{12} x_1}\right)^{-2}$$
steps:
  x2: { is: 1 - x1, say: The mole fractions of the liquid sum to 1. }
  gamma1:
    is: y1 * P / (x1 * Psat1)
    say: An activity coefficient is the actual partial pressure over the one that Raoult's law would give.
  gamma2: { is: (1 - y1) * P / (x2 * Psat2), say: The same run gives the second coefficient. }
  A12:
    is: ln(gamma1) * (1 + x2 * ln(gamma2) / (x1 * ln(gamma1)))^2
    say: >-
      Dividing one van Laar equation by the other shows that $A_{12} x_1 / A_{21} x_2 = x_2\ln\gamma_2 / x_1\ln\gamma_1$.
      With that ratio known, the first equation gives $A_{12}$.
  A21:
    is: ln(gamma2) * (1 + x1 * ln(gamma1) / (x2 * ln(gamma2)))^2
    say: The second equation takes the reciprocal of the ratio.
  gammaNew1:
    is: exp(A12 / (1 + A12 * xNew / (A21 * (1 - xNew)))^2)
    symbol: "\\gamma_1'"
    say: The constants hold at every composition at this temperature. A prime marks the new liquid.
  gammaNew2:
    is: exp(A21 / (1 + A21 * (1 - xNew) / (A12 * xNew))^2)
    symbol: "\\gamma_2'"
    say: Component 2 is now nearly pure, so its coefficient is close to 1.
  Pnew:
    is: xNew * gammaNew1 * Psat1 + (1 - xNew) * gammaNew2 * Psat2
    unit: kPa
    symbol: "P'"
    say: The bubble pressure is the sum of the two partial pressures.
parts:
  a:
    ask: What are the activity coefficients in the still? Give four significant figures.
    answer: [gamma1, gamma2]
    tolerance: { relative: 0.004 }
    hint: 'Modified Raoult''s law: $y_i P = x_i \gamma_i P_i^\text{sat}$.'
  b:
    ask: What are the van Laar constants?
    answer: [A12, A21]
    points: 2
    tolerance: { relative: 0.015 }
    hint:
      - Form $x_2\ln\gamma_2 / (x_1\ln\gamma_1)$ from the two equations and simplify it.
      - 'The result is $A_{12} = \ln\gamma_1\,[1 + x_2\ln\gamma_2/(x_1\ln\gamma_1)]^2$. Exchange the labels for $A_{21}$.'
  c:
    ask: Predict $\gamma_1$ in a second liquid at {{T}}, with $x_1' = {{xNew}}$.
    answer: gammaNew1
    hint: The constants stay the same, but the activity coefficients do not.
  d:
    ask: What is the bubble pressure of the second liquid?
    answer: Pnew
    hint: You need both activity coefficients at the new composition.
mistakes:
  swapped-in-bracket:
    instead:
      A12: ln(gamma1) * (1 + x2 * ln(gamma1) / (x1 * ln(gamma2)))^2
      A21: ln(gamma2) * (1 + x1 * ln(gamma2) / (x2 * ln(gamma1)))^2
    say: Inside the bracket, each mole fraction goes with its own component's activity coefficient.
  bracket-not-squared:
    instead:
      A12: ln(gamma1) * (1 + x2 * ln(gamma2) / (x1 * ln(gamma1)))
      A21: ln(gamma2) * (1 + x1 * ln(gamma1) / (x2 * ln(gamma2)))
    say: The bracket in the van Laar equations is squared.
  coefficients-kept:
    instead: { gammaNew1: gamma1, gammaNew2: gamma2 }
    say: The activity coefficients in the still belong to that composition only. It is the constants that carry over.
