title: Compressing a vapor across a Pxy diagram
topics: [phase-diagrams, lever-rule]
difficulty: medium
minutes: 15
given:
  mix:
    component:
      - [methanol, water]
      - [benzene, toluene]
      - [acetone, benzene]
      - [acetone, water]
      - [acetone, ethanol]
  pressureAim: { from: 55, to: 95, step: 1, unit: kPa }
  T: { is: "saturationTemperature(mix[1], pressureAim)", unit: °C, decimals: 0 }
  z1: { from: 0.4, to: 0.7, step: 0.01 }
  model: { is: "builtInActivityModel('wilson', mix)" }
  dew: { is: "dewPressure(mix, [z1, 1 - z1], T, model)" }
  bubble: { is: "bubblePressure(mix, [z1, 1 - z1], T, model)" }
  vaporAim: { oneOf: [0.25, 0.3, 0.35, 0.65, 0.7, 0.75, 0.8] }
  P: { is: "flashPressure(mix, [z1, 1 - z1], vaporAim, T, model).P", unit: kPa, decimals: 0 }
  split: { is: "flash(mix, [z1, 1 - z1], T, P, model)" }
require:
  - 0.12 < V < 0.88 and abs(V - 0.5) > 0.06
figures:
  diagram:
    pxy: pxyCurve(mix, T, model)
    caption: "{{mix[1]}} (1) and {{mix[2]}} (2) at {{T}}, calculated with the Wilson equation."
    solution:
      - { line: [z1, min(tieLines.P)], to: [z1, max(tieLines.P)], dashed: true }
      - { tieLine: [xDrop, Pdew], to: [z1, Pdew] }
      - { tieLine: [x1, P], to: [y1, P] }
      - { point: [xDrop, Pdew], label: (a) }
      - { point: [z1, Pbubble], label: (b) }
      - { point: [y1, P], label: (c) }
statement: |
  A vapor of {{mix[1]}} (1) and {{mix[2]}} (2), with the mole fraction $z_1 = {{z1}}$, is compressed slowly in a closed
  cylinder that a bath keeps at {{T}}. Work from the mixture's $Pxy$ diagram.
steps:
  Pdew:
    is: dew.P
    unit: kPa
    digits: 3
    symbol: P_\text{dew}
    formula: \text{reading on the dew curve}
    say: On a $Pxy$ diagram the vapor lies at the bottom. Compression moves the state straight up, to the dew curve.
  xDrop:
    is: dew.x[1]
    digits: 3
    symbol: x_1^\text{drop}
    formula: \text{reading on the bubble curve}
    say: The first drop has the same pressure, and lies across the tie line on the bubble curve.
  Pbubble:
    is: bubble.P
    unit: kPa
    digits: 3
    symbol: P_\text{bubble}
    formula: \text{reading on the bubble curve}
    say: The last vapor goes where the vertical line leaves the two-phase region.
  x1:
    is: split.x[1]
    digits: 3
    formula: \text{reading on the bubble curve}
    say: In between, the phases lie at the ends of the tie line at that pressure.
  y1: { is: "split.y[1]", digits: 3, formula: '\text{reading on the dew curve}' }
  V:
    is: (z1 - x1) / (y1 - x1)
    symbol: V/F
    digits: 3
    say: By the lever rule, the vapor's share is the arm on the liquid's side, over the whole line.
parts:
  a:
    ask: Mark the state of the first drop of liquid that forms.
    figure: diagram
    place: point
    answer: [xDrop, Pdew]
    tolerance: [{ absolute: 0.025 }, { absolute: 1.3 }]
    points: 2
    hint:
      - Find where the vapor becomes saturated, coming from low pressure.
      - The drop is at that pressure, but on the liquid's curve.
  b:
    ask: At what pressure does the last of the vapor vanish?
    answer: Pbubble
    figure: diagram
    tolerance: { absolute: 1.3 }
    hint: By then the liquid has the overall composition.
  c:
    ask: What are the mole fractions of {{mix[1]}} in the liquid and in the vapor at {{P}}?
    answer: [x1, y1]
    figure: diagram
    tolerance: { absolute: 0.02 }
    hint: Draw a horizontal line at this pressure.
  d:
    ask: What fraction of the moles is still vapor at {{P}}?
    answer: V
    tolerance: { absolute: 0.05 }
    hint: Balance component 1 over both phases.
mistakes:
  read-as-txy:
    instead: { Pdew: bubble.P, xDrop: "bubble.y[1]", Pbubble: dew.P }
    say: On a $Pxy$ diagram the liquid is at the top and the vapor at the bottom, the other way up from a $Txy$ diagram.
  drop-like-vapor:
    instead: { xDrop: z1 }
    say: That is the vapor at its dew point. The drop lies at the other end of the tie line.
  wrong-arm:
    instead: { V: (y1 - z1) / (y1 - x1) }
    say: You used the wrong arm of the lever. The nearer the overall composition is to the vapor's, the more vapor there is.
