title: First bubble and first drop on a Txy diagram
topics: [phase-diagrams]
difficulty: easy
minutes: 12
given:
  mix:
    component:
      - [methanol, water]
      - [benzene, toluene]
      - [acetone, benzene]
      - [acetone, ethanol]
  P: { from: 40, to: 80, step: 2, unit: kPa }
  z1: { from: 0.25, to: 0.6, step: 0.01 }
  model: { is: "builtInActivityModel('wilson', mix)" }
  bubble: { is: "bubbleTemperature(mix, [z1, 1 - z1], P, model)" }
  dew: { is: "dewTemperature(mix, [z1, 1 - z1], P, model)" }
  aim: { oneOf: [-0.6, -0.5, -0.4, 0.4, 0.5, 0.6, 1.35, 1.45, 1.55] }
  T: { is: "bubble.T + aim * min(dew.T - bubble.T, '8 K')", unit: °C, decimals: 0 }
  Tvessel: { is: "aim > 1 ? T + max(dew.T - bubble.T - '8 K', '0 K') : T", unit: °C, decimals: 0, symbol: T }
require:
  - min(abs(Tvessel - Tbubble), abs(Tvessel - Tdew)) > '1.5 K'
figures:
  diagram:
    txy: txyCurve(mix, P, model)
    caption: "{{mix[1]}} (1) and {{mix[2]}} (2) at {{P}}, calculated with the Wilson equation."
    solution:
      - { line: [z1, min(tieLines.T)], to: [z1, max(tieLines.T)], dashed: true }
      - { tieLine: [z1, Tbubble], to: [yBubble, Tbubble] }
      - { tieLine: [xDrop, Tdew], to: [z1, Tdew] }
      - { point: [yBubble, Tbubble], label: First bubble }
      - { point: [xDrop, Tdew], label: First drop }
      - { point: [z1, Tvessel], label: (e) }
statement: |
  A mixture of {{mix[1]}} (1) and {{mix[2]}} (2) with the overall mole fraction $z_1 = {{z1}}$ is held under a piston
  at {{P}}. Nothing enters or leaves, and every change is slow enough for equilibrium. Read your answers from the diagram.

  {{diagram}}
steps:
  Tbubble:
    is: bubble.T
    unit: °C
    digits: 3
    symbol: T_\text{bubble}
    formula: \text{reading on the bubble curve}
    say: The overall composition never changes, so the state moves along a vertical line. From below, it first meets the bubble curve.
  yBubble:
    is: bubble.y[1]
    digits: 3
    symbol: y_1
    formula: \text{reading on the dew curve}
    say: The first bubble is in equilibrium with that liquid, so it lies at the other end of the horizontal tie line.
  Tdew:
    is: dew.T
    unit: °C
    digits: 3
    symbol: T_\text{dew}
    formula: \text{reading on the dew curve}
    say: From above, the same vertical line first meets the dew curve.
  xDrop:
    is: dew.x[1]
    digits: 3
    symbol: x_1
    formula: \text{reading on the bubble curve}
    say: The first drop lies at the liquid's end of that tie line. It is poorer in the more volatile component.
  state:
    is: "Tvessel < Tbubble ? 'liquid' : Tvessel > Tdew ? 'vapor' : 'both'"
    say: Two phases are present only between the bubble and dew temperatures.
parts:
  a:
    ask: The mixture starts as a cold liquid and is heated. At what temperature does it begin to boil?
    answer: Tbubble
    figure: diagram
    tolerance: { absolute: 0.8 }
    hint: Draw a vertical line at the overall composition, and follow it upward.
  b:
    ask: What is the mole fraction of {{mix[1]}} in the first bubble?
    answer: yBubble
    figure: diagram
    tolerance: { absolute: 0.02 }
    hint: The bubble has the liquid's temperature, but not its composition.
  c:
    ask: The mixture starts as a hot vapor and is cooled. At what temperature does it begin to condense?
    answer: Tdew
    figure: diagram
    tolerance: { absolute: 0.8 }
    hint: Follow the same vertical line downward.
  d:
    ask: What is the mole fraction of {{mix[1]}} in the first drop?
    answer: xDrop
    figure: diagram
    tolerance: { absolute: 0.02 }
    hint: Go across the tie line to the curve on which liquids lie.
  e:
    ask: What does the cylinder hold at {{Tvessel}}?
    answer: state
    options: { liquid: Liquid only, both: Liquid and vapor, vapor: Vapor only }
    hint: Compare this temperature with your answers to (a) and (c).
mistakes:
  curves-exchanged:
    instead: { Tbubble: dew.T, Tdew: bubble.T }
    say: That is the other curve. At a fixed pressure, the liquid is the colder phase.
  same-composition:
    instead: { yBubble: z1, xDrop: z1 }
    say: That is the composition of the phase that was there already. The new phase lies at the other end of the tie line.
  wrong-tie-line:
    instead: { yBubble: "dew.x[1]", xDrop: "bubble.y[1]" }
    say: That is the end of the other tie line. A vapor is richer in the more volatile component than its liquid.
