# Has every kind of part, and answers that a test can work out in a line.
title: A tank of two gases
topics: [ideal-gas]
difficulty: easy
minutes: 10
given:
  n1: { from: 11, to: 19, step: 0.1, unit: mol }
  n2: { from: 31, to: 49, step: 0.1, unit: mol }
  T: { from: 40, to: 90, step: 1, unit: °C }
  V: { from: 41, to: 69, step: 1, unit: L }
variables:
  y1: { from: 0, to: 1 }
  y2: { is: 1 - y1 }
statement: |
  A rigid tank of {{V}} holds {{n1}} of helium (1) and {{n2}} of nitrogen (2) at {{T}}.
  The mixture is an ideal gas, so $PV = nRT$.
steps:
  n: { is: n1 + n2, unit: mol, say: Count every mole in the tank. }
  P: { is: n * R * T / V, unit: bar, say: The ideal-gas law gives the pressure. }
  p1: { is: P * n1 / n, unit: bar, say: Each gas has its share of the pressure. }
  major: { is: "n1 > n2 ? 1 : 2" }
  present: { is: "[n1 > '0 mol', n2 > '0 mol', n < '0 mol']" }
  y: { is: "[n1 / n, n2 / n]" }
  unlike: { is: 2 * y1 * y2, symbol: w }
parts:
  a:
    ask: What is the pressure?
    answer: P
    points: 2
    hint:
      - Both gases press on the walls.
      - The temperature must be absolute.
  b: { ask: What is the partial pressure of helium?, answer: p1 }
  c: { ask: Which gas is there more of?, answer: major, options: [Helium, Nitrogen] }
  d: { ask: Which gases are in the tank?, answer: present, options: [Helium, Nitrogen, Argon] }
  e: { ask: What are the mole fractions?, answer: y, rows: [Helium, Nitrogen], points: 2 }
  f:
    ask: For any composition, what fraction of pairs of molecules are unlike? Use $y_1$ and $y_2$.
    answer: unlike
mistakes:
  helium-only:
    instead: { P: n1 * R * T / V }
    say: The nitrogen presses on the walls too.
