title: Volume and residual enthalpy from the Lee–Kesler tables
topics: [lee-kesler, residual-properties]
difficulty: medium
minutes: 30
given:
  gas: { component: [ethane, ethylene, propane, propylene, isobutane, n-butane, carbon-dioxide, hydrogen-sulfide] }
  Tc: { is: gas.Tc, unit: K, decimals: 1, symbol: T_c }
  Pc: { is: gas.Pc, unit: bar, digits: 4, symbol: P_c }
  omega: { is: gas.omega, decimals: 3 }
  TrEnds: { oneOf: [[1.15, 1.2], [1.2, 1.3], [1.3, 1.4], [1.4, 1.5]] }
  PrEnds: { oneOf: [[0.8, 1.0], [1.0, 1.2], [1.2, 1.5], [1.5, 2.0]] }
  temperatureAim: { from: 0.2, to: 0.8, step: 0.05 }
  pressureAim: { from: 0.2, to: 0.8, step: 0.05 }
  T: { is: "Tc * (TrEnds[1] + temperatureAim * (TrEnds[2] - TrEnds[1]))", unit: K, decimals: 0 }
  P: { is: "Pc * (PrEnds[1] + pressureAim * (PrEnds[2] - PrEnds[1]))", unit: bar, decimals: 1 }
  TrRow: { is: "[TrEnds[1], TrEnds[1], TrEnds[2], TrEnds[2]]", decimals: 2, symbol: 'T_r^\text{tab}' }
  PrRow: { is: "[PrEnds[1], PrEnds[2], PrEnds[1], PrEnds[2]]", decimals: 2, symbol: 'P_r^\text{tab}' }
  Z0Row: { is: "leeKesler(TrRow, PrRow, 0).simple.Z", decimals: 4, symbol: "Z^{(0)}" }
  Z1Row: { is: "leeKesler(TrRow, PrRow, 0).deviation.Z", decimals: 4, symbol: "Z^{(1)}" }
  H0Row: { is: "leeKesler(TrRow, PrRow, 0).simple.HRoverRTc", decimals: 3, symbol: "H^{(0)}" }
  H1Row: { is: "leeKesler(TrRow, PrRow, 0).deviation.HRoverRTc", decimals: 3, symbol: "H^{(1)}" }
tables:
  constants: { rows: gas, columns: [Tc, Pc, omega] }
  excerpt: { columns: [{ is: TrRow, symbol: T_r }, { is: PrRow, symbol: P_r }, Z0Row, Z1Row, H0Row, H1Row] }
statement: |
  A compressor delivers {{gas}} at {{T}} and {{P}}.

  {{constants}}

  In the Lee–Kesler correlation, $Z = Z^{(0)} + \omega Z^{(1)}$ and $h^R/(RT_c) = H^{(0)} + \omega H^{(1)}$, where the
  residual enthalpy $h^R$ is that of the real gas less that of the ideal gas at the same temperature. Interpolate
  linearly, in both $T_r$ and $P_r$, between these entries of its tables:

  {{excerpt}}
steps:
  Tr: { is: T / Tc, symbol: T_r, say: The tables serve every fluid because they are in reduced variables. }
  Pr: { is: P / Pc, symbol: P_r, say: Reduce the pressure in the same way. }
  t:
    is: (Tr - TrRow[1]) / (TrRow[3] - TrRow[1])
    say: Find how far the state lies from the lower tabulated temperature to the higher.
  p: { is: "(Pr - PrRow[1]) / (PrRow[2] - PrRow[1])", say: Do the same for the pressure. }
  w:
    is: "[(1 - t) * (1 - p), (1 - t) * p, t * (1 - p), t * p]"
    digits: 4
    say: Interpolating in one variable and then in the other comes to weighting the four rows like this.
  Z0: { is: sum(w * Z0Row), symbol: "Z^{(0)}", say: "This is the value for a simple fluid, such as argon." }
  Z1: { is: sum(w * Z1Row), symbol: "Z^{(1)}", say: This is the correction per unit of acentric factor. }
  Z: { is: Z0 + omega * Z1, say: Combine the two for this gas. }
  v: { is: Z * R * T / P, unit: cm3/mol, say: The definition of $Z$ gives the volume. }
  H0: { is: sum(w * H0Row), symbol: "H^{(0)}", say: The same weights serve for the enthalpy. }
  H1: { is: sum(w * H1Row), symbol: "H^{(1)}", say: They serve for its correction too. }
  hR:
    is: R * Tc * (H0 + omega * H1)
    unit: J/mol
    symbol: h^R
    say: The tables are scaled by the critical temperature. Attraction puts the real gas below the ideal gas in enthalpy.
parts:
  a:
    ask: Find the reduced temperature and pressure, to four figures.
    answer: [Tr, Pr]
    tolerance: { relative: 0.004 }
    hint: Divide each by its critical value.
  b:
    ask: What is the compressibility factor, to three decimals?
    answer: Z
    points: 2
    tolerance: { absolute: 0.003 }
    hint:
      - Interpolate in $P_r$ at each of the two temperatures, then between those results in $T_r$.
      - Do that for both columns of $Z$, and combine them with the acentric factor.
  c:
    ask: What is the molar volume?
    answer: v
    hint: "$Pv = ZRT$. With $P$ in Pa, the volume comes out in m³/mol."
  d:
    ask: What is the residual enthalpy?
    answer: hR
    points: 2
    hint: Interpolate the last two columns in the same way, and check which temperature scales them.
mistakes:
  simple-fluid:
    instead: { Z: Z0 }
    say: That is the value for a simple fluid. Add the correction for the acentric factor.
  no-acentric-factor:
    instead: { Z: Z0 + Z1 }
    say: The correction is to be multiplied by the acentric factor.
  scaled-by-temperature:
    instead: { hR: R * T * (H0 + omega * H1) }
    say: The tabulated enthalpy is divided by $RT_c$, not by $RT$.
  ideal-gas:
    instead: { v: R * T / P }
    say: That is the volume of an ideal gas.
