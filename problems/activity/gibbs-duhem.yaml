title: One activity coefficient from the other
topics: [gibbs-duhem]
difficulty: medium
minutes: 30
given:
  mix:
    component:
      - [ethanol, water]
      - [methanol, water]
      - [chloroform, ethanol]
      - [benzene, 1-propanol]
      - [acetone, benzene]
      - [acetone, chloroform]
      - [acetone, cyclohexane]
  T: { from: 25, to: 50, step: 1, unit: °C }
  x: { from: 0.15, to: 0.45, step: 0.01, symbol: x_1 }
  dilute1: { is: "ln(activityCoefficients(builtInActivityModel('nrtl', mix), [0, 1], T)[1])" }
  dilute2: { is: "ln(activityCoefficients(builtInActivityModel('nrtl', mix), [1, 0], T)[2])" }
  a: { is: 2 * dilute2 - dilute1, decimals: 3 }
  b: { is: 2 * (dilute1 - dilute2), decimals: 3 }
  first:
    implied: [consistent]
    oneOf:
      - { one: 'c\,x_2^2', two: 'c\,x_1^2', sum: '\text{zero}', consistent: true }
      - { one: '-c\,x_2^2', two: '-c\,x_1^2', sum: '\text{zero}', consistent: true }
      - { one: 'c\,x_1^2', two: 'c\,x_2^2', sum: '2c\,(x_1 - x_2)', consistent: false }
      - { one: 'c\,x_2^2', two: '-c\,x_1^2', sum: '-4c\,x_1 x_2', consistent: false }
  second:
    implied: [consistent]
    oneOf:
      - { one: 'c\,x_2^2 (1 + 2x_1)', two: '2c\,x_1^3', sum: '\text{zero}', consistent: true }
      - { one: 'c\,x_2^2 (1 - 4x_1)', two: 'c\,x_1^2 (4x_2 - 1)', sum: '\text{zero}', consistent: true }
      - { one: 'c\,x_2^2 (1 + 2x_1)', two: 'c\,x_1^2 (1 + 2x_2)', sum: '6c\,x_1 x_2 (x_2 - x_1)', consistent: false }
      - { one: 'c\,x_2^3', two: 'c\,x_1^3', sum: '3c\,x_1 x_2 (x_1 - x_2)', consistent: false }
  third:
    implied: [consistent]
    oneOf:
      - { one: 'c\,x_2^2/(1 + x_1)^2', two: '2c\,x_1^2/(1 + x_1)^2', sum: '\text{zero}', consistent: true }
      - { one: '2c\,x_2^2/(1 + x_2)^2', two: 'c\,x_1^2/(1 + x_2)^2', sum: '\text{zero}', consistent: true }
      - { one: 'c\,x_2^2/(1 + x_1)^2', two: 'c\,x_1^2/(1 + x_1)^2', sum: '-2c\,x_1 x_2/(1 + x_1)^3', consistent: false }
      - { one: 'c\,x_2', two: 'c\,x_1', sum: 'c\,(x_2 - x_1)', consistent: false }
variables:
  x1: { from: 0, to: 1 }
  x2: { is: 1 - x1 }
statement: |
  A headspace analyzer over liquid {{mix[1]}} (1) and {{mix[2]}} (2) at {{T}} is calibrated for {{mix[1]}} only. Over the
  whole range of composition, its simulated readings are fitted by

  $$\ln\gamma_1 = a\,x_2^2 + b\,x_2^3$$

  with $a = {{a}}$ and $b = {{b}}$. You need $\gamma_2$ as well. Both coefficients refer to the pure liquids, the
  temperature is constant, and the effect of pressure on the liquid is negligible.
