title: Phase amounts by the lever rule
topics: [lever-rule, phase-diagrams]
difficulty: easy
minutes: 15
given:
  mix:
    component:
      - [benzene, toluene]
      - [benzene, ethylbenzene]
      - [n-hexane, n-heptane]
      - [n-hexane, n-octane]
      - [n-heptane, n-octane]
      - [n-heptane, n-nonane]
      - [n-octane, n-decane]
  P: { from: 40, to: 90, step: 5, unit: kPa }
  liquidAim: { from: 0.25, to: 0.55, step: 0.01 }
  vaporAim: { oneOf: [0.2, 0.24, 0.28, 0.32, 0.36, 0.4, 0.6, 0.64, 0.68, 0.72, 0.76, 0.8] }
  T: { is: "bubbleTemperature(mix, [liquidAim, 1 - liquidAim], P).T", unit: °C, decimals: 0 }
  Psat: { is: "vaporPressure(mix, T)", unit: kPa }
  xAim: { is: "(P - Psat[2]) / (Psat[1] - Psat[2])" }
  z1: { is: "xAim * (1 - vaporAim + vaporAim * Psat[1] / P)", decimals: 2 }
  F: { from: 50, to: 400, step: 10, unit: mol }
require:
  - abs(liquidFraction - 0.5) > 0.06
figures:
  diagram:
    txy: txyCurve(mix, P)
    caption: "{{mix[1]}} (1) and {{mix[2]}} (2) at {{P}}, by Raoult's law."
    marks:
      - { text: [0.15, "0.85 * min(tieLines.T) + 0.15 * max(tieLines.T)"], label: Liquid }
      - { text: [0.85, "0.15 * min(tieLines.T) + 0.85 * max(tieLines.T)"], label: Vapor }
    solution:
      - { arm: [x1, T], to: [z1, T], label: $V$ }
      - { arm: [z1, T], to: [y1, T], label: $L$ }
      - { tieLine: [x1, T], to: [y1, T] }
      - { drop: [x1, T] }
      - { drop: [y1, T] }
      - { drop: [z1, T] }
      - { point: [z1, T] }
statement: |
  A vessel is charged with {{F}} of {{mix[1]}} (1) and {{mix[2]}} (2), with the overall mole fraction
  $z_1 = {{z1}}$. It is closed, and comes to equilibrium at {{T}} and {{P}}, where liquid and vapor are both present.
  Work from the mixture's $Txy$ diagram.
steps:
  Ttie:
    is: T
    unit: °C
    symbol: T_\text{tie}
    say: Phases in equilibrium share one temperature, so the tie line is horizontal.
  x1:
    is: (P - Psat[2]) / (Psat[1] - Psat[2])
    digits: 3
    say: The liquid lies where the line meets the bubble curve. Raoult's law, from which the curve was drawn, confirms the reading.
  y1: { is: "x1 * Psat[1] / P", digits: 3, say: "The vapor lies at the other end, on the dew curve." }
  liquidFraction:
    is: (y1 - z1) / (y1 - x1)
    symbol: L/F
    digits: 3
    say: A balance on component 1 gives the lever rule. The liquid's share is the arm on the vapor's side, over the whole line.
  V: { is: F * (1 - liquidFraction), unit: mol, digits: 3, bounds: { min: 0 }, say: "The rest is vapor. In the figure, each arm is marked with the phase whose amount it measures." }
parts:
  a:
    ask: Place the tie line that joins the two phases in the vessel.
    figure: diagram
    place: tieLine
    answer: [x1, y1, Ttie]
    tolerance: [{ absolute: 0.02 }, { absolute: 0.02 }, { absolute: 1 }]
    points: 2
    hint:
      - Both phases are at the vessel's temperature.
      - The liquid is at its bubble point, and the vapor at its dew point.
  b:
    ask: What fraction of the moles is liquid?
    answer: liquidFraction
    tolerance: { absolute: 0.04 }
    points: 2
    hint: "Balance component 1 over both phases: $F z_1 = L x_1 + V y_1$."
  c: { ask: How many moles of vapor are there?, answer: V, tolerance: { relative: 0.06 }, hint: What is not liquid is vapor. }
mistakes:
  wrong-arm:
    instead: { liquidFraction: (z1 - x1) / (y1 - x1) }
    say: You used the wrong arm of the lever. The nearer the feed is to the liquid's composition, the more liquid there is.
  ratio-of-phases:
    instead: { liquidFraction: (y1 - z1) / (z1 - x1) }
    say: That is the ratio of liquid to vapor. A fraction of the whole is taken over the whole tie line.
  liquid-at-feed:
    instead: { x1: z1 }
    say: The overall composition is that of neither phase. A tie line runs from one curve to the other.
