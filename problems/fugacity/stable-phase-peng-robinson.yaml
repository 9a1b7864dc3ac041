title: Liquid or vapor? Comparing fugacities by Peng–Robinson
topics: [fugacity-cubic, cubic-roots, equilibrium-criteria]
difficulty: hard
minutes: 40
given:
  fluid: { component: [ethane, propane, n-butane, isobutane, n-pentane, ethylene, propylene, carbon-dioxide, r134a] }
  TrAim: { from: 0.76, to: 0.88, step: 0.005 }
  share: { oneOf: [0.7, 0.74, 0.78, 0.82, 0.86, 0.9, 1.1, 1.13, 1.16, 1.19, 1.22, 1.25] }
  Tc: { is: fluid.Tc, unit: K, decimals: 1 }
  Pc: { is: fluid.Pc, unit: bar, decimals: 2 }
  omega: { is: fluid.omega, decimals: 3 }
  T: { is: Tc * TrAim, unit: K, decimals: 0 }
  # Wilson's estimate of the vapor pressure places the state near saturation.
  P: { is: share * Pc * exp(5.373 * (1 + omega) * (1 - Tc / T)), unit: bar, decimals: 1 }
require:
  - abs(ln(phiL / phiV)) > 0.04
tables:
  constants: { rows: fluid, columns: [Tc, Pc, omega] }
statement: |
  A transfer line carries pure {{fluid}} at {{T}} and an absolute pressure of {{P}}. You need to know which phase is in the
  line, and have no vapor-pressure data.

  {{constants}}

  Use the Peng–Robinson equation:

  $$Z^3 - (1 - B)Z^2 + (A - 2B - 3B^2)Z - (AB - B^2 - B^3) = 0$$

  $$A = 0.45724\,\alpha\,\frac{P_r}{T_r^2}, \qquad B = 0.07780\,\frac{P_r}{T_r}$$

  $$\alpha = \left[1 + \kappa\left(1 - \sqrt{T_r}\right)\right]^2, \qquad \kappa = 0.37464 + 1.54226\,\omega - 0.26992\,\omega^2$$

  $$\ln\phi = Z - 1 - \ln(Z - B) - \frac{A}{2\sqrt{2}\,B}\ln\frac{Z + (1 + \sqrt{2})B}{Z + (1 - \sqrt{2})B}$$
steps:
  Tr: { is: T / Tc, say: "The fluid is below its critical temperature, so it could be a liquid or a vapor." }
  Pr: { is: P / Pc }
  kappa:
    {
      is: 0.37464 + 1.54226 * omega - 0.26992 * omega^2,
      say: The acentric factor sets how fast the attraction grows on cooling.,
    }
  alpha: { is: (1 + kappa * (1 - sqrt(Tr)))^2 }
  A: { is: 0.45724 * alpha * Pr / Tr^2, say: "$A$ and $B$ depend on $T$ and $P$ only, so both phases share them." }
  B: { is: 0.0778 * Pr / Tr }
  # Each root is bracketed by a turning point of the cubic.
  ZL:
    is: >-
      solve(Z^3 - (1 - B) * Z^2 + (A - 2 * B - 3 * B^2) * Z - (A * B - B^2 - B^3) == 0, Z,
      B, (1 - B - sqrt(abs(1 - 3 * A + 4 * B + 10 * B^2))) / 3)
    say: The cubic has three real roots. The smallest, a little above $B$, is the liquid's.
  ZV:
    is: >-
      solve(Z^3 - (1 - B) * Z^2 + (A - 2 * B - 3 * B^2) * Z - (A * B - B^2 - B^3) == 0, Z,
      (1 - B + sqrt(abs(1 - 3 * A + 4 * B + 10 * B^2))) / 3, 1 + B)
    say: The largest is the vapor's. The middle root is mechanically unstable and describes no phase.
  JL:
    is: A / (2 * sqrt(2) * B) * ln((ZL + (1 + sqrt(2)) * B) / (ZL + (1 - sqrt(2)) * B))
    say: One expression for $\ln\phi$ serves both phases. Evaluate its last term, the attraction, on each root.
  JV:
    is: A / (2 * sqrt(2) * B) * ln((ZV + (1 + sqrt(2)) * B) / (ZV + (1 - sqrt(2)) * B))
  phiL:
    is: exp(ZL - 1 - ln(ZL - B) - JL)
    say: In the liquid, strong attraction nearly balances a very small free volume, $Z - B$.
  phiV: { is: exp(ZV - 1 - ln(ZV - B) - JV), say: In the vapor both effects are mild. }
  phase:
    is: "phiL < phiV ? 'liquid' : 'vapor'"
    say: At one $T$ and $P$, the phase of lower fugacity has the lower Gibbs energy and is the stable one.
  f:
    is: min(phiL, phiV) * P
    unit: bar
    say: The fluid has the fugacity of its stable phase. The other root describes a metastable state.
parts:
  a:
    ask: What are the parameters $A$ and $B$?
    answer: [A, B]
    tolerance: { relative: 0.005 }
    hint: Work out $\kappa$, then $\alpha$. Keep five figures, because the liquid's fugacity is sensitive to $A$.
  b:
    ask: What compressibility factor would the fluid have as a liquid, and as a vapor?
    answer: [ZL, ZV]
    points: 2
    hint: Newton's method finds one root from $Z = B$ and another from $Z = 1$.
  c:
    ask: What fugacity coefficient would it have as each?
    answer: [phiL, phiV]
    points: 2
    hint: Use the same $A$ and $B$ with each root in turn. For the liquid $Z - B$ is small, so do not round $Z$.
  d:
    ask: Which phase is in the line at equilibrium?
    answer: phase
    options: { liquid: Liquid, vapor: Vapor }
    hint: Recall how the molar Gibbs energy depends on the fugacity at a fixed temperature.
  e:
    ask: What is the fugacity of the fluid in the line?
    answer: f
    hint: Only one of the two coefficients belongs to the phase that is there.
mistakes:
  alpha-not-squared:
    instead: { alpha: 1 + kappa * (1 - sqrt(Tr)) }
    say: The bracket in $\alpha$ has to be squared.
  redlich-kwong-exponent:
    instead: { A: 0.45724 * alpha * Pr / Tr^2.5 }
    say: The exponent 2.5 belongs to Redlich–Kwong. Here $\alpha$ carries the temperature dependence of the attraction.
  higher-fugacity:
    instead: { phase: "phiL > phiV ? 'liquid' : 'vapor'", f: "max(phiL, phiV) * P" }
    say: Fugacity is a tendency to escape. Think again about which way matter moves between two phases.
