title: One pass of a high-pressure bubble point by Peng–Robinson
topics: [high-pressure-vle, mixture-fugacity-cubic]
difficulty: hard
minutes: 45
given:
  mix:
    component:
      - [methane, propane]
      - [methane, propylene]
      - [methane, isobutane]
      - [methane, n-butane]
      - [methane, n-pentane]
  TrAim: { from: 0.74, to: 0.84, step: 0.005 }
  T: { is: "mix[2].Tc * TrAim", unit: K, decimals: 0 }
  x1: { from: 0.15, to: 0.3, step: 0.01 }
  k12: { is: "builtInKij(mix)[1][2]", decimals: 3 }
  # The trial values are set a little off the converged bubble point.
  bubble: { is: "cubicBubblePressure(mix, [x1, 1 - x1], T, 'PR', [[0, k12], [k12, 0]])" }
  pressureMiss: { oneOf: [0.82, 0.85, 0.88, 0.91, 1.1, 1.13, 1.16, 1.2] }
  vaporMiss: { oneOf: [0.75, 0.8, 0.85] }
  P: { is: bubble.P * pressureMiss, unit: bar, decimals: 0 }
  yTrial: { is: "1 - bubble.y[2] * vaporMiss", decimals: 2 }
  Ai: { is: "cubicParameters(mix, T, 'PR').a * P / (R * T)^2", digits: 4, symbol: A }
  Bi: { is: "cubicParameters(mix, T, 'PR').b * P / (R * T)", digits: 4, symbol: B }
  phiV:
    is: "cubicMixtureFugacity(mix, [yTrial, 1 - yTrial], T, P, 'PR', 'vapor', [[0, k12], [k12, 0]]).phi"
    decimals: 4
    symbol: '\hat\phi^V'
require:
  # The cubic rises throughout, so it has one real root.
  - A - 2 * B - 3 * B^2 > (1 - B)^2 / 3
  - abs(S - 1) > 0.03
  - (S > 1) == (bubble.P > P)
tables:
  constants:
    rows: mix
    columns: [{ is: Ai, symbol: A_i }, { is: Bi, symbol: B_i }, { is: phiV, symbol: '\hat\phi_i^V' }]
statement: |
  A liquid of {{mix[1]}} (1) and {{mix[2]}} (2) with $x_1 = {{x1}}$ is to be piped at {{T}} without forming gas, so its bubble
  pressure is needed. Methane is above its critical temperature and has no vapor pressure, so the Peng–Robinson equation
  is used for both phases. You will make one pass of the iteration, from the guesses $P = {{P}}$ and $y_1 = {{yTrial}}$.

  The table gives $A_i = a_i P/(RT)^2$ and $B_i = b_i P/RT$ at this $T$ and $P$. The fugacity coefficients in the guessed
  vapor have been worked out for you.

  {{constants}}

  For the liquid, $A = \sum_i\sum_j x_i x_j A_{ij}$ and $B = \sum_i x_i B_i$, where $A_{ii} = A_i$ and
  $A_{12} = (1 - k_{12})\sqrt{A_1 A_2}$ with $k_{12} = {{k12}}$. Then

  $$Z^3 - (1 - B)Z^2 + (A - 2B - 3B^2)Z - (AB - B^2 - B^3) = 0$$

  $$\ln\hat\phi_i^L = \frac{B_i}{B}(Z - 1) - \ln(Z - B) - \left(\frac{2\sum_j x_j A_{ij}}{A} - \frac{B_i}{B}\right) J$$

  $$J = \frac{A}{2\sqrt{2}\,B}\ln\frac{Z + (1 + \sqrt{2})B}{Z + (1 - \sqrt{2})B}$$
