title: Vapor pressure from the Soave equation
topics: [saturation-from-eos, fugacity-cubic]
difficulty: hard
minutes: 45
given:
  fluid: { component: [ethane, propane, n-butane, isobutane, n-pentane, isopentane, ethylene, 1-butene, nitrous-oxide] }
  TrAim: { from: 0.8, to: 0.89, step: 0.003 }
  share: { oneOf: [0.7, 0.73, 0.76, 0.79, 0.82, 0.85, 1.12, 1.15, 1.18] }
  T: { is: fluid.Tc * TrAim, unit: K, decimals: 0 }
  P0:
    is: share * fluid.Pc * exp(5.373 * (1 + fluid.omega) * (1 - fluid.Tc / T))
    unit: bar
    decimals: 1
tables:
  constants: { rows: fluid, columns: [fluid.Tc, fluid.Pc, fluid.omega] }
statement: |
  A process simulator finds vapor pressures from its equation of state alone. Repeat its calculation for {{fluid}} at
  {{T}}, starting from the trial pressure $P_0 = {{P0}}$.

  {{constants}}

  Use the Soave–Redlich–Kwong equation:

  $$Z^3 - Z^2 + (A - B - B^2)Z - AB = 0, \qquad A = 0.42748\,\alpha\,\frac{P_r}{T_r^2}, \qquad B = 0.08664\,\frac{P_r}{T_r}$$

  $$\alpha = \left[1 + m\left(1 - \sqrt{T_r}\right)\right]^2, \qquad m = 0.480 + 1.574\,\omega - 0.176\,\omega^2$$

  $$\ln\phi = Z - 1 - \ln(Z - B) - \frac{A}{B}\ln\left(1 + \frac{B}{Z}\right)$$

  A spreadsheet will save you time in the last part.
steps:
  Tr: { is: T / fluid.Tc, say: "The temperature is fixed, so $T_r$ and $\\alpha$ are the same in every trial." }
  Pr: { is: P0 / fluid.Pc }
  m: { is: 0.48 + 1.574 * fluid.omega - 0.176 * fluid.omega^2 }
  alpha: { is: (1 + m * (1 - sqrt(Tr)))^2 }
  A: { is: 0.42748 * alpha * Pr / Tr^2, say: Both $A$ and $B$ are proportional to the trial pressure. }
  B: { is: 0.08664 * Pr / Tr }
  # Each root is bracketed by a turning point of the cubic.
  ZL:
    is: solve(Z^3 - Z^2 + (A - B - B^2) * Z - A * B == 0, Z, B, (1 - sqrt(abs(1 - 3 * (A - B - B^2)))) / 3)
    say: The smallest of the three roots is the liquid's.
  ZV:
    is: solve(Z^3 - Z^2 + (A - B - B^2) * Z - A * B == 0, Z, (1 + sqrt(abs(1 - 3 * (A - B - B^2)))) / 3, 1 + B)
    say: The largest is the vapor's.
  phiL:
    is: exp(ZL - 1 - ln(ZL - B) - A / B * ln(1 + B / ZL))
    say: At saturation the two phases would have equal fugacities, and so equal coefficients. Test the trial pressure.
  phiV: { is: exp(ZV - 1 - ln(ZV - B) - A / B * ln(1 + B / ZV)) }
  P1:
    is: P0 * phiL / phiV
    unit: bar
    say: >-
      The liquid's fugacity $\phi^L P_0$ hardly changes with pressure. Equating it to $\phi^V P_1$ gives a better trial.
  Psat:
    is: "cubicSaturation(fluid, T, 'SRK').Psat"
    unit: bar
    say: Repeat with new $A$, $B$ and roots at each pressure, until the ratio of the coefficients is 1.
parts:
  a:
    ask: What are $A$ and $B$ at the trial pressure?
    answer: [A, B]
    tolerance: { relative: 0.005 }
    hint: Work out $m$, then $\alpha$. Keep five figures, because the liquid's fugacity is sensitive to $A$.
  b:
    ask: What are the compressibility factors of the liquid and the vapor at the trial pressure?
    answer: [ZL, ZV]
    hint: Newton's method finds one root from $Z = B$ and another from $Z = 1$. The middle root is of no use.
  c:
    ask: What are their fugacity coefficients?
    answer: [phiL, phiV]
    points: 2
    hint: Use the same $A$ and $B$ with each root in turn.
  d:
    ask: >-
      Suppose that the liquid's fugacity and the vapor's fugacity coefficient kept these values as the pressure changed.
      At what pressure $P_1$ would the two phases be in equilibrium? This is the next trial.
    answer: P1
    hint: Write $f^L$ at the trial pressure and $f^V$ at the new one, and set them equal.
  e:
    ask: Iterate to convergence. What vapor pressure does the equation predict?
    answer: Psat
    points: 2
    tolerance: { relative: 0.005 }
    hint: $A$ and $B$ scale with the pressure. Go on until $\phi^L/\phi^V$ is within 0.001 of 1.
mistakes:
  redlich-kwong-exponent:
    instead: { A: 0.42748 * alpha * Pr / Tr^2.5 }
    say: The exponent 2.5 belongs to Redlich–Kwong. In Soave's equation $\alpha$ takes the place of $1/\sqrt{T_r}$.
  ratio-inverted:
    instead: { P1: P0 * phiV / phiL }
    say: That moves the pressure away from saturation. Check which phase's coefficient belongs on top.
  stopped-early:
    instead: { Psat: P1 }
    say: One correction is not enough. The coefficients change with pressure, so evaluate them again and repeat.
