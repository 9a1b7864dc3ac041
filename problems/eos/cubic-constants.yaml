title: Constants of a cubic equation and the pressure in a vessel
topics: [cubic-constants]
difficulty: easy
minutes: 20
given:
  gas:
    {
      component:
        [
          methane,
          ethane,
          ethylene,
          propane,
          propylene,
          isobutane,
          n-butane,
          carbon-dioxide,
          hydrogen-sulfide,
          krypton,
          xenon,
          ammonia,
        ],
    }
  eos:
    implied: [u, w, k]
    oneOf:
      - name: Soave–Redlich–Kwong
        denominator: v(v + b)
        polynomial: '0.480 + 1.574\,\omega - 0.176\,\omega^2'
        OmegaA: 0.42748
        OmegaB: 0.08664
        k: [0.480, 1.574, 0.176]
        u: 1
        w: 0
      - name: Peng–Robinson
        denominator: v^2 + 2bv - b^2
        polynomial: '0.37464 + 1.54226\,\omega - 0.26992\,\omega^2'
        OmegaA: 0.45724
        OmegaB: 0.07780
        k: [0.37464, 1.54226, 0.26992]
        u: 2
        w: 1
  OmegaA: { is: eos.OmegaA, decimals: 5, symbol: '\Omega_a' }
  OmegaB: { is: eos.OmegaB, decimals: 5, symbol: '\Omega_b' }
  Tc: { is: gas.Tc, unit: K, decimals: 1, symbol: T_c }
  Pc: { is: gas.Pc, unit: bar, digits: 4, symbol: P_c }
  omega: { is: gas.omega, decimals: 3 }
  temperatureAim: { from: 1.1, to: 1.45, step: 0.01 }
  volumeAim: { from: 1.8, to: 4, step: 0.1 }
  T: { is: temperatureAim * Tc, unit: K, decimals: 0 }
  V: { from: 10, to: 80, step: 5, unit: L }
  n: { is: V / (volumeAim * gas.Vc), unit: mol, digits: 3 }
tables:
  constants: { rows: gas, columns: [Tc, Pc, omega] }
statement: |
  A test vessel of {{V}} is charged with {{n}} of {{gas}} and brought to {{T}}. Predict its pressure with the
  {{eos.name}} equation:

  $$P = \frac{RT}{v - b} - \frac{a_c\,\alpha}{ {{eos.denominator}} } \qquad a_c = \Omega_a \frac{R^2T_c^2}{P_c} \qquad b = \Omega_b \frac{RT_c}{P_c}$$

  Here $\Omega_a = {{OmegaA}}$, $\Omega_b = {{OmegaB}}$ and $\alpha = \left[1 + \kappa\left(1 - \sqrt{T_r}\right)\right]^2$, with
  $\kappa = {{eos.polynomial}}$.

  {{constants}}
steps:
  b:
    is: OmegaB * R * Tc / Pc
    unit: cm3/mol
    say: >-
      Both constants come from making the critical isotherm flat, with an inflection, at the critical point. The covolume
      $b$ is the least volume that a mole can be squeezed into.
  ac:
    is: OmegaA * R^2 * Tc^2 / Pc
    unit: Pa m6/mol2
    symbol: a_c
    say: This measures the attraction between molecules at the critical temperature.
  kappa:
    is: eos.k[1] + eos.k[2] * omega - eos.k[3] * omega^2
    formula: 'k_1 + k_2\,\omega - k_3\,\omega^2'
    say: The polynomial in the acentric factor was fitted to vapor pressures, and belongs to this equation alone.
  Tr: { is: T / Tc, symbol: T_r, say: The gas is above its critical temperature. }
  alpha:
    is: (1 + kappa * (1 - sqrt(Tr)))^2
    say: The factor is 1 at the critical temperature, and weakens the attraction above it.
  v: { is: V / n, unit: cm3/mol, say: The equation is written for one mole. }
  D:
    is: v^2 + eos.u * b * v - eos.w * b^2
    unit: m6/mol2
    say: The attraction term's denominator, ${{eos.denominator}}$, is this general form with $u = {{eos.u}}$ and $w = {{eos.w}}$.
  P:
    is: R * T / (v - b) - ac * alpha / D
    unit: bar
    say: The molecules' size raises the pressure above the ideal gas's, and their attraction lowers it.
parts:
  a:
    ask: What is $b$?
    answer: b
    hint: With $R$ in J/(mol K) and $P_c$ in Pa, it comes out in m³/mol.
  b:
    ask: What is $a_c$?
    answer: ac
    hint: Use SI units throughout. Both $R$ and $T_c$ are squared, but $P_c$ is not.
  c:
    ask: What is $\alpha$ at the vessel's temperature?
    answer: alpha
    tolerance: { relative: 0.003 }
    hint: Find $\kappa$ and $T_r = T/T_c$ first. Mind the square root inside and the square outside.
  d:
    ask: What is the pressure in the vessel?
    answer: P
    points: 2
    hint: Find the molar volume. The equation then gives the pressure with no iteration.
mistakes:
  redlich-kwong-power:
    instead: { ac: OmegaA * R^2 * Tc^2 * sqrt(Tc / '1 K') / Pc }
    say: The power 2.5 of $T_c$ belongs to the original Redlich–Kwong equation only.
  not-squared:
    instead: { alpha: 1 + kappa * (1 - sqrt(Tr)) }
    say: That is the square root of $\alpha$.
  no-square-root:
    instead: { alpha: (1 + kappa * (1 - Tr))^2 }
    say: It is the square root of the reduced temperature that goes into $\alpha$.
  ideal-gas:
    instead: { P: R * T / v }
    say: That is the pressure of an ideal gas. This gas is too dense for that.