steps:
  x2: { is: 1 - x1 }
  A12: { is: "(1 - k12) * sqrt(Ai[1] * Ai[2])", say: The mixing rules reduce the liquid to one fluid. }
  A: { is: "x1^2 * Ai[1] + 2 * x1 * x2 * A12 + x2^2 * Ai[2]" }
  B: { is: "x1 * Bi[1] + x2 * Bi[2]" }
  Z:
    is: solve(Z^3 - (1 - B) * Z^2 + (A - 2 * B - 3 * B^2) * Z - (A * B - B^2 - B^3) == 0, Z, B, 1 + B)
    say: A liquid takes the smallest root above $B$. Here it is the only real one.
  J:
    is: A / (2 * sqrt(2) * B) * ln((Z + (1 + sqrt(2)) * B) / (Z + (1 - sqrt(2)) * B))
    say: The attractive term is common to both components.
  w1:
    is: 2 * (x1 * Ai[1] + x2 * A12) / A - Bi[1] / B
    say: Its weight, the bracket in the formula, tells how strongly the liquid attracts each of them.
  w2: { is: "2 * (x1 * A12 + x2 * Ai[2]) / A - Bi[2] / B" }
  phiL1:
    is: exp(Bi[1] / B * (Z - 1) - ln(Z - B) - w1 * J)
    symbol: '\hat\phi_1^L'
    say: Methane is held weakly and has a large coefficient. That of the heavy component is small.
  phiL2: { is: "exp(Bi[2] / B * (Z - 1) - ln(Z - B) - w2 * J)", symbol: '\hat\phi_2^L' }
  K1: { is: "phiL1 / phiV[1]", say: 'Equal fugacities, $x_i \hat\phi_i^L P = y_i \hat\phi_i^V P$, give the K-values.' }
  K2: { is: "phiL2 / phiV[2]" }
  S: { is: K1 * x1 + K2 * x2, say: At the bubble point this sum would be 1. }
  y2: { is: K2 * x2 / S, say: "Dividing by the sum makes the next vapor's mole fractions add up to 1." }
  direction:
    is: "S > 1 ? 'higher' : 'lower'"
    say: >-
      A sum above 1 means that the liquid would boil at the guessed pressure, which must then be raised. A sum below 1 means
      the opposite. The passes are repeated until the sum is 1 and the vapor no longer changes.
parts:
  a:
    ask: What is the compressibility factor of the liquid? Give four significant figures.
    answer: Z
    points: 2
    tolerance: { relative: 0.005 }
    hint:
      - Find $A$ and $B$ with the liquid's mole fractions. The unlike pair counts twice in $A$.
      - Start Newton's method a little above $Z = B$.
  b:
    ask: What are the fugacity coefficients in the liquid?
    answer: [phiL1, phiL2]
    points: 3
    hint:
      - $Z$, $B$ and $J$ are the same for both components. For $i = 1$ the sum is $x_1 A_1 + x_2 A_{12}$.
      - As a check, $\sum_i x_i \ln\hat\phi_i^L$ must equal $Z - 1 - \ln(Z - B) - J$.
  c:
    ask: What K-values, $K_i = y_i/x_i$, does this pass give?
    answer: [K1, K2]
    hint: Set each component's fugacity in the liquid equal to its fugacity in the vapor.
  d:
    ask: What are $S = \sum_i K_i x_i$ and the normalized mole fraction of {{mix[2]}} in the vapor for the next pass?
    answer: [S, y2]
    hint: Scale the products $K_i x_i$ so that they sum to 1.
  e:
    ask: Compared with the guess, the bubble pressure is
    answer: direction
    options: { higher: higher, lower: lower }
    hint: What must $S$ be at the bubble point, and how does methane's K-value respond to pressure?
mistakes:
  cross-term-once:
    instead: { A: "x1^2 * Ai[1] + x1 * x2 * A12 + x2^2 * Ai[2]" }
    say: The cross parameter appears twice in the double sum, as $A_{12}$ and as $A_{21}$.
  ideal-vapor:
    instead: { K1: phiL1, K2: phiL2 }
    say: That takes the vapor as an ideal gas. At this pressure its fugacity coefficients matter too.
  k-inverted:
    instead: { K1: "phiV[1] / phiL1", K2: "phiV[2] / phiL2" }
    say: The ratio is upside down. A component with a large fugacity coefficient in the liquid escapes into the vapor.
  not-normalized:
    instead: { y2: K2 * x2 }
    say: Until the iteration converges, the products $K_i x_i$ do not sum to 1. They must be scaled first.
