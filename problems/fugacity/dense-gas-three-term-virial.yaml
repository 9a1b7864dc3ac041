title: Fugacity of a dense gas from the three-term virial equation
topics: [fugacity-virial, virial]
difficulty: hard
minutes: 35
given:
  gas: { component: [methane, ethane, propane, ethylene, propylene, carbon-dioxide, nitrous-oxide, krypton, xenon] }
  TrAim: { from: 1.05, to: 1.16, step: 0.005 }
  densityAim: { from: 0.42, to: 0.6, step: 0.01 }
  T: { is: gas.Tc * TrAim, unit: K, decimals: 0 }
  Tr: { is: T / gas.Tc }
  B: { is: "pitzerAbbott(gas, T).B", unit: cm3/mol, decimals: 1 }
  # The correlation of Orbey and Vera.
  C:
    is: >-
      (R * gas.Tc / gas.Pc)^2 * (0.01407 + 0.02432 / Tr - 0.00313 / Tr^10.5
      + gas.omega * (-0.02676 + 0.05539 / Tr^2.7 - 0.00242 / Tr^10.5))
    unit: cm6/mol2
    digits: 3
  vAim: { is: gas.Vc / densityAim, unit: cm3/mol }
  P: { is: R * T / vAim * (1 + B / vAim + C / vAim^2), unit: bar, decimals: 0 }
variables:
  v: { from: 150, to: 600, unit: cm3/mol }
statement: |
  A storage vessel holds {{gas}} at {{T}} and {{P}}, above its critical temperature. At such a density it is
  safer to keep the third term of the virial equation:

  $$Z = \frac{Pv}{RT} = 1 + \frac{B}{v} + \frac{C}{v^2}$$

  At this temperature, correlations give $B = {{B}}$ and $C = {{C}}$. For an equation written in the molar volume, the
  fugacity coefficient follows from

  $$\ln\phi = I + Z - 1 - \ln Z, \qquad I = \int_v^\infty \frac{Z - 1}{v}\,dv$$

  Take $R = 83.14$ cm³ bar/(mol K).
steps:
  integral:
    is: B / v + C / (2 * v^2)
    symbol: I
    say: The integrand is $B/v^2 + C/v^3$, and both of its integrals vanish at infinite volume.
  volume:
    is: "solve(P * volume / (R * T) == 1 + B / volume + C / volume^2, volume, 0.3 * R * T / P, R * T / P)"
    unit: cm3/mol
    symbol: v
    say: The volume is on both sides of the equation of state. Start from the ideal-gas volume and iterate.
  Z: { is: P * volume / (R * T), say: The gas takes up much less room than an ideal gas would. }
  phi:
    is: exp(B / volume + C / (2 * volume^2) + Z - 1 - ln(Z))
    say: Evaluate the integral at that volume, and add the terms in $Z$.
  phiTwoTerm:
    is: exp(B * P / (R * T))
    symbol: '\phi^\text{est}'
    say: >-
      The two-term pressure series gives $\ln\phi = BP/RT$. It misses $\phi$ by less than it misses $Z$, because the
      integral includes the low pressures, where the series is good.
parts:
  a:
    ask: Carry out the integral $I$. Give it in terms of $B$, $C$ and $v$.
    answer: integral
    constants: [B, C]
    hint: Put the series in for $Z - 1$ and integrate term by term. Mind the order of the limits.
  b:
    ask: What is the molar volume of the gas in the vessel?
    answer: volume
    points: 2
    hint:
      - Write $v = (RT/P)(1 + B/v + C/v^2)$, and start from $v = RT/P$.
      - Substitution converges slowly here. Go on until the fourth figure stops changing, or use a solver.
  c:
    ask: What is its fugacity coefficient?
    answer: phi
    points: 2
    tolerance: { relative: 0.004 }
    hint: You need $Z$ at the volume that you found, as well as $I$.
  d:
    ask: What fugacity coefficient would the simpler equation $Z = 1 + BP/RT$ give?
    answer: phiTwoTerm
    tolerance: { relative: 0.004 }
    hint: This equation is written in the pressure, so use $\ln\phi = \int_0^P (Z - 1)\,dP/P$.
mistakes:
  half-lost:
    instead: { integral: B / v + C / v^2, phi: exp(2 * (Z - 1) - ln(Z)) }
    say: Integrating the term in $C$ brings in a numerical factor that you have left out.
  one-iteration:
    instead: { volume: R * T / P * (1 + B * P / (R * T) + C * (P / (R * T))^2) }
    say: That is only the first pass from the ideal-gas volume. Put it back into the series until it stops changing.
  no-ln-z:
    instead: { phi: exp(B / volume + C / (2 * volume^2) + Z - 1) }
    say: You left out $-\ln Z$, which turns an ideal gas at the same volume into one at the same pressure.
