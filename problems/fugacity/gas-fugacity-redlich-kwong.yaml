title: Fugacity of a compressed gas by Redlich–Kwong
topics: [fugacity-cubic, cubic-roots]
difficulty: medium
minutes: 25
given:
  gas: { component: [methane, ethane, ethylene, propane, nitrogen, oxygen, argon, krypton, xenon] }
  TrAim: { from: 1.12, to: 1.4, step: 0.005 }
  PrAim: { from: 1.2, to: 3, step: 0.02 }
  Tc: { is: gas.Tc, unit: K, decimals: 1 }
  Pc: { is: gas.Pc, unit: bar, decimals: 2 }
  T: { is: Tc * TrAim, unit: K, decimals: 0 }
  P: { is: Pc * PrAim, unit: bar, decimals: 0 }
require:
  - abs(phi / Z - 1) > 0.01
statement: |
  A porous sorbent is tested in {{gas}} at {{T}} and {{P}}. Its uptake is to be plotted against fugacity, since at this
  pressure the gas is far from ideal. Its critical constants are $T_c = {{Tc}}$ and $P_c = {{Pc}}$.

  Use the Redlich–Kwong equation, in the form

  $$Z^3 - Z^2 + (A - B - B^2)Z - AB = 0, \qquad A = 0.42748\,\frac{P_r}{T_r^{2.5}}, \qquad B = 0.08664\,\frac{P_r}{T_r}$$

  for which

  $$\ln\phi = Z - 1 - \ln(Z - B) - \frac{A}{B}\ln\left(1 + \frac{B}{Z}\right)$$
steps:
  Tr: { is: T / Tc, say: "The gas is above its critical temperature, so there is only one phase to consider." }
  Pr: { is: P / Pc }
  A: { is: 0.42748 * Pr / Tr^2.5, say: $A$ measures the attraction between the molecules. }
  B: { is: 0.08664 * Pr / Tr, say: $B$ is the molecules' own volume as a share of the ideal-gas volume. }
  Z:
    is: "solve(Z^3 - Z^2 + (A - B - B^2) * Z - A * B == 0, Z, B, 1 + B)"
    say: The cubic has one real root here. Newton's method from $Z = 1$ finds it in a few steps.
  phi:
    is: exp(Z - 1 - ln(Z - B) - A / B * ln(1 + B / Z))
    say: The last term, from attraction, outweighs the repulsive ones and brings $\phi$ below 1.
  f: { is: phi * P, unit: bar, say: "This, and not the pressure, is what the sorbent responds to." }
parts:
  a:
    ask: What are the parameters $A$ and $B$?
    answer: [A, B]
    tolerance: { relative: 0.005 }
    hint: Reduce the temperature and the pressure by their critical values.
  b:
    ask: What is the compressibility factor?
    answer: Z
    tolerance: { relative: 0.005 }
    hint: Solve the cubic by Newton's method or with a solver, starting from the ideal gas.
  c:
    ask: What is the fugacity coefficient?
    answer: phi
    points: 2
    tolerance: { relative: 0.005 }
    hint: The formula gives $\ln\phi$, and its logarithms are natural ones.
  d: { ask: What is the fugacity of the gas?, answer: f, hint: 'By definition, $f = \phi P$.' }
mistakes:
  exponent-two:
    instead: { A: 0.42748 * Pr / Tr^2 }
    say: In Redlich–Kwong the attraction falls as $1/\sqrt{T}$, so $T_r$ is not simply squared in $A$.
  ln-z-for-ln-z-minus-b:
    instead: { phi: exp(Z - 1 - ln(Z) - A / B * ln(1 + B / Z)) }
    say: The first logarithm is of $Z - B$, the free volume, and not of $Z$.
  phi-taken-as-z:
    instead: { phi: Z }
    say: The fugacity coefficient is not the compressibility factor. Put $Z$ into the expression for $\ln\phi$.
