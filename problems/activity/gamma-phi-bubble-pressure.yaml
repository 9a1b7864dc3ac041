title: Bubble pressure by the gamma–phi method
topics: [gamma-phi, poynting]
difficulty: hard
minutes: 45
# The usual Antoine sets end near 2 bar. These are the library's high-temperature sets.
components:
  hot-methanol:
    like: methanol
    antoine: { A: 10.14251, B: 1544.047, C: -37.163, log: log10, P: Pa, T: K, Tmin: 308 K, Tmax: 459 K }
  hot-ethanol:
    like: ethanol
    antoine: { A: 9.986167, B: 1449.371, C: -60.406, log: log10, P: Pa, T: K, Tmin: 309 K, Tmax: 458 K }
  hot-benzene:
    like: benzene
    antoine: { A: 9.152756, B: 1293.025, C: -41.505, log: log10, P: Pa, T: K, Tmin: 338 K, Tmax: 505 K }
  hot-toluene:
    like: toluene
    antoine: { A: 9.06112, B: 1311.222, C: -60.13, log: log10, P: Pa, T: K, Tmin: 356 K, Tmax: 526 K }
  hot-cyclohexane:
    like: cyclohexane
    antoine: { A: 9.154493, B: 1334.63, C: -32.254, log: log10, P: Pa, T: K, Tmin: 334 K, Tmax: 498 K }
  hot-heptane:
    like: n-heptane
    antoine: { A: 9.118013, B: 1322.079, C: -50.149, log: log10, P: Pa, T: K, Tmin: 325 K, Tmax: 483 K }
given:
  mix:
    component:
      - [hot-methanol, hot-benzene]
      - [hot-ethanol, hot-benzene]
      - [hot-ethanol, hot-toluene]
      - [hot-ethanol, hot-cyclohexane]
      - [hot-ethanol, hot-heptane]
  T: { from: 110, to: 130, step: 1, unit: °C }
  x1: { from: 0.25, to: 0.65, step: 0.01 }
  gamma:
    is: "activityCoefficients(builtInActivityModel('wilson', mix), [x1, 1 - x1], T)"
    decimals: 3
    symbol: '\gamma_i'
  Psat: { is: "vaporPressure(mix, T)", unit: bar, decimals: 3, symbol: 'P_i^\text{sat}' }
  # Rackett's equation takes the stored volume up to T.
  vL:
    is: mix.liquidVolume * mix.Zc^((1 - T / mix.Tc)^(2 / 7) - (1 - mix.liquidVolumeT / mix.Tc)^(2 / 7))
    unit: cm3/mol
    decimals: 1
    symbol: v_i^L
  virial: { is: "secondVirialMatrix(mix, T)", unit: cm3/mol }
  B11: { is: "virial[1][1]", unit: cm3/mol, decimals: 0 }
  B22: { is: "virial[2][2]", unit: cm3/mol, decimals: 0 }
  B12: { is: "secondVirialMatrix(mix, T, [[0, 0.12], [0.12, 0]])[1][2]", unit: cm3/mol, decimals: 0 }
require:
  - abs(P / P0 - 1) > 0.006
tables:
  data: { rows: mix, columns: [gamma, Psat, vL] }
statement: |
  The reboiler of a pressurized column holds {{mix[1]}} (1) and {{mix[2]}} (2) at {{T}}, with $x_1 = {{x1}}$. At its
  bubble pressure the vapor is no longer an ideal gas, so use

  $$y_i\,\hat\phi_i\,P = x_i\,\gamma_i\,\phi_i^\text{sat} P_i^\text{sat}\,\mathcal{P}_i$$

  where $\mathcal{P}_i$ is the Poynting factor of an incompressible liquid. These estimates hold for this liquid and
  temperature, whatever the pressure:

  {{data}}

  The vapor follows $Z = 1 + BP/RT$, with $B_{11} = {{B11}}$, $B_{22} = {{B22}}$ and $B_{12} = {{B12}}$, so that

  $$\ln\hat\phi_1 = \frac{P}{RT}\,(B_{11} + y_2^2\,\delta_{12}) \qquad \ln\hat\phi_2 = \frac{P}{RT}\,(B_{22} + y_1^2\,\delta_{12})$$

  with $\delta_{12} = 2B_{12} - B_{11} - B_{22}$. Make a first estimate and correct it once. Give four significant figures.
