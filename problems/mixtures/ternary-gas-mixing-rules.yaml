title: Mixing rules for a three-component gas
topics: [mixing-rules]
difficulty: easy
minutes: 20
given:
  mix:
    component:
      - [methane, carbon-dioxide, ethane]
      - [methane, carbon-dioxide, propane]
      - [nitrogen, methane, propane]
      - [nitrogen, ethane, hydrogen-sulfide]
      - [nitrogen, hydrogen-sulfide, propane]
      - [methane, carbon-dioxide, propylene]
  T: { from: 380, to: 450, step: 5, unit: K }
  y1: { from: 0.3, to: 0.5, step: 0.01 }
  y2: { from: 0.15, to: 0.3, step: 0.01 }
  y: { is: "[y1, y2, 1 - y1 - y2]", decimals: 2, symbol: y_i }
  v: { from: 200, to: 400, step: 10, unit: cm3/mol }
  ai: { is: "cubicParameters(mix, T, 'PR').a", unit: Pa m6/mol2, digits: 4, symbol: a_i }
  bi: { is: "cubicParameters(mix, T, 'PR').b", unit: cm3/mol, digits: 4, symbol: b_i }
  k12: { is: "builtInKij(mix)[1][2]", decimals: 3 }
  k13: { is: "builtInKij(mix)[1][3]", decimals: 3 }
  k23: { is: "builtInKij(mix)[2][3]", decimals: 3 }
tables:
  constants: { rows: mix, columns: [y, ai, bi] }
statement: |
  A sample cylinder holds a gas of {{mix[1]}} (1), {{mix[2]}} (2) and {{mix[3]}} (3) at {{T}}, with a molar volume of {{v}}.
  Describe it by the Peng–Robinson equation,

  $$P = \frac{RT}{v - b} - \frac{a}{v^2 + 2bv - b^2}$$

  The pure-component parameters below are for this temperature, so $a_i$ already includes $\alpha$.

  {{constants}}

  Use the van der Waals one-fluid rules, $a = \sum_i\sum_j y_i y_j a_{ij}$ and $b = \sum_i\sum_j y_i y_j b_{ij}$, with
  $a_{ij} = (1 - k_{ij})\sqrt{a_i a_j}$ and $b_{ij} = (b_i + b_j)/2$. The interaction parameters are $k_{12} = {{k12}}$,
  $k_{13} = {{k13}}$ and $k_{23} = {{k23}}$, with $k_{ji} = k_{ij}$ and $k_{ii} = 0$. Take $R = 8.314$ J/(mol K).
steps:
  a12:
    is: (1 - k12) * sqrt(ai[1] * ai[2])
    unit: Pa m6/mol2
    say: Unlike molecules attract roughly as the geometric mean of the like pairs, and $k_{ij}$ corrects that guess.
  a13: { is: "(1 - k13) * sqrt(ai[1] * ai[3])", unit: Pa m6/mol2 }
  a23: { is: "(1 - k23) * sqrt(ai[2] * ai[3])", unit: Pa m6/mol2 }
  like:
    is: sum(y^2 * ai)
    unit: Pa m6/mol2
    symbol: 'a_\text{like}'
    say: The double sum has nine terms. Three are for like pairs.
  unlike:
    is: 2 * (y[1] * y[2] * a12 + y[1] * y[3] * a13 + y[2] * y[3] * a23)
    unit: Pa m6/mol2
    symbol: 'a_\text{unlike}'
    say: The other six are the three unlike pairs, each of which appears twice.
  a: { is: like + unlike, unit: Pa m6/mol2, say: Together they give the mixture's attraction parameter. }
  b:
    is: sum(y * bi)
    unit: cm3/mol
    say: With an arithmetic mean for $b_{ij}$, the double sum collapses to a mole-fraction average.
  P:
    is: R * T / (v - b) - a / (v^2 + 2 * b * v - b^2)
    unit: bar
    say: The mixture is now treated as one fluid with these two parameters. Put the volumes in m³/mol to match $a$.
parts:
  a:
    ask: What are the three cross parameters?
    answer: [a12, a13, a23]
    tolerance: { relative: 0.004 }
    hint: Each pair has its own $k_{ij}$.
  b:
    ask: What is $a$ for the mixture?
    answer: a
    points: 2
    tolerance: { relative: 0.005 }
    hint: Write out all nine terms of the double sum. Note that $a_{ii} = a_i$.
  c:
    ask: What is $b$ for the mixture?
    answer: b
    tolerance: { relative: 0.005 }
    hint: Put $b_{ij}$ into the double sum and use $\sum_j y_j = 1$ to simplify it.
  d:
    ask: What is the pressure in the cylinder?
    answer: P
    hint: Work in SI units throughout, and convert to bar at the end.
mistakes:
  pairs-counted-once:
    instead: { unlike: "y[1] * y[2] * a12 + y[1] * y[3] * a13 + y[2] * y[3] * a23" }
    say: Each unlike pair appears twice in the double sum, as $ij$ and as $ji$.
  linear-average:
    instead: { a: sum(y * ai) }
    say: Attraction acts between pairs of molecules, so $a$ is not a simple mole-fraction average.
  no-interaction:
    instead: { a12: "sqrt(ai[1] * ai[2])", a13: "sqrt(ai[1] * ai[3])", a23: "sqrt(ai[2] * ai[3])" }
    say: You left out the factor $1 - k_{ij}$.
