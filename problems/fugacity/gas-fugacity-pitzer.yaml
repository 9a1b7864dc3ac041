title: Fugacity of a gas from its second virial coefficient
topics: [fugacity-virial, virial]
difficulty: easy
minutes: 15
given:
  gas:
    { component: [ethane, propane, n-butane, isobutane, n-pentane, ethylene, propylene, carbon-dioxide, nitrous-oxide] }
  TrAim: { from: 0.85, to: 1.15, step: 0.005 }
  share: { from: 0.5, to: 0.8, step: 0.01 }
  Tc: { is: gas.Tc, unit: K, decimals: 1 }
  Pc: { is: gas.Pc, unit: bar, decimals: 2 }
  omega: { is: gas.omega, decimals: 3 }
  T: { is: Tc * TrAim, unit: K, decimals: 0 }
  # A share of the limit of the two-term series, which also keeps the gas below its vapor pressure.
  P: { is: share * Pc * (TrAim - 0.686) / 0.439, unit: bar, decimals: 1 }
tables:
  constants: { rows: gas, columns: [Tc, Pc, omega] }
statement: |
  A compressor delivers {{gas}} as a gas at {{T}} and {{P}}. Its density is low enough for the two-term virial equation,
  $Z = 1 + BP/RT$. Estimate $B$ from the Pitzer correlation,

  $$\frac{B P_c}{R T_c} = B^0 + \omega B^1, \qquad B^0 = 0.083 - \frac{0.422}{T_r^{1.6}}, \qquad B^1 = 0.139 - \frac{0.172}{T_r^{4.2}}$$

  {{constants}}

  Take $R = 83.14$ cm³ bar/(mol K).
steps:
  Tr: { is: T / Tc, say: "The second virial coefficient depends on temperature alone, through $T_r$." }
  B0: { is: 0.083 - 0.422 / Tr^1.6, symbol: B^0, say: This term describes a fluid of spherical molecules. }
  B1: { is: 0.139 - 0.172 / Tr^4.2, symbol: B^1, say: "This one, times $\\omega$, corrects for the molecule's shape." }
  B:
    is: R * Tc / Pc * (B0 + omega * B1)
    unit: cm3/mol
    bounds: { min: -5000, max: 5000 }
    say: The coefficient is negative, since attraction between pairs of molecules outweighs repulsion.
  phi:
    is: exp(B * P / (R * T))
    say: >-
      For this equation $(Z - 1)/P = B/RT$ at every pressure, so $\ln\phi = \int_0^P (Z - 1)\,dP/P$ is simply $BP/RT$.
  f: { is: phi * P, unit: bar, say: Attraction holds the fugacity below the pressure. }
parts:
  a:
    ask: What is the second virial coefficient?
    answer: B
    hint: Evaluate $B^0$ and $B^1$ at $T_r = T/T_c$, then multiply their combination by $RT_c/P_c$.
  b:
    ask: What is the fugacity coefficient?
    answer: phi
    points: 2
    tolerance: { relative: 0.003 }
    hint:
      - Put the equation of state into $\ln\phi = \int_0^P (Z - 1)\,dP/P$.
      - The integrand does not depend on pressure.
  c:
    ask: What is the fugacity?
    answer: f
    tolerance: { relative: 0.005 }
    hint: By definition, $f = \phi P$.
mistakes:
  phi-taken-as-z:
    instead: { phi: 1 + B * P / (R * T) }
    say: That is the compressibility factor. The integral gives the logarithm of $\phi$.
  sign-of-b:
    instead: { phi: exp(-B * P / (R * T)) }
    say: Check the sign in the exponent. Should attraction raise a gas's tendency to escape, or lower it?
  divided-by-phi:
    instead: { f: P / phi }
    say: The fugacity coefficient is the fugacity over the pressure, not the other way round.