steps:
  x2: { is: 1 - x1, say: The mole fractions of the liquid sum to 1. }
  P0:
    is: x1 * gamma[1] * Psat[1] + x2 * gamma[2] * Psat[2]
    unit: bar
    symbol: "P'"
    say: The corrections depend on the unknown $P$ and $y_1$, so start with all of them equal to 1.
  y0: { is: "x1 * gamma[1] * Psat[1] / P0", symbol: "y_1'" }
  phiSat:
    is: "[exp(B11 * Psat[1] / (R * T)), exp(B22 * Psat[2] / (R * T))]"
    symbol: '\phi_i^\text{sat}'
    say: Each belongs to a pure vapor at its own vapor pressure, so it never changes in the iteration.
  poynting:
    is: exp(vL * (P0 - Psat) / (R * T))
    symbol: '\mathcal{P}_i'
    say: The Poynting factor takes each pure liquid from its vapor pressure to the pressure of the mixture.
  delta12:
    is: 2 * B12 - B11 - B22
    unit: cm3/mol
    say: This measures how far the vapor is from an ideal mixture of real gases.
  phi1:
    is: exp(P0 * (B11 + (1 - y0)^2 * delta12) / (R * T))
    symbol: '\hat\phi_1'
    say: The coefficients in the mixture are taken at the total pressure and the vapor's composition.
  phi2: { is: exp(P0 * (B22 + y0^2 * delta12) / (R * T)), symbol: '\hat\phi_2' }
  p1:
    is: x1 * gamma[1] * phiSat[1] * Psat[1] * poynting[1] / phi1
    unit: bar
    say: Solve the equilibrium relation for each $p_i = y_i P$. Much of $\hat\phi_i$ cancels against $\phi_i^\text{sat}$.
  p2: { is: "x2 * gamma[2] * phiSat[2] * Psat[2] * poynting[2] / phi2", unit: bar }
  P:
    is: p1 + p2
    unit: bar
    say: Further passes, each starting from the last, would move the pressure by a small fraction of this correction.
  y1: { is: p1 / P, say: The vapor is corrected with it. }
parts:
  a:
    ask: What first estimates $P'$ and $y_1'$ does modified Raoult's law give for the bubble point?
    answer: [P0, y0]
    tolerance: { relative: 0.003 }
    hint: Keep the activity coefficients, and set every other correction to 1.
  b:
    ask: For each component, what is $\phi_i^\text{sat}$, and what is the Poynting factor at $P'$?
    answer: [phiSat, poynting]
    rows: mix
    points: 2
    tolerance: [{ absolute: 0.002 }, { absolute: 0.0007 }]
    hint:
      - 'For a pure gas $\ln\phi = BP/RT$. At which pressure is the vapor saturated?'
      - '$\ln\mathcal{P}_i = v_i^L (P - P_i^\text{sat})/RT$, and $R = 83.14\ \mathrm{cm^3\,bar/(mol\,K)}$.'
  c:
    ask: What are the fugacity coefficients in the vapor mixture, at $P'$ and $y_1'$?
    answer: [phi1, phi2]
    points: 2
    tolerance: { absolute: 0.002 }
    hint: Find $\delta_{12}$ first. It is multiplied by the square of the other component's mole fraction.
  d:
    ask: With the factors from (b) and (c), and no further iteration, what are the corrected bubble pressure and $y_1$?
    answer: [P, y1]
    points: 2
    tolerance: { relative: 0.004 }
    hint: Solve the equilibrium relation for $y_i P$, and add the two.
mistakes:
  saturation-at-total-pressure:
    instead: { phiSat: "[exp(B11 * P0 / (R * T)), exp(B22 * P0 / (R * T))]" }
    say: $\phi_i^\text{sat}$ is taken at the component's own vapor pressure, not at the pressure of the mixture.
  poynting-from-zero:
    instead: { poynting: exp(vL * P0 / (R * T)) }
    say: The Poynting integral starts at the vapor pressure, not at zero.
  lewis-rule:
    instead: { phi1: exp(B11 * P0 / (R * T)), phi2: exp(B22 * P0 / (R * T)) }
    say: Those are the coefficients of the pure vapors. The term in $\delta_{12}$ accounts for the unlike pairs.
  no-phi-sat:
    instead: { p1: "p1 / phiSat[1]", p2: "p2 / phiSat[2]" }
    say: If the vapor mixture is not ideal, nor are the pure saturated vapors. Keep $\phi_i^\text{sat}$ on the liquid's side.
