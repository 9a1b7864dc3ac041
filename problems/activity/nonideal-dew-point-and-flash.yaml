title: Partial condensation of a nonideal mixture
topics: [modified-raoult, dew-p]
difficulty: hard
minutes: 45
given:
  mix:
    component:
      - [methanol, water]
      - [ethanol, water]
      - [acetone, ethanol]
      - [acetone, benzene]
      - [methyl-ethyl-ketone, toluene]
      - [benzene, 1-propanol]
      - [chloroform, ethanol]
  T: { from: 35, to: 60, step: 1, unit: °C }
  z1: { from: 0.3, to: 0.5, step: 0.01 }
  share: { from: 0.45, to: 0.7, step: 0.05 }
  Psat1: { is: "vaporPressure(mix[1], T)", unit: kPa, digits: 4 }
  Psat2: { is: "vaporPressure(mix[2], T)", unit: kPa, digits: 4 }
  A12: { is: "ln(activityCoefficients(builtInActivityModel('nrtl', mix), [0, 1], T)[1])", decimals: 3 }
  A21: { is: "ln(activityCoefficients(builtInActivityModel('nrtl', mix), [1, 0], T)[2])", decimals: 3 }
  xAim: { is: share * z1 }
  P:
    is: "sum([xAim, 1 - xAim] * activityCoefficients(margules(A12, A21), [xAim, 1 - xAim]) * [Psat1, Psat2])"
    unit: kPa
    decimals: 1
require:
  - 0.1 < vaporFraction < 0.9
  - abs(vaporFraction - 0.5) > 0.015
variables:
  x1: { from: 0, to: 1 }
  x2: { is: 1 - x1 }
statement: |
  A vapor of {{mix[1]}} (1) and {{mix[2]}} (2), with the overall mole fraction $z_1 = {{z1}}$, enters a condenser that is
  held at {{T}}. How much of it condenses is set by the pressure.

  At this temperature $P_1^\text{sat} = {{Psat1}}$ and $P_2^\text{sat} = {{Psat2}}$. The liquid follows the Margules
  equations with $A_{12} = {{A12}}$ and $A_{21} = {{A21}}$:

  $$\ln\gamma_1 = x_2^2\,[A_{12} + 2(A_{21} - A_{12})\,x_1]$$

  $$\ln\gamma_2 = x_1^2\,[A_{21} + 2(A_{12} - A_{21})\,x_2]$$

  Treat the vapor as an ideal gas and neglect the Poynting factors. Carry any iteration to four significant figures.
steps:
  gamma1:
    is: exp(x2^2 * (A12 + 2 * (A21 - A12) * x1))
    say: At this temperature the activity coefficients depend only on the liquid's composition.
  gamma2: { is: exp(x1^2 * (A21 + 2 * (A12 - A21) * x2)) }
  gammaBubble:
    is: "[at(gamma1, x1, z1), at(gamma2, x1, z1)]"
    symbol: '\gamma_i^\text{bubble}'
    say: When the last bubble condenses, the liquid has the overall composition.
  Pbubble:
    is: z1 * gammaBubble[1] * Psat1 + (1 - z1) * gammaBubble[2] * Psat2
    unit: kPa
    symbol: 'P_\text{bubble}'
    say: Add the partial pressures from modified Raoult's law.
  xDew:
    is: solve(x1 * gamma1 * Psat1 / (x1 * gamma1 * Psat1 + x2 * gamma2 * Psat2) == z1, x1, 0, 1)
    symbol: 'x_1^\text{dew}'
    say: >-
      At the dew point it is the vapor that has the overall composition. The activity coefficients belong to the first
      drop, whose composition is unknown, so it is found by trial.
  gammaDew:
    is: "[at(gamma1, x1, xDew), at(gamma2, x1, xDew)]"
    symbol: '\gamma_i^\text{dew}'
    say: The drop is much leaner in component 1 than the vapor, and its coefficients differ from those above.
  Pdew:
    is: xDew * gammaDew[1] * Psat1 + (1 - xDew) * gammaDew[2] * Psat2
    unit: kPa
    symbol: 'P_\text{dew}'
    say: The dew pressure of the vapor is the bubble pressure of that drop.
  xOut:
    is: solve(x1 * gamma1 * Psat1 + x2 * gamma2 * Psat2 == P, x1, 0, z1)
    symbol: 'x_1^\text{out}'
    say: In between, the liquid is the one whose bubble pressure is the condenser's pressure.
  gammaOut: { is: "at(gamma1, x1, xOut)", symbol: '\gamma_1^\text{out}' }
  yOut:
    is: xOut * gammaOut * Psat1 / P
    symbol: 'y_1^\text{out}'
    say: Modified Raoult's law gives the other end of the tie line.
  vaporFraction:
    is: (z1 - xOut) / (yOut - xOut)
    symbol: V/F
    say: A balance on component 1 gives the lever rule.
parts:
  a:
    ask: What is the lowest pressure at which all of the vapor condenses?
    answer: Pbubble
    tolerance: { relative: 0.005 }
    hint: This is a bubble point. Which phase has the overall composition there?
  b:
    ask: What is the mole fraction of {{mix[1]}} in the first drop to form as the pressure is raised, and at what pressure does it form?
    answer: [xDew, Pdew]
    points: 3
    tolerance: [{ relative: 0.02 }, { relative: 0.005 }]
    hint:
      - The activity coefficients depend on the liquid's composition, which you do not know yet.
      - 'Start with $\gamma_i = 1$. Find $P = 1/\sum_i [z_i/(\gamma_i P_i^\text{sat})]$ and $x_i = z_i P/(\gamma_i P_i^\text{sat})$, update the $\gamma_i$, and repeat.'
  c:
    ask: The condenser runs at {{P}}. What are the mole fractions of {{mix[1]}} in the liquid and the vapor that leave it in equilibrium?
    answer: [xOut, yOut]
    points: 2
    tolerance: [{ relative: 0.015 }, { relative: 0.01 }]
    hint: Look for the liquid whose bubble pressure is {{P}}. It lies between the first drop and the last liquid.
  d:
    ask: What fraction of the feed, by moles, leaves as vapor at that pressure?
    answer: vaporFraction
    tolerance: { absolute: 0.01 }
    hint: Balance component 1 over the condenser.
mistakes:
  raoult:
    instead: { gamma1: 1, gamma2: 1 }
    say: That is Raoult's law for an ideal solution. Each partial pressure needs its activity coefficient.
  coefficients-at-vapor-composition:
    instead:
      gammaDew: gammaBubble
      xDew: z1 / (gammaBubble[1] * Psat1) / (z1 / (gammaBubble[1] * Psat1) + (1 - z1) / (gammaBubble[2] * Psat2))
    say: You took the activity coefficients at the vapor's composition. They belong to the liquid, so you must iterate.
  wrong-arm:
    instead: { vaporFraction: (yOut - z1) / (yOut - xOut) }
    say: That arm of the lever gives the fraction that condenses.
