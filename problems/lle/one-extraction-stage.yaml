title: One extraction stage on a triangular diagram
topics: [lle-ternary]
difficulty: hard
minutes: 25
given:
  T: { value: 25, unit: °C }
  tau12: { from: 1.9, to: 2.4, step: 0.1 }
  tau21: { from: 1.6, to: 2.1, step: 0.1 }
  tau13: { from: 0.3, to: 0.7, step: 0.1 }
  tau23: { from: -0.4, to: 0, step: 0.1 }
  model:
    is: >-
      nrtlMixture(T * [[0, tau12, tau13], [tau21, 0, tau23], [0.1, 0.1, 0]], [[0, 0.2, 0.3], [0.2, 0, 0.3], [0.3, 0.3, 0]])
  F: { from: 80, to: 160, step: 10, unit: kmol/h }
  xF: { from: 0.25, to: 0.42, step: 0.01, symbol: x_3^F }
  solventRatio: { from: 0.3, to: 0.9, step: 0.05 }
  S: { is: solventRatio * F, unit: kmol/h, decimals: 0 }
require:
  - split.splits and xE[2] - xR[2] > 0.35
figures:
  diagram:
    triangle: [Carrier (1), Solvent (2), Solute (3)]
    let:
      binodal: ternaryBinodal(model, T)
      ties: ternaryTieLines(model, T, 8)
    caption: >-
      Model data at {{T}}, in mole fractions. The left side's scale is the carrier's, the base's is the solvent's and the
      right side's is the solute's.
    marks:
      - { area: binodal }
      - { curve: binodal, label: Binodal curve }
      - { tieLine: ties.alpha, to: ties.beta, label: Tie lines }
      - { points: "[binodal[(count(binodal) + 1) / 2]]", label: Plait point }
    solution:
      - { line: [1 - xF, 0, xF], to: [0, 1, 0], dashed: true }
      - { tieLine: xR, to: xE }
      - { point: [1 - xF, 0, xF], label: F }
      - { point: z, label: M }
      - { point: xR, label: R }
      - { point: xE, label: E }
statement: |
  A feed of {{F}} holds a solute (3) at the mole fraction {{xF}} in a carrier liquid (1). It is mixed with {{S}} of pure
  solvent (2) at {{T}}, and settles into two liquids in equilibrium: the extract, which is rich in solvent, and the raffinate.
steps:
  M: { is: F + S, unit: kmol/h, say: The mixer holds both streams. }
  z:
    is: "[F * (1 - xF), S, F * xF] / M"
    digits: 3
    say: A balance on each component gives the mixing point M. It lies on the straight line from the feed F to the solvent's corner.
  split:
    is: liquidFlash(model, z, T)
    say: The model behind the diagram splits M by iteration, as follows. By hand, the diagram takes the place of this step.
  xR:
    is: split.alpha
    digits: 3
    symbol: x^R
    formula: \text{the carrier-rich end}
    say: >-
      The two liquids lie on the binodal curve, at the ends of the tie line that passes through M. On the diagram, give it a
      slope between those of its drawn neighbors.
  xE: { is: split.beta, digits: 3, symbol: x^E, formula: '\text{the solvent-rich end}' }
  E:
    is: M * (z[2] - xR[2]) / (xE[2] - xR[2])
    unit: kmol/h
    digits: 3
    say: >-
      The lever rule gives the extract. Every component gives the same result only if M lies exactly on the line, so use the
      solvent, whose fractions differ widely and suffer little from errors of reading.
  recovery:
    is: E * xE[3] / (F * xF)
    digits: 3
    symbol: r
    say: Compare the solute in the extract with the solute that was fed.
parts:
  a:
    ask: What are the overall mole fractions in the mixer?
    answer: z
    rows: [Carrier (1), Solvent (2), Solute (3)]
    tolerance: { absolute: 0.005 }
    hint: Add up the flow of each component, and divide by the total flow.
  b:
    ask: Place the tie line that joins the raffinate and the extract.
    figure: diagram
    place: tieLine
    answer: [xR, xE]
    tolerance: { absolute: 0.025 }
    points: 2
    hint:
      - The overall composition lies on the straight line between the two liquids.
      - Tie lines do not cross. Give yours a slope between those of its neighbors, and end it on the binodal curve.
  c:
    ask: What is the flow of extract? Use the balance on the solvent.
    answer: E
    tolerance: { relative: 0.04 }
    hint: $M z_2 = E x_2^E + (M - E)\,x_2^R$, where $M$ is the total flow.
  d:
    ask: What fraction of the feed's solute leaves in the extract? Use the extract's flow and composition.
    answer: recovery
    tolerance: { absolute: 0.04 }
    hint: A component's flow is the stream's flow times its mole fraction.
mistakes:
  level-tie-line:
    instead: { xR: "[1 - split.alpha[2] - z[3], split.alpha[2], z[3]]", xE: "[split.beta[1], 1 - split.beta[1] - z[3], z[3]]" }
    say: Tie lines on a triangle are seldom level, because the solute prefers one of the liquids. Follow the slope of the drawn ones.
  feed-for-total:
    instead: { E: "F * (z[2] - xR[2]) / (xE[2] - xR[2])" }
    say: The lever rule divides all that is in the mixer, solvent included, not the feed alone.
  solvent-for-extract:
    instead: { E: S }
    say: The extract is more than the solvent that was fed. It has taken up solute and some carrier.
