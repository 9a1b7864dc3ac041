title: Enthalpy and entropy of compression from residual properties
topics: [residual-properties]
difficulty: hard
minutes: 40
given:
  gas: { component: [ethane, ethylene, propane, propylene, carbon-dioxide, hydrogen-sulfide, ammonia] }
  a: { is: 27 * (R * gas.Tc)^2 / (64 * gas.Pc), unit: Pa m6/mol2, digits: 4 }
  b: { is: R * gas.Tc / (8 * gas.Pc), unit: cm3/mol, digits: 4 }
  T1: { from: 285, to: 310, step: 5, unit: K }
  P1: { value: 1, unit: bar }
  aboveCritical: { from: 110, to: 170, step: 2, unit: K, difference: true }
  volumeAim: { from: 6, to: 14, step: 0.25 }
  T2: { is: gas.Tc + aboveCritical, unit: K, decimals: 0 }
  v2: { is: volumeAim * b, unit: cm3/mol, digits: 3 }
  c1: { is: "(heatCapacity(gas, T2) - heatCapacity(gas, T1)) / (T2 - T1)", unit: J/(mol K2), digits: 3 }
  c0: { is: "idealGasEnthalpyChange(gas, T1, T2) / (T2 - T1) - c1 * (T1 + T2) / 2", unit: J/(mol K), decimals: 2 }
require:
  - dh > '1500 J/mol'
  - abs(ds) > '4 J/(mol K)'
tables:
  constants: { rows: gas, columns: [a, b, c0, c1] }
statement: |
  An intercooled compressor takes in {{gas}} at {{T1}} and {{P1}} (state 1), where it is an ideal gas. It delivers it at
  {{T2}} with a molar volume of {{v2}} (state 2). Model it with the van der Waals equation, $P = RT/(v - b) - a/v^2$,
  and an ideal-gas heat capacity that is fitted over this range as $C_p = c_0 + c_1T$.

  {{constants}}

  A residual property is that of the real gas less that of the ideal gas at the same temperature and pressure:

  $$h^R = RT(Z - 1) + \int_\infty^v \left[T\left(\frac{\partial P}{\partial T}\right)_v - P\right]dv$$

  $$s^R = R\ln Z + \int_\infty^v \left[\left(\frac{\partial P}{\partial T}\right)_v - \frac{R}{v}\right]dv$$
steps:
  P2:
    is: R * T2 / (v2 - b) - a / v2^2
    unit: bar
    say: The equation is explicit in pressure, so no iteration is needed.
  Z: { is: P2 * v2 / (R * T2), say: Both residual properties need the compressibility factor. }
  hR:
    is: R * T2 * (Z - 1) - a / v2
    unit: J/mol
    symbol: h^R
    say: >-
      Here $(\partial P/\partial T)_v = R/(v - b)$, so the first integrand is $a/v^2$. Its integral, $-a/v$, is the
      residual internal energy.
  sR:
    is: R * ln(Z) + R * ln(1 - b / v2)
    unit: J/(mol K)
    symbol: s^R
    say: The second integrand is $R/(v - b) - R/v$, whose integral $R\ln(1 - b/v)$ vanishes at infinite volume.
  dhIdeal:
    is: c0 * (T2 - T1) + c1 / 2 * (T2^2 - T1^2)
    unit: J/mol
    symbol: '\Delta h^\text{ig}'
    say: Take the gas to the final temperature and pressure as an ideal gas, whose enthalpy depends on temperature alone.
  dh:
    is: dhIdeal + hR
    unit: J/mol
    symbol: '\Delta h'
    say: Then turn it into the real gas. State 1 is ideal, so it has no residual to subtract.
  dsIdeal:
    is: c0 * ln(T2 / T1) + c1 * (T2 - T1) - R * ln(P2 / P1)
    unit: J/(mol K)
    symbol: '\Delta s^\text{ig}'
    say: The entropy of an ideal gas depends on pressure as well as on temperature.
  ds:
    is: dsIdeal + sR
    unit: J/(mol K)
    symbol: '\Delta s'
    say: Add the residual as before. The entropy of the gas can fall because the intercoolers take heat out of it.
parts:
  a:
    ask: What is the pressure in state 2?
    answer: P2
    tolerance: { relative: 0.005 }
    hint: Put both volumes in m³/mol.
  b:
    ask: What is the residual enthalpy in state 2?
    answer: hR
    points: 2
    hint:
      - Differentiate the equation of state at constant volume. Most of the integrand then cancels.
      - The integral starts at infinite volume, which sets its sign. Find $Z$ from $P$, $v$ and $T$.
  c:
    ask: What is the residual entropy in state 2?
    answer: sR
    points: 2
    hint: The integral gives two logarithms. Combine them before you take the limit of infinite volume.
  d:
    ask: What is the change in molar enthalpy, $h_2 - h_1$?
    answer: dh
    hint: Go from state 1 to state 2 as an ideal gas, then correct the end that is not ideal.
  e:
    ask: What is the change in molar entropy, $s_2 - s_1$?
    answer: ds
    hint: Follow the same path. The ideal gas's entropy changes with both temperature and pressure.
mistakes:
  internal-energy:
    instead: { hR: -a / v2 }
    say: The integral alone is the residual internal energy. Enthalpy has a $Pv$ term as well.
  same-volume:
    instead: { sR: R * ln(1 - b / v2) }
    say: That compares with the ideal gas at the same volume. The residual here is at the same pressure.
  residual-subtracted:
    instead: { dh: dhIdeal - hR, ds: dsIdeal - sR }
    say: A residual is real less ideal, so that of the final state is added to the ideal gas's change.
  no-pressure-term:
    instead: { dsIdeal: c0 * ln(T2 / T1) + c1 * (T2 - T1) }
    say: Even an ideal gas changes in entropy when it is compressed.
