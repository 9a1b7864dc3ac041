title: Fugacities in a binary gas from virial coefficients
topics: [mixture-fugacity-virial, mixing-rules]
difficulty: medium
minutes: 25
given:
  mix:
    component:
      - [methane, propane]
      - [methane, n-butane]
      - [methane, isobutane]
      - [nitrogen, propane]
      - [nitrogen, ethane]
      - [nitrogen, propylene]
      - [nitrogen, n-butane]
      - [argon, propane]
  TrAim: { from: 1, to: 1.1, step: 0.005 }
  PrAim: { from: 0.45, to: 0.7, step: 0.01 }
  y1: { from: 0.45, to: 0.75, step: 0.01 }
  T: { is: "mix[2].Tc * TrAim", unit: K, decimals: 0 }
  P: { is: "mix[2].Pc * PrAim", unit: bar, decimals: 0 }
  B11: { is: "secondVirialMatrix(mix, T)[1][1]", unit: cm3/mol, decimals: 1 }
  B12: { is: "secondVirialMatrix(mix, T)[1][2]", unit: cm3/mol, decimals: 1 }
  B22: { is: "secondVirialMatrix(mix, T)[2][2]", unit: cm3/mol, decimals: 1 }
require:
  - abs(phi1 - 1) > 0.0025
tables:
  coefficients: { columns: [B11, B12, B22] }
statement: |
  The feed to an adsorber is a gas of {{mix[1]}} (1) and {{mix[2]}} (2) with $y_1 = {{y1}}$, at {{T}} and {{P}}. The loading
  of the bed depends on the fugacity of component 2. A correlation gives these second virial coefficients at {{T}}:

  {{coefficients}}

  The mixture and both pure gases follow $Z = 1 + BP/RT$. For a component of the mixture this leads to

  $$\ln\hat\phi_i = \Bigl(2\sum_j y_j B_{ij} - B\Bigr)\frac{P}{RT}$$

  where $B$ is the mixture's coefficient. Take $R = 83.14$ cm³ bar/(mol K).
steps:
  y2: { is: 1 - y1 }
  B:
    is: y1^2 * B11 + 2 * y1 * y2 * B12 + y2^2 * B22
    unit: cm3/mol
    bounds: { min: -2000, max: 2000 }
    say: Each kind of pair counts as often as it occurs, and an unlike pair can be picked in two ways.
  mean1:
    is: y1 * B11 + y2 * B12
    unit: cm3/mol
    symbol: S_1
    bounds: { min: -2000, max: 2000 }
    say: The sum $S_i = \sum_j y_j B_{ij}$ averages over the partners that a molecule of $i$ can meet.
  mean2: { is: y1 * B12 + y2 * B22, unit: cm3/mol, symbol: S_2, bounds: { min: -2000, max: 2000 } }
  phi1:
    is: exp((2 * mean1 - B) * P / (R * T))
    symbol: '\hat\phi_1'
    say: The light component's coefficient may exceed 1.
  phi2:
    is: exp((2 * mean2 - B) * P / (R * T))
    symbol: '\hat\phi_2'
    say: The heavy component attracts its partners more strongly, so its coefficient is the lower.
  f2:
    is: y2 * phi2 * P
    unit: bar
    symbol: '\hat f_2'
    say: The coefficient corrects the partial pressure.
  fLewis:
    is: y2 * exp(B22 * P / (R * T)) * P
    unit: bar
    symbol: '\hat f_2^\text{Lewis}'
    say: >-
      The Lewis rule uses the coefficient of pure 2 at the same $T$ and total $P$. It surrounds each heavy molecule with
      others of its kind, so it overstates the attraction and the fugacity comes out low.
parts:
  a:
    ask: What is the second virial coefficient of the mixture?
    answer: B
    hint: It is quadratic in composition, $B = \sum_i\sum_j y_i y_j B_{ij}$.
  b:
    ask: What is the fugacity coefficient of each component in the mixture? Give four figures.
    answer: [phi1, phi2]
    points: 2
    tolerance: { relative: 0.002 }
    hint: For $i = 1$ the sum is $y_1 B_{11} + y_2 B_{12}$.
  c:
    ask: What is the fugacity of {{mix[2]}} in the feed?
    answer: f2
    tolerance: { relative: 0.005 }
    hint: In an ideal gas it would be the partial pressure.
  d:
    ask: What would the Lewis rule (an ideal solution of real gases) give for that fugacity?
    answer: fLewis
    tolerance: { relative: 0.005 }
    hint: The rule is $\hat f_i = y_i f_i$, where $f_i$ is for the pure gas at the mixture's temperature and pressure.
mistakes:
  cross-term-once:
    instead: { B: y1^2 * B11 + y1 * y2 * B12 + y2^2 * B22 }
    say: The cross coefficient appears twice in the double sum, as $B_{12}$ and as $B_{21}$.
  linear-average:
    instead: { B: y1 * B11 + y2 * B22 }
    say: A mole-fraction average of the pure coefficients ignores what $B_{12}$ says about unlike pairs.
  no-mole-fraction:
    instead: { f2: phi2 * P, fLewis: exp(B22 * P / (R * T)) * P }
    say: A component's fugacity is proportional to its mole fraction, which you have left out.
  lewis-at-partial-pressure:
    instead: { fLewis: y2 * exp(B22 * y2 * P / (R * T)) * P }
    say: The Lewis rule takes the pure gas at the total pressure, not at its partial pressure.
