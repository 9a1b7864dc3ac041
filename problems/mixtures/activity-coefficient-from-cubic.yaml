title: An activity coefficient from an equation of state
topics: [activity-from-eos, mixture-fugacity-cubic]
difficulty: hard
minutes: 40
given:
  mix:
    component:
      - [carbon-dioxide, ethane]
      - [carbon-dioxide, propane]
      - [carbon-dioxide, n-butane]
      - [carbon-dioxide, isobutane]
      - [hydrogen-sulfide, propane]
      - [hydrogen-sulfide, ethane]
      - [ethane, hydrogen-sulfide]
      - [propane, carbon-dioxide]
  T: { from: 250, to: 280, step: 1, unit: K }
  P: { from: 60, to: 120, step: 5, unit: bar }
  x1: { from: 0.1, to: 0.45, step: 0.01 }
  Ai: { is: "cubicRoots(mix, T, P, 'PR').A", digits: 4, symbol: A_i }
  Bi: { is: "cubicRoots(mix, T, P, 'PR').B", digits: 4, symbol: B_i }
  k12: { is: "builtInKij(mix)[1][2]", decimals: 3 }
tables:
  constants: { rows: mix, columns: [Ai, Bi] }
statement: |
  A chilled liquid in a gas plant consists of {{mix[1]}} (1) and {{mix[2]}} (2) with $x_1 = {{x1}}$, at {{T}} and {{P}}. Both
  pure components are also liquids there. Find out how far the solution is from ideal, according to the Peng–Robinson
  equation. At this temperature and pressure the pure fluids have these values of $A = aP/(RT)^2$ and $B = bP/RT$:

  {{constants}}

  For the mixture, $A = \sum_i\sum_j x_i x_j A_{ij}$ and $B = \sum_i x_i B_i$, where $A_{ii} = A_i$ and
  $A_{12} = (1 - k_{12})\sqrt{A_1 A_2}$ with $k_{12} = {{k12}}$. At any composition,

  $$Z^3 - (1 - B)Z^2 + (A - 2B - 3B^2)Z - (AB - B^2 - B^3) = 0$$

  $$\ln\hat\phi_i = \frac{B_i}{B}(Z - 1) - \ln(Z - B) - \left(\frac{2\sum_j x_j A_{ij}}{A} - \frac{B_i}{B}\right) J$$

  $$J = \frac{A}{2\sqrt{2}\,B}\ln\frac{Z + (1 + \sqrt{2})B}{Z + (1 - \sqrt{2})B}$$

  The standard state of each component is its pure liquid at the same temperature and pressure.
steps:
  x2: { is: 1 - x1 }
  A12:
    {
      is: "(1 - k12) * sqrt(Ai[1] * Ai[2])",
      say: "A positive $k_{12}$ weakens the attraction between unlike molecules.",
    }
  A: { is: "x1^2 * Ai[1] + 2 * x1 * x2 * A12 + x2^2 * Ai[2]" }
  B: { is: "x1 * Bi[1] + x2 * Bi[2]" }
  Z:
    is: solve(Z^3 - (1 - B) * Z^2 + (A - 2 * B - 3 * B^2) * Z - (A * B - B^2 - B^3) == 0, Z, B, 1 + B)
    say: The liquid's root is the smallest one above $B$.
  Z1:
    is: >-
      solve(Z1^3 - (1 - Bi[1]) * Z1^2 + (Ai[1] - 2 * Bi[1] - 3 * Bi[1]^2) * Z1
      - (Ai[1] * Bi[1] - Bi[1]^2 - Bi[1]^3) == 0, Z1, Bi[1], 1 + Bi[1])
    say: The standard state is a different liquid, with its own parameters and its own root.
  J:
    is: A / (2 * sqrt(2) * B) * ln((Z + (1 + sqrt(2)) * B) / (Z + (1 - sqrt(2)) * B))
    say: Start with the mixture, and its attractive term.
  w1:
    is: 2 * (x1 * Ai[1] + x2 * A12) / A - Bi[1] / B
    bounds: { min: -10, max: 10 }
    say: The bracket weights the attractive term for component 1.
  phiMix:
    is: exp(Bi[1] / B * (Z - 1) - ln(Z - B) - w1 * J)
    symbol: '\hat\phi_1'
    say: This gives the fugacity in the solution, $\hat f_1 = x_1 \hat\phi_1 P$.
  J1:
    is: Ai[1] / (2 * sqrt(2) * Bi[1]) * ln((Z1 + (1 + sqrt(2)) * Bi[1]) / (Z1 + (1 - sqrt(2)) * Bi[1]))
    say: The pure liquid has its own attractive term too.
  phiPure:
    is: exp(Z1 - 1 - ln(Z1 - Bi[1]) - J1)
    symbol: '\phi_1'
    say: At $x_1 = 1$ both $B_1/B$ and the bracket become 1, which leaves the pure-fluid formula.
  gamma1:
    is: phiMix / phiPure
    say: >-
      By definition $\gamma_1 = \hat f_1/(x_1 f_1)$, in which $x_1$ and $P$ cancel. It is above 1, since component 1 escapes
      from the solution more readily than from an ideal one.
parts:
  a:
    ask: What are $A$ and $B$ for the mixture?
    answer: [A, B]
    tolerance: { relative: 0.005 }
    hint: The unlike pair counts twice in $A$. Keep five figures for what follows.
  b:
    ask: What is the compressibility factor of the mixture, $Z$, and that of pure {{mix[1]}}, $Z_1$?
    answer: [Z, Z1]
    tolerance: { relative: 0.005 }
    hint: Solve the cubic twice. For a liquid, start Newton's method from $Z = B$.
  c:
    ask: What is the fugacity coefficient of {{mix[1]}} in the mixture?
    answer: phiMix
    points: 2
    hint: Use the mixture's $Z$, $A$ and $B$. The sum is $x_1 A_1 + x_2 A_{12}$.
  d:
    ask: What is the fugacity coefficient of pure liquid {{mix[1]}}?
    answer: phiPure
    hint: Set $x_1 = 1$ in the same formula, and see what becomes of each quantity in it.
  e:
    ask: What is the activity coefficient of {{mix[1]}}?
    answer: gamma1
    tolerance: { relative: 0.015 }
    hint: Write $\hat f_1$ once with a fugacity coefficient and once with an activity coefficient, and compare.
mistakes:
  mixture-root-for-pure:
    instead: { Z1: Z }
    say: The pure liquid has its own compressibility factor. Solve the cubic again with its $A$ and $B$.
  no-interaction:
    instead: { A12: "sqrt(Ai[1] * Ai[2])" }
    say: You left out $k_{12}$, which causes most of the nonideality here.
  activity-for-coefficient:
    instead: { gamma1: x1 * phiMix / phiPure }
    say: That is the activity, $\hat f_1/f_1$. The activity coefficient compares it with the mole fraction.
