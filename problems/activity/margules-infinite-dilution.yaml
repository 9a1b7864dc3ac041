title: Margules constants from infinite dilution
topics: [activity-models]
difficulty: easy
minutes: 15
given:
  mix:
    component:
      - [ethanol, water]
      - [methanol, water]
      - [chloroform, ethanol]
      - [chloroform, methanol]
      - [benzene, 1-propanol]
      - [acetone, chloroform]
      - [acetone, benzene]
      - [ethanol, benzene]
  T: { from: 25, to: 50, step: 1, unit: °C }
  x1: { from: 0.25, to: 0.7, step: 0.01 }
  gammaInf1:
    is: "activityCoefficients(builtInActivityModel('nrtl', mix), [0, 1], T)[1]"
    digits: 3
    symbol: '\gamma_1^\infty'
  gammaInf2:
    is: "activityCoefficients(builtInActivityModel('nrtl', mix), [1, 0], T)[2]"
    digits: 3
    symbol: '\gamma_2^\infty'
require:
  - abs(x1 - 0.5) > 0.025
statement: |
  A solvent-recovery unit handles a liquid of {{mix[1]}} (1) and {{mix[2]}} (2) at {{T}}. All you have for this pair are
  estimates of the activity coefficients at infinite dilution: $\gamma_1^\infty = {{gammaInf1}}$ for a trace of
  {{mix[1]}} in {{mix[2]}}, and $\gamma_2^\infty = {{gammaInf2}}$ for the reverse. Each refers to the pure liquid.

  Bridge the range between them with the two-constant Margules equation,

  $$\frac{g^E}{RT} = x_1 x_2 (A_{21} x_1 + A_{12} x_2)$$

  which gives

  $$\ln\gamma_1 = x_2^2\,[A_{12} + 2(A_{21} - A_{12})\,x_1]$$

  $$\ln\gamma_2 = x_1^2\,[A_{21} + 2(A_{12} - A_{21})\,x_2]$$
steps:
  A12:
    is: ln(gammaInf1)
    say: As $x_1 \to 0$ and $x_2 \to 1$, the equation for $\ln\gamma_1$ leaves only $A_{12}$.
  A21: { is: ln(gammaInf2), say: The other end of the range gives the other constant. }
  x2: { is: 1 - x1, say: The mole fractions sum to 1. }
  gamma1:
    is: exp(x2^2 * (A12 + 2 * (A21 - A12) * x1))
    say: The factor $x_2^2$ brings $\gamma_1$ to 1 as the liquid becomes pure component 1.
  gamma2:
    is: exp(x1^2 * (A21 + 2 * (A12 - A21) * x2))
    say: The second equation is the first with the labels 1 and 2 exchanged.
  gE:
    is: R * T * (x1 * ln(gamma1) + x2 * ln(gamma2))
    unit: J/mol
    symbol: g^E
    say: >-
      Each $RT\ln\gamma_i$ is a partial molar excess Gibbs energy, so their weighted sum is $g^E$. The Margules equation
      for $g^E/RT$ gives the same number, which is a good check.
parts:
  a:
    ask: What are the two Margules constants?
    answer: [A12, A21]
    hint: See what is left of $\ln\gamma_1$ as $x_1 \to 0$, and of $\ln\gamma_2$ as $x_2 \to 0$.
  b:
    ask: What are the activity coefficients at $x_1 = {{x1}}$? Give four significant figures.
    answer: [gamma1, gamma2]
    points: 2
    tolerance: { relative: 0.004 }
    hint: The equations give logarithms. Note which mole fraction is squared in each.
  c:
    ask: What is the molar excess Gibbs energy of that liquid?
    answer: gE
    hint: 'Use the Margules equation itself, or $g^E/RT = \sum_i x_i \ln\gamma_i$.'
mistakes:
  swapped-constants:
    instead: { A12: A21, A21: A12 }
    say: The constants are exchanged. Put $x_1 = 0$ in the equation for $\ln\gamma_1$ and see which one is left.
  no-logarithm:
    instead: { A12: gammaInf1, A21: gammaInf2 }
    say: The Margules equations give $\ln\gamma$, so a constant is not itself an activity coefficient.
  own-fraction-squared:
    instead:
      gamma1: exp(x1^2 * (A12 + 2 * (A21 - A12) * x1))
      gamma2: exp(x2^2 * (A21 + 2 * (A12 - A21) * x2))
    say: It is the other component's mole fraction that is squared, so that $\gamma_i \to 1$ for pure $i$.
  ideal-mixing-included:
    instead: { gE: R * T * (x1 * ln(x1 * gamma1) + x2 * ln(x2 * gamma2)) }
    say: That is the whole Gibbs energy of mixing. The excess leaves out what an ideal solution would have.
