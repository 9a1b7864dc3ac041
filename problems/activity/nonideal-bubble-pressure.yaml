title: Bubble pressure of a nonideal liquid
topics: [modified-raoult, bubble-p]
difficulty: easy
minutes: 20
given:
  mix:
    component:
      - [acetone, methanol]
      - [acetone, ethanol]
      - [acetone, chloroform]
      - [methyl-acetate, methanol]
      - [methanol, methyl-ethyl-ketone]
      - [methanol, acetonitrile]
      - [ethyl-acetate, ethanol]
  T: { from: 25, to: 55, step: 1, unit: °C }
  x1: { from: 0.15, to: 0.45, step: 0.01 }
  beta: { is: "4 * excessGibbsOverRT(builtInActivityModel('nrtl', mix), [0.5, 0.5], T)", decimals: 3 }
tables:
  constants: { rows: mix, columns: [mix.antoine] }
statement: |
  A closed drum, free of air, holds spent solvent at {{T}}. The liquid is {{mix[1]}} (1) and {{mix[2]}} (2) with
  $x_1 = {{x1}}$. You need the pressure and composition of the vapor above it.

  {{constants}}

  At this temperature the liquid is described by $g^E/RT = \beta\,x_1 x_2$ with $\beta = {{beta}}$. Treat the vapor as an ideal gas
  and neglect the Poynting factors.
steps:
  Psat1: { is: "vaporPressure(mix[1], T)", unit: kPa, say: The temperature fixes both vapor pressures. }
  Psat2: { is: "vaporPressure(mix[2], T)", unit: kPa }
  x2: { is: 1 - x1, say: The mole fractions of the liquid sum to 1. }
  gamma1:
    is: exp(beta * x2^2)
    say: Differentiating $n g^E/RT$ with respect to $n_1$ gives $\ln\gamma_1 = \beta x_2^2$.
  gamma2:
    is: exp(beta * x1^2)
    say: The model is symmetric. The more plentiful component has the coefficient nearer to 1.
  P:
    is: x1 * gamma1 * Psat1 + x2 * gamma2 * Psat2
    unit: kPa
    say: >-
      By modified Raoult's law each partial pressure is $x_i \gamma_i P_i^\text{sat}$, and they add up to the total. The
      liquid's composition is known, so nothing needs iterating.
  y1: { is: x1 * gamma1 * Psat1 / P, say: In an ideal gas a mole fraction is a share of the pressure. }
parts:
  a:
    ask: What are the vapor pressures of the pure liquids?
    answer: [Psat1, Psat2]
    hint: Mind the units of the Antoine equation, and the base of its logarithm.
  b:
    ask: What are the activity coefficients? Give four significant figures.
    answer: [gamma1, gamma2]
    tolerance: { relative: 0.003 }
    hint: This is the one-constant Margules model, for which $\ln\gamma_1 = \beta x_2^2$.
  c:
    ask: What is the pressure in the drum?
    answer: P
    points: 2
    hint: 'Add up $y_i P = x_i \gamma_i P_i^\text{sat}$ over both components.'
  d:
    ask: What is the mole fraction of {{mix[1]}} in the vapor?
    answer: y1
    hint: Compare its partial pressure with the total.
mistakes:
  raoult:
    instead: { P: x1 * Psat1 + x2 * Psat2, y1: x1 * Psat1 / (x1 * Psat1 + x2 * Psat2) }
    say: That is Raoult's law for an ideal solution. Each partial pressure needs its activity coefficient.
  own-fraction-squared:
    instead: { gamma1: exp(beta * x1^2), gamma2: exp(beta * x2^2) }
    say: It is the other component's mole fraction that is squared, so that $\gamma_i \to 1$ for pure $i$.
  mixture-value:
    instead: { gamma1: exp(beta * x1 * x2), gamma2: exp(beta * x1 * x2) }
    say: $g^E/RT$ belongs to the whole mixture. Each $\ln\gamma_i$ is its partial molar value.
  coefficient-dropped:
    instead: { y1: x1 * Psat1 / P }
    say: The activity coefficient belongs in the partial pressure here too, or the mole fractions will not sum to 1.
