title: A Pxy envelope that ends at a critical point
topics: [high-pressure-vle, phase-diagrams]
difficulty: hard
minutes: 20
given:
  # Tracing an envelope is too slow for every draw, so its landmarks are tabulated from cubicEnvelope. A test compares the two.
  system:
    units: { mix: component, T: K, Pcritical: bar, Ptip: bar }
    implied: true
    oneOf:
      - mix: [methane, propane]
        T: [300, 310, 320, 330]
        xCritical: [0.619, 0.567, 0.507, 0.439]
        Pcritical: [96.5, 92.4, 86.9, 80.2]
        yTip: [0.712, 0.649, 0.576, 0.491]
        Ptip: [70, 73, 71, 69]
      - mix: [methane, n-butane]
        T: [345, 358, 371, 384]
        xCritical: [0.633, 0.580, 0.517, 0.439]
        Pcritical: [122.9, 113.3, 101.9, 88.8]
        yTip: [0.751, 0.684, 0.602, 0.501]
        Ptip: [78, 81, 77, 73]
      - mix: [methane, isobutane]
        T: [330, 343, 356, 369]
        xCritical: [0.638, 0.583, 0.516, 0.433]
        Pcritical: [112.5, 104.1, 93.8, 81.7]
        yTip: [0.752, 0.682, 0.596, 0.491]
        Ptip: [74, 74, 74, 70]
      - mix: [methane, n-pentane]
        T: [380, 395, 410, 425]
        xCritical: [0.663, 0.614, 0.552, 0.473]
        Pcritical: [146.6, 132.1, 115.6, 97.4]
        yTip: [0.795, 0.731, 0.650, 0.546]
        Ptip: [84, 87, 83, 77]
      - mix: [nitrogen, propane]
        T: [320, 328, 336, 344]
        xCritical: [0.511, 0.468, 0.416, 0.352]
        Pcritical: [170.1, 149.9, 129.6, 109.2]
        yTip: [0.636, 0.573, 0.498, 0.411]
        Ptip: [114, 108, 99, 91]
      - mix: [carbon-dioxide, n-decane]
        T: [500, 518, 536, 554]
        xCritical: [0.766, 0.731, 0.686, 0.625]
        Pcritical: [168.2, 152.3, 133.7, 112.6]
        yTip: [0.890, 0.850, 0.796, 0.722]
        Ptip: [82, 84, 85, 80]
  mix: { is: system.mix }
  reach: { from: 0.03, to: 0.97, step: 0.02 }
  T: { is: "system.T[1] + reach * (system.T[4] - system.T[1])", unit: K, decimals: 0 }
  xTop: { is: "interpolate(system.T, system.xCritical, T)" }
  Ptop: { is: "interpolate(system.T, system.Pcritical, T)", unit: bar }
  yMost: { is: "interpolate(system.T, system.yTip, T)", digits: 3, symbol: 'y_1^\text{max}' }
  height: { from: 0.55, to: 0.75, step: 0.05 }
  P: { is: height * Ptop, unit: bar, decimals: 0 }
  split: { is: "cubicFlash(mix, [0.85 * xTop, 1 - 0.85 * xTop], T, P, 'PR', builtInKij(mix))" }
  vaporAim: { oneOf: [0.2, 0.25, 0.3, 0.35, 0.65, 0.7, 0.75, 0.8] }
  z1: { is: "split.x[1] + vaporAim * (split.y[1] - split.x[1])", decimals: 2 }
  aim: { oneOf: [-2, -1, 0, 0, 1, 2] }
  w1:
    is: "aim < 0 ? xTop - 0.05 + 0.05 * aim : aim > 0 ? yMost + 0.02 + 0.02 * aim : 0.35 * xTop + 0.65 * yMost"
    decimals: 2
    symbol: z_1'
require:
  - split.phase == 'two-phase' and yMost - xTop > 0.05
figures:
  diagram:
    pxy: cubicEnvelope(mix, T, 'PR', builtInKij(mix))
    y: { unit: bar, from: 0 }
    caption: "{{mix[1]}} (1) and {{mix[2]}} (2) at {{T}}, calculated with the Peng–Robinson equation."
    solution:
      - { point: [xCritical, Pcritical], label: Critical point }
      - { tieLine: [x1, P], to: [y1, P] }
      - { point: [z1, P], label: $z_1$ }
      - { line: [w1, 0], to: [w1, Pcritical], dashed: true, label: (d) }
statement: |
  A high-pressure separator handles {{mix[1]}} (1) and {{mix[2]}} (2) at {{T}}. That is above the critical temperature of
  {{mix[1]}}, so the two-phase region of the $Pxy$ diagram does not reach $x_1 = 1$. Work from the diagram.
steps:
  xCritical:
    is: xTop
    digits: 3
    symbol: x_1^c
    formula: \text{reading at the top of the envelope}
    say: >-
      Tie lines are horizontal, and they shrink as the pressure rises. At the top, the bubble and dew curves meet and the
      phases become identical.
  Pcritical: { is: Ptop, unit: bar, digits: 3, symbol: P^c, formula: '\text{reading at the top of the envelope}' }
  x1:
    is: split.x[1]
    digits: 3
    formula: \text{reading on the bubble curve}
    say: The separator's phases lie at the ends of the tie line at its pressure.
  y1: { is: "split.y[1]", digits: 3, formula: '\text{reading on the dew curve}' }
  V: { is: (z1 - x1) / (y1 - x1), symbol: V/F, digits: 3, say: The lever rule holds at any pressure. }
  path:
    is: "w1 < xCritical ? 'ordinary' : w1 < yMost ? 'retrograde' : 'none'"
    say: >-
      Left of the critical point, a vertical line leaves the envelope through the bubble curve. Between that point and the
      envelope's right-hand tip it crosses the dew curve twice, so the liquid that formed evaporates again: retrograde
      behavior. Beyond the tip it misses the envelope.
parts:
  a:
    ask: Mark the mixture's critical point at this temperature.
    figure: diagram
    place: point
    answer: [xCritical, Pcritical]
    tolerance: [{ absolute: 0.035 }, { relative: 0.03 }]
    hint: At a critical point the tie line has no length.
  b:
    ask: The separator runs at {{P}}. What are the mole fractions of {{mix[1]}} in its liquid and its vapor?
    answer: [x1, y1]
    figure: diagram
    tolerance: { absolute: 0.02 }
    hint: Draw a horizontal line at this pressure.
  c:
    ask: Its feed has $z_1 = {{z1}}$. What fraction of the feed's moles leaves as vapor?
    answer: V
    tolerance: { absolute: 0.05 }
    hint: Balance component 1 over both phases.
  d:
    ask: Another gas, with the mole fraction {{w1}} of {{mix[1]}}, is compressed at {{T}} from 1 bar to far above the envelope. What happens?
    answer: path
    options:
      ordinary: Liquid forms, and grows until no vapor is left.
      retrograde: Liquid forms, and then evaporates again as the pressure rises.
      none: No liquid forms at any pressure.
    hint: Follow a vertical line upward, and note which curve it crosses each time.
mistakes:
  tip-for-critical:
    instead: { xCritical: yMost, Pcritical: "interpolate(system.T, system.Ptip, T)" }
    say: That is the richest vapor that can condense. Its tie line is still long, so its phases are not alike.
  wrong-arm:
    instead: { V: (y1 - z1) / (y1 - x1) }
    say: You used the wrong arm of the lever. The nearer the feed is to the vapor's composition, the more vapor there is.
