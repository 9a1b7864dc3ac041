title: Fugacities in a high-pressure gas mixture by Peng–Robinson
topics: [mixture-fugacity-cubic, mixing-rules]
difficulty: hard
minutes: 45
given:
  mix:
    component:
      - [methane, ethane]
      - [methane, carbon-dioxide]
      - [methane, propane]
      - [methane, propylene]
      - [nitrogen, ethane]
      - [nitrogen, ethylene]
      - [nitrogen, propane]
      - [carbon-dioxide, propane]
  TrAim: { from: 1.03, to: 1.12, step: 0.005 }
  PrAim: { from: 1.3, to: 2.2, step: 0.02 }
  y1: { from: 0.35, to: 0.7, step: 0.01 }
  T: { is: "mix[2].Tc * TrAim", unit: K, decimals: 0 }
  P: { is: "mix[2].Pc * PrAim", unit: bar, decimals: 0 }
  ai: { is: "cubicParameters(mix, T, 'PR').a", unit: Pa m6/mol2, digits: 4, symbol: a_i }
  bi: { is: "cubicParameters(mix, T, 'PR').b", unit: cm3/mol, digits: 4, symbol: b_i }
  phiPure: { is: "cubicState(mix, T, P, 'PR').phi", decimals: 4, symbol: '\phi_i' }
  k12: { is: "builtInKij(mix)[1][2]", decimals: 3 }
tables:
  constants: { rows: mix, columns: [ai, bi, phiPure] }
statement: |
  A recycle compressor delivers a single-phase gas of {{mix[1]}} (1) and {{mix[2]}} (2) with $y_1 = {{y1}}$, at {{T}} and
  {{P}}. The table gives the Peng–Robinson parameters at this temperature ($a_i$ includes $\alpha$), and the fugacity
  coefficient of each pure fluid at this temperature and pressure.

  {{constants}}

  For the mixture, $a = \sum_i\sum_j y_i y_j a_{ij}$ and $b = \sum_i y_i b_i$, where $a_{ii} = a_i$ and
  $a_{12} = (1 - k_{12})\sqrt{a_1 a_2}$ with $k_{12} = {{k12}}$. With $A = aP/(RT)^2$ and $B = bP/RT$,

  $$Z^3 - (1 - B)Z^2 + (A - 2B - 3B^2)Z - (AB - B^2 - B^3) = 0$$

  $$\ln\hat\phi_i = \frac{b_i}{b}(Z - 1) - \ln(Z - B) - \left(\frac{2\sum_j y_j a_{ij}}{a} - \frac{b_i}{b}\right) J$$

  $$J = \frac{A}{2\sqrt{2}\,B}\ln\frac{Z + (1 + \sqrt{2})B}{Z + (1 - \sqrt{2})B}$$

  Take $R = 8.314$ J/(mol K).
steps:
  y2: { is: 1 - y1 }
  a12:
    { is: "(1 - k12) * sqrt(ai[1] * ai[2])", unit: Pa m6/mol2, say: The mixing rules reduce the mixture to one fluid. }
  a: { is: "y1^2 * ai[1] + 2 * y1 * y2 * a12 + y2^2 * ai[2]", unit: Pa m6/mol2 }
  b: { is: "y1 * bi[1] + y2 * bi[2]", unit: cm3/mol }
  A: { is: a * P / (R * T)^2, say: "In SI units, both parameters come out as pure numbers." }
  B: { is: b * P / (R * T) }
  Z:
    is: solve(Z^3 - (1 - B) * Z^2 + (A - 2 * B - 3 * B^2) * Z - (A * B - B^2 - B^3) == 0, Z, B, 1 + B)
    say: One compressibility factor describes the whole mixture, and it serves for both components.
  J:
    is: A / (2 * sqrt(2) * B) * ln((Z + (1 + sqrt(2)) * B) / (Z + (1 - sqrt(2)) * B))
    say: The attractive term is common to both as well.
  w1:
    is: 2 * (y1 * ai[1] + y2 * a12) / a - bi[1] / b
    bounds: { min: -10, max: 10 }
    say: Its weight, the bracket in the formula, tells how strongly each component is attracted by the mixture around it.
  w2: { is: "2 * (y1 * a12 + y2 * ai[2]) / a - bi[2] / b", bounds: { min: -10, max: 10 } }
  phi1:
    is: exp(bi[1] / b * (Z - 1) - ln(Z - B) - w1 * J)
    symbol: '\hat\phi_1'
    say: Put the pieces together for each component.
  phi2: { is: "exp(bi[2] / b * (Z - 1) - ln(Z - B) - w2 * J)", symbol: '\hat\phi_2' }
  f2: { is: y2 * phi2 * P, unit: bar, symbol: '\hat f_2', say: The coefficient corrects the partial pressure. }
  fLewis:
    is: y2 * phiPure[2] * P
    unit: bar
    symbol: '\hat f_2^\text{Lewis}'
    say: >-
      The Lewis rule keeps the pure fluid's coefficient. Pure 2 is far denser than the mixture at this $T$ and $P$, so the
      rule overstates the attraction and the fugacity comes out low.
parts:
  a:
    ask: What are $A$ and $B$ for the mixture?
    answer: [A, B]
    tolerance: { relative: 0.005 }
    hint: The unlike pair counts twice in $a$. Put $P$ in Pa and $b$ in m³/mol.
  b:
    ask: What is the mixture's compressibility factor?
    answer: Z
    tolerance: { relative: 0.005 }
    hint: Solve the cubic by Newton's method or with a solver, starting from the ideal gas.
  c:
    ask: What is the fugacity coefficient of each component in the mixture? Give four figures.
    answer: [phi1, phi2]
    points: 3
    tolerance: { relative: 0.005 }
    hint:
      - $Z$, $B$ and $J$ are the same for both components. For $i = 1$ the sum is $y_1 a_1 + y_2 a_{12}$.
      - As a check, $\sum_i y_i \ln\hat\phi_i$ must equal $Z - 1 - \ln(Z - B) - J$.
  d:
    ask: What is the fugacity of {{mix[2]}} in the mixture, from your result and by the Lewis rule?
    answer: [f2, fLewis]
    hint: Both are a coefficient times the partial pressure. The Lewis rule assumes that mixing leaves $\phi_i$ unchanged.
mistakes:
  cross-term-once:
    instead: { a: "y1^2 * ai[1] + y1 * y2 * a12 + y2^2 * ai[2]" }
    say: The cross parameter appears twice in the double sum, as $a_{12}$ and as $a_{21}$.
  whole-mixture-coefficient:
    instead: { phi1: exp(Z - 1 - ln(Z - B) - J), phi2: exp(Z - 1 - ln(Z - B) - J) }
    say: The pure-fluid formula gives the coefficient of the mixture as a whole. Each component has its own.
  two-lost:
    instead: { w1: "(y1 * ai[1] + y2 * a12) / a - bi[1] / b", w2: "(y1 * a12 + y2 * ai[2]) / a - bi[2] / b" }
    say: Differentiating the quadratic mixing rule puts a factor of 2 before the sum over $j$.
  sum-not-divided:
    instead:
      w1: "2 * (y1 * ai[1] + y2 * a12) / '1 Pa m6/mol2' - bi[1] / b"
      w2: "2 * (y1 * a12 + y2 * ai[2]) / '1 Pa m6/mol2' - bi[2] / b"
    say: The sum over $j$ has the units of $a$, and must be divided by the mixture's $a$.
