title: Boiling a partly miscible pair
topics: [vlle, phase-diagrams]
difficulty: hard
minutes: 22
components:
  solventA: { like: benzene, name: solvent A }
  solventB: { like: 1-propanol, name: solvent B }
  solventC: { like: n-heptane, name: solvent C }
  solventD: { like: 2-propanol, name: solvent D }
given:
  mix:
    component:
      - [solventA, solventB]
      - [solventB, solventC]
      - [solventA, solventD]
      - [solventD, solventC]
      - [solventC, solventA]
  tau12: { from: 1.3, to: 1.7, step: 0.05 }
  tau21: { from: 1.3, to: 1.7, step: 0.05 }
  model: { is: "nrtl(tau12, tau21, 0.2, '335 K')" }
  Tline: { from: 50, to: 66, step: 0.1, unit: °C }
  threePhase: { is: "threePhasePointAtT(mix, Tline, model)", implied: true }
  P: { is: threePhase.P, unit: kPa, decimals: 1 }
  reach: { from: 0.3, to: 0.7, step: 0.05 }
  farEnd: { is: "threePhase.y1 > 0.5 ? threePhase.x1Lean : threePhase.x1Rich" }
  z1: { is: threePhase.y1 + reach * (farEnd - threePhase.y1), decimals: 2 }
  dew: { is: "dewTemperature(mix, [z1, 1 - z1], P, model)" }
  aim: { oneOf: [below, between, above] }
  T:
    is: "aim == 'below' ? threePhase.T - '5 K' : aim == 'above' ? dew.T + '4 K' : (threePhase.T + dew.T) / 2"
    unit: °C
    decimals: 0
require:
  - min(abs(T - T3), abs(T - dew.T)) > '1.2 K'
  - abs(richFraction - 0.5) > 0.04
figures:
  diagram:
    txy: txyCurve(mix, P, model)
    y: { from: threePhase.T - '9 K' }
    let:
      cold: sequence(threePhase.T - '24 K', threePhase.T, 4)
      gaps: miscibilityGap(model, cold)
    caption: Model data for {{mix[1]}} (1) and {{mix[2]}} (2) at {{P}}.
    marks:
      - { area: [gaps.x1Lean, cold], to: [gaps.x1Rich, cold] }
      - { curve: [gaps.x1Lean, cold], label: Solubility curve }
      - { curve: [gaps.x1Rich, cold], label: Solubility curve }
    solution:
      - { tieLine: [xLean, T3], to: [xRich, T3] }
      - { point: [xLean, T3], label: $\alpha$ }
      - { point: [xRich, T3], label: $\beta$ }
      - { point: [y1, T3], label: V }
      - { line: [z1, T3 - '9 K'], to: [z1, max(tieLines.T)], dashed: true }
      - { point: [z1, T], label: (e) }
statement: |
  {{mix[1]}} (1) and {{mix[2]}} (2) are only partly miscible as liquids. A mixture with the overall mole fraction
  $z_1 = {{z1}}$ is heated slowly under a piston at {{P}}, from the coldest state on the diagram until it is all vapor. Nothing leaves
  the cylinder. Liquid $\alpha$ is the one poorer in component 1, and liquid $\beta$ the richer.

  {{diagram}}
steps:
  T3:
    is: threePhase.T
    unit: °C
    digits: 3
    formula: \text{reading at the horizontal line}
    say: >-
      Two components in three phases have one degree of freedom, and the pressure uses it. So two liquids boil together at
      one temperature, below the boiling point of either pure liquid.
  xLean:
    is: threePhase.x1Lean
    digits: 3
    symbol: x_1^\alpha
    formula: \text{reading at the line's left end}
    say: The liquids lie at the ends of the three-phase line.
  xRich: { is: threePhase.x1Rich, digits: 3, symbol: 'x_1^\beta', formula: "\\text{reading at the line's right end}" }
  y1:
    is: threePhase.y1
    digits: 3
    formula: \text{reading where the dew curve touches the line}
    say: The vapor lies where the two branches of the dew curve come down to the line.
  richFraction:
    is: (z1 - xLean) / (xRich - xLean)
    digits: 3
    symbol: n^\beta/n
    say: Just below the line there is no vapor, and the lever runs from one liquid to the other.
  xLeft:
    is: "z1 < y1 ? xLean : xRich"
    digits: 3
    symbol: x_1^\text{left}
    say: The temperature stays put until one liquid has boiled away. The one that is left lies on the same side of the vapor as $z_1$.
  V:
    is: (z1 - xLeft) / (y1 - xLeft)
    digits: 3
    symbol: n^V/n
    say: Just above the line, the lever runs from that liquid to the vapor.
  state:
    is: "T < T3 ? 'liquids' : T < dew.T ? 'boiling' : 'vapor'"
    say: At this composition there are two liquids below the line, one liquid with vapor up to the dew curve, and only vapor above it.
parts:
  a:
    ask: At what temperature does the first bubble form?
    answer: T3
    figure: diagram
    tolerance: { absolute: 0.8 }
    hint: Follow a vertical line up from the two-liquid region.
  b:
    ask: What is the mole fraction of component 1 in each of the three phases at that moment?
    answer: [xLean, xRich, y1]
    figure: diagram
    tolerance: { absolute: 0.015 }
    hint: All three phases lie on one horizontal line.
  c:
    ask: Just before the first bubble forms, what fraction of the moles is in liquid $\beta$?
    answer: richFraction
    tolerance: { absolute: 0.03 }
    hint: Only the two liquids are present.
  d:
    ask: When the temperature starts to rise again, what fraction of the moles is vapor?
    answer: V
    tolerance: { absolute: 0.05 }
    points: 2
    hint: One of the liquids is gone by then. The overall composition must lie between the two phases that remain.
  e:
    ask: What does the cylinder hold at {{T}}?
    answer: state
    options: { liquid: One liquid, liquids: Two liquids, boiling: One liquid and vapor, vapor: Vapor only }
    hint: Find the region in which this temperature and the overall composition lie.
mistakes:
  vapor-like-feed:
    instead: { y1: z1 }
    say: While both liquids are present, the vapor's composition is fixed by equilibrium, whatever the overall composition.
  wrong-arm:
    instead: { richFraction: (xRich - z1) / (xRich - xLean), V: (y1 - z1) / (y1 - xLeft) }
    say: You used the wrong arm of the lever. The nearer the overall composition is to a phase's, the more there is of that phase.
  dew-for-bubble:
    instead: { T3: dew.T }
    say: That is where the last drop evaporates. Boiling starts at the lower edge of the regions that hold vapor.
