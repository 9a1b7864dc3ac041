title: Fugacity from a table of compressibility factors
topics: [fugacity-from-data]
difficulty: medium
minutes: 25
given:
  gas: { component: [methane, ethane, ethylene, propane, carbon-dioxide, nitrous-oxide, argon, krypton, xenon] }
  TrAim: { from: 1.1, to: 1.35, step: 0.005 }
  PrAim: { from: 1.8, to: 2.8, step: 0.1 }
  T: { is: gas.Tc * TrAim, unit: K, decimals: 0 }
  spacing: { is: gas.Pc * PrAim / 8, unit: MPa, decimals: 1 }
  P: { is: "spacing * [1, 2, 4, 6, 8]", unit: MPa, decimals: 1 }
  Z: { is: "leeKesler(T / gas.Tc, P / gas.Pc, gas.omega).total.Z", decimals: 4 }
require:
  - abs(exp(lnPhi) / Z[5] - 1) > 0.015
tables:
  isotherm: { columns: [P, Z] }
statement: |
  A high-pressure cell is to be filled with {{gas}} at {{T}} and {{P[5]}}, and you need the fugacity of the gas in it.
  The compressibility factors below are simulated data for that isotherm.

  {{isotherm}}

  Integrate over pressure by the trapezoid rule, using every row. Between zero pressure and the first row, take the
  integrand as constant at its value in the first row.
steps:
  integrand:
    is: (Z - 1) / P
    unit: 1/MPa
    symbol: I
    bounds: { min: -10, max: 10 }
    say: >-
      At constant temperature $\ln\phi = \int_0^P I\,dP$, with $I = (Z - 1)/P$. As $P \to 0$ both $Z - 1$ and $P$ vanish,
      and their ratio tends to $B/RT$, not to zero.
  firstStrip:
    is: integrand[1] * P[1]
    symbol: S_0
    say: The integral starts at zero pressure, where the gas is ideal. The strip below the first row is a rectangle.
  strips:
    is: >-
      [(integrand[1] + integrand[2]) / 2 * (P[2] - P[1]), (integrand[2] + integrand[3]) / 2 * (P[3] - P[2]),
      (integrand[3] + integrand[4]) / 2 * (P[4] - P[3]), (integrand[4] + integrand[5]) / 2 * (P[5] - P[4])]
    symbol: S
    say: Each pair of rows adds a trapezoid. The rows are not evenly spaced, so each has its own width.
  lnPhi:
    is: firstStrip + sum(strips)
    symbol: '\ln\phi'
    say: The whole area is negative, because attraction keeps $Z$ below 1 all along this isotherm.
  f:
    is: P[5] * exp(lnPhi)
    unit: MPa
    say: The fugacity is $\phi P$. The gas escapes less readily than an ideal gas would at this pressure.
parts:
  a:
    ask: Evaluate the integrand $I = (Z - 1)/P$ at each pressure.
    answer: integrand
    rows: ["{{P[1]}}", "{{P[2]}}", "{{P[3]}}", "{{P[4]}}", "{{P[5]}}"]
    hint: Keep the pressures in MPa, and keep the sign.
  b:
    ask: What is $\ln\phi$ at {{P[5]}}?
    answer: lnPhi
    points: 2
    hint:
      - $\ln\phi$ is the area under $I$ against $P$, starting from $P = 0$.
      - There are five strips, a rectangle and four trapezoids. Check the width of each.
  c:
    ask: What is the fugacity at that pressure?
    answer: f
    hint: By definition, $f = \phi P$.
mistakes:
  first-strip-left-out:
    instead: { firstStrip: 0 }
    say: The integral starts at zero pressure, not at the first row of the table.
  integrand-from-zero:
    instead: { firstStrip: "integrand[1] * P[1] / 2" }
    say: The integrand does not fall to zero with the pressure, so the first strip is not a triangle.
  phi-taken-as-z:
    instead: { f: "Z[5] * P[5]" }
    say: The fugacity coefficient is not $Z$. It depends on the whole isotherm below the pressure in question.