steps:
  slope1:
    is: -(2 * a * (1 - x) + 3 * b * (1 - x)^2)
    symbol: '\frac{d\ln\gamma_1}{dx_1}'
    say: Differentiate the fit. The minus sign comes from $dx_2 = -dx_1$.
  slope2:
    is: -x / (1 - x) * slope1
    symbol: '\frac{d\ln\gamma_2}{dx_1}'
    say: >-
      At constant $T$ and $P$ the Gibbs–Duhem equation is $x_1\,d\ln\gamma_1 + x_2\,d\ln\gamma_2 = 0$, so the two slopes
      have opposite signs.
  lnGamma2:
    is: (a + 1.5 * b) * x1^2 - b * x1^3
    symbol: '\ln\gamma_2'
    say: >-
      At any composition the same equation gives $d\ln\gamma_2/dx_1 = x_1 (2a + 3b\,x_2) = (2a + 3b)\,x_1 - 3b\,x_1^2$.
      Integrate from $x_1 = 0$, where component 2 is pure and $\ln\gamma_2 = 0$.
  gammaInf2:
    is: exp(at(lnGamma2, x1, 1))
    symbol: '\gamma_2^\infty'
    say: Component 2 is infinitely dilute at $x_1 = 1$, where the logarithm is $a + b/2$.
  consistent:
    is: "[first.consistent, second.consistent, third.consistent]"
    say: >-
      For each model work out $x_1\,d\ln\gamma_1/dx_1 + x_2\,d\ln\gamma_2/dx_1$, which must vanish at every composition.
      In the order listed it comes to ${{first.sum}}$, then ${{second.sum}}$, then ${{third.sum}}$.
parts:
  a:
    ask: What are the slopes of $\ln\gamma_1$ and $\ln\gamma_2$ against $x_1$, at $x_1 = {{x}}$?
    answer: [slope1, slope2]
    tolerance: { relative: 0.01, absolute: 0.002 }
    hint:
      - The fit is written in $x_2$, and $x_2 = 1 - x_1$.
      - 'The Gibbs–Duhem equation ties the slopes together: $x_1\,d\ln\gamma_1 + x_2\,d\ln\gamma_2 = 0$.'
  b:
    ask: Find $\ln\gamma_2$ as a function of composition. You may write $a$ and $b$ by name.
    answer: lnGamma2
    constants: [a, b]
    points: 3
    hint:
      - Write $d\ln\gamma_2/dx_1$ as a polynomial in $x_1$ alone.
      - Integrate from the composition at which you know $\gamma_2$ without any measurement.
  c:
    ask: What is the activity coefficient of {{mix[2]}} at infinite dilution in {{mix[1]}}?
    answer: gammaInf2
    hint: Decide what $x_1$ is when only a trace of component 2 is left.
  d:
    ask: >-
      These models have been proposed for other mixtures, with $c$ a constant that is not zero. Which of them, if any,
      satisfy the Gibbs–Duhem equation at every composition?
    answer: consistent
    points: 2
    options:
      - '$\ln\gamma_1 = {{first.one}}$ and $\ln\gamma_2 = {{first.two}}$'
      - '$\ln\gamma_1 = {{second.one}}$ and $\ln\gamma_2 = {{second.two}}$'
      - '$\ln\gamma_1 = {{third.one}}$ and $\ln\gamma_2 = {{third.two}}$'
    hint: Differentiate both with respect to $x_1$. A test at $x_1 = 0.5$ alone is not enough.
mistakes:
  labels-exchanged:
    instead: { lnGamma2: a * x1^2 + b * x1^3 }
    say: Exchanging the labels 1 and 2 works only for a symmetric mixture. Integrate the Gibbs–Duhem equation.
  equal-and-opposite:
    instead: { slope2: -slope1 }
    say: The slopes are not simply equal and opposite. Each is weighted by its own mole fraction.
  wrong-end:
    instead: { lnGamma2: (a + 1.5 * b) * x1^2 - b * x1^3 - (a + 0.5 * b) }
    say: Check the constant of integration. It is in pure component 2 that $\gamma_2 = 1$.
