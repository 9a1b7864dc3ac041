title: A cross virial coefficient from infinite dilution
topics: [mixture-fugacity-virial, mixing-rules]
difficulty: hard
minutes: 35
given:
  mix:
    component:
      - [methane, ethane]
      - [methane, propane]
      - [methane, propylene]
      - [methane, n-butane]
      - [nitrogen, ethane]
      - [nitrogen, ethylene]
      - [nitrogen, propane]
      - [argon, ethane]
      - [carbon-monoxide, ethylene]
  TrAim: { from: 1, to: 1.12, step: 0.005 }
  departureAim: { from: -0.17, to: -0.12, step: 0.005 }
  y1: { from: 0.15, to: 0.35, step: 0.01 }
  T: { is: "mix[2].Tc * TrAim", unit: K, decimals: 0 }
  B11: { is: "pitzerAbbott(mix[1], T).B", unit: cm3/mol, decimals: 1 }
  B22: { is: "pitzerAbbott(mix[2], T).B", unit: cm3/mol, decimals: 1 }
  P: { is: departureAim * R * T / B22, unit: bar, decimals: 0 }
  phiInf:
    is: "virialDensityMixture(T, P, [0, 1], secondVirialMatrix(mix, T)).phi[1]"
    decimals: 3
    symbol: '\hat\phi_1^\infty'
require:
  - abs(phi1 - 1) > 0.004
statement: |
  In a simulated experiment at {{T}} and {{P}}, a trace of {{mix[1]}} (1) in gaseous {{mix[2]}} (2) has the fugacity
  coefficient $\hat\phi_1^\infty = {{phiInf}}$. Use this one result to predict the behavior of a richer mixture, with
  $y_1 = {{y1}}$, at the same temperature and pressure.

  The pure gases have $B_{11} = {{B11}}$ and $B_{22} = {{B22}}$. Use the density form of the virial equation throughout:

  $$Z = \frac{Pv}{RT} = 1 + \frac{B}{v}, \qquad \ln\hat\phi_i = \frac{2}{v}\sum_j y_j B_{ij} - \ln Z$$

  Here $B$, $v$ and $Z$ belong to the gas as a whole. Take $R = 83.14$ cm³ bar/(mol K).
steps:
  Z2:
    is: (1 + sqrt(1 + 4 * B22 * P / (R * T))) / 2
    say: >-
      At infinite dilution the gas is pure 2. With $v = ZRT/P$ the equation of state becomes $Z^2 - Z - BP/RT = 0$, and
      the root that tends to 1 at low pressure is the physical one.
  v2: { is: Z2 * R * T / P, unit: cm3/mol }
  B12:
    is: v2 / 2 * ln(phiInf * Z2)
    unit: cm3/mol
    bounds: { min: -2000, max: 2000 }
    say: >-
      A trace molecule meets only molecules of 2, so $\ln\hat\phi_1^\infty = 2B_{12}/v_2 - \ln Z_2$. The unlike pairs
      attract, although $\hat\phi_1^\infty$ is above 1.
  y2: { is: 1 - y1 }
  B:
    is: y1^2 * B11 + 2 * y1 * y2 * B12 + y2^2 * B22
    unit: cm3/mol
    bounds: { min: -2000, max: 2000 }
    say: The three coefficients depend on temperature alone, so they hold at any composition.
  Z:
    is: (1 + sqrt(1 + 4 * B * P / (R * T))) / 2
    say: The richer mixture has its own compressibility factor and volume.
  v: { is: Z * R * T / P, unit: cm3/mol }
  mean1:
    is: y1 * B11 + y2 * B12
    unit: cm3/mol
    symbol: S_1
    bounds: { min: -2000, max: 2000 }
    say: The sum $S_i = \sum_j y_j B_{ij}$ averages over the partners that a molecule of $i$ can meet.
  mean2: { is: y1 * B12 + y2 * B22, unit: cm3/mol, symbol: S_2, bounds: { min: -2000, max: 2000 } }
  phi1:
    is: exp(2 * mean1 / v - ln(Z))
    symbol: '\hat\phi_1'
    say: Both components share the $v$ and $Z$ of the mixture.
  phi2: { is: exp(2 * mean2 / v - ln(Z)), symbol: '\hat\phi_2' }
parts:
  a:
    ask: What is the compressibility factor of the gas in the experiment?
    answer: Z2
    tolerance: { relative: 0.003 }
    hint: A trace does not change the gas as a whole. Eliminate $v$ to get a quadratic in $Z$.
  b:
    ask: What is the cross coefficient $B_{12}$?
    answer: B12
    points: 2
    tolerance: { relative: 0.015 }
    hint:
      - Let $y_1 \to 0$ in the expression for $\ln\hat\phi_1$.
      - The two logarithms partly cancel, so keep at least four figures in $Z$.
  c:
    ask: What is the second virial coefficient of the richer mixture?
    answer: B
    hint: $B = \sum_i\sum_j y_i y_j B_{ij}$.
  d:
    ask: What is the fugacity coefficient of each component in that mixture? Give four figures.
    answer: [phi1, phi2]
    points: 2
    tolerance: { relative: 0.003 }
    hint: Solve for $Z$ and $v$ again, with the mixture's $B$.
mistakes:
  pressure-series:
    instead: { Z2: 1 + B22 * P / (R * T), Z: 1 + B * P / (R * T) }
    say: $Z = 1 + BP/RT$ is the pressure form. At this density it differs from the density form that you were asked to use.
  no-ln-z:
    instead: { B12: v2 / 2 * ln(phiInf) }
    say: The term $-\ln Z$ does not vanish at infinite dilution, because the solvent gas is not ideal.
  solvent-volume-kept:
    instead: { Z: Z2 }
    say: The richer mixture does not have the $Z$ and $v$ of pure component 2. Find them again.
