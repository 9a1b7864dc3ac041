title: Two liquids and their cloud point
topics: [lle-binary, lever-rule]
difficulty: medium
minutes: 15
given:
  # The curve of the one-constant Margules model, made lopsided by shifting it in u = ln(x1/x2).
  Tc: { from: 85, to: 140, step: 1, unit: °C }
  skew: { from: -0.5, to: 0.5, step: 0.05 }
  T: { from: 15, to: 45, step: 1, unit: °C }
  halfWidth: { is: "solve(2 * Tc * (exp(u) - 1) / (exp(u) + 1) / u == T, u, 0.1, 10)" }
  gap: { is: "1 / (1 + exp([halfWidth, -halfWidth] - skew))" }
  aim: { oneOf: [-0.46, -0.42, -0.38, -0.34, 0.36, 0.44, 0.52, 0.6] }
  z1: { is: 1 / (1 + exp(-aim * halfWidth - skew)), decimals: 2 }
  xTop: { is: 1 / (1 + exp(-skew)), digits: 2, symbol: 'x_1^\text{top}' }
  uFeed: { is: ln(z1 / (1 - z1)) - skew }
  Tcloud: { is: 2 * Tc * (exp(uFeed) - 1) / (exp(uFeed) + 1) / uFeed, unit: °C }
require:
  - abs(richFraction - 0.5) > 0.05 and richFraction > 0.17
figures:
  diagram:
    x: { label: Mole fraction $x_1$, from: 0, to: 1 }
    y: { label: $T$, unit: °C, from: 0 }
    let:
      u: sequence(-4, 4, 100)
      xCurve: 1 / (1 + exp(-u - skew))
      Tcurve: 2 * Tc * (exp(u) - 1) / (exp(u) + 1) / u
    caption: Model data for the solvent (1) and the oil (2), at a pressure high enough that nothing boils.
    marks:
      - { area: [xCurve, Tcurve] }
      - { curve: [xCurve, Tcurve], label: Solubility curve }
    solution:
      - { tieLine: [xLean, T], to: [xRich, T] }
      - { line: [z1, T], to: [z1, Tclear], dashed: true }
      - { point: [z1, T], label: $z_1$ }
      - { point: [z1, Tclear], label: Cloud point }
      - { point: [xLean, T], label: $\alpha$ }
      - { point: [xRich, T], label: $\beta$ }
statement: |
  A polar solvent (1) and a light oil (2) are only partly miscible. A closed vessel holds both, with the overall
  mole fraction $z_1 = {{z1}}$. They are stirred at {{T}} and left to settle into two layers. Work from the solubility diagram.
steps:
  Ttie: { is: T, unit: °C, symbol: 'T_\text{tie}', say: "Both layers are at the vessel's temperature, so the tie line is horizontal." }
  xLean:
    is: gap[1]
    digits: 3
    symbol: x_1^\alpha
    formula: \text{reading on the left branch}
    say: Each layer is saturated with the other, so each lies on the solubility curve, whatever the overall composition.
  xRich: { is: "gap[2]", digits: 3, symbol: 'x_1^\beta', formula: '\text{reading on the right branch}' }
  richFraction:
    is: (z1 - xLean) / (xRich - xLean)
    digits: 3
    symbol: n^\beta/n
    say: By the lever rule, the solvent-rich layer's share is the arm on the far side, over the whole line.
  Tclear:
    is: Tcloud
    unit: °C
    digits: 3
    symbol: T_\text{cloud}
    formula: \text{reading on the curve}
    say: Heating moves the state straight up. One layer shrinks, and is gone where the line meets the curve.
  lost:
    is: "z1 < xTop ? 'rich' : 'lean'"
    say: The vertical line meets the branch on its own side of the dome's top, so the overall composition is then at that end of the tie line. The layer at the other end has vanished.
parts:
  a:
    ask: Place the tie line that joins the two layers.
    figure: diagram
    place: tieLine
    answer: [xLean, xRich, Ttie]
    tolerance: [{ absolute: 0.015 }, { absolute: 0.015 }, { absolute: 3 }]
    points: 2
    hint: Each layer holds as much of the other liquid as it can at this temperature.
  b:
    ask: What fraction of the moles is in the solvent-rich layer, $\beta$?
    answer: richFraction
    tolerance: { absolute: 0.025 }
    hint: Balance the solvent over both layers.
  c:
    ask: The vessel is stirred and heated slowly. At what temperature does it first hold a single liquid?
    answer: Tclear
    figure: diagram
    tolerance: { absolute: 4 }
    hint: The overall composition does not change.
  d:
    ask: Which layer shrinks to nothing as that temperature is reached?
    answer: lost
    options: { rich: The solvent-rich layer, lean: The oil-rich layer }
    hint: Apply the lever rule to a tie line just below that temperature.
mistakes:
  wrong-arm:
    instead: { richFraction: (xRich - z1) / (xRich - xLean) }
    say: You used the wrong arm of the lever. The nearer the overall composition is to a layer's, the larger that layer is.
  ratio-of-layers:
    instead: { richFraction: (z1 - xLean) / (xRich - z1) }
    say: That is the ratio of one layer to the other. A fraction of the whole is taken over the whole tie line.
  layer-at-feed:
    instead: { xLean: "aim > 0 ? gap[1] : z1", xRich: "aim > 0 ? z1 : gap[2]" }
    say: The overall composition is that of neither layer. A tie line runs from one branch of the curve to the other.
