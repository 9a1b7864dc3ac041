title: Phase amounts by the lever rule
topics: [lever-rule]
difficulty: easy
minutes: 15
given:
  mix:
    component:
      - [benzene, toluene]
      - [n-hexane, n-heptane]
      - [n-heptane, n-octane]
      - [toluene, m-xylene]
      - [cyclohexane, toluene]
      - [n-octane, n-nonane]
  P: { from: 40, to: 90, step: 5, unit: kPa }
  liquidAim: { from: 0.25, to: 0.55, step: 0.01 }
  vaporAim: { from: 0.25, to: 0.75, step: 0.01 }
  T:
    is: "solve(sum([liquidAim, 1 - liquidAim] * vaporPressure(mix, T)) == P, T, '250 K', '500 K')"
    unit: °C
    decimals: 0
  Psat: { is: "vaporPressure(mix, T)", unit: kPa, digits: 4 }
  xAim: { is: "(P - Psat[2]) / (Psat[1] - Psat[2])" }
  z1: { is: "xAim * (1 - vaporAim + vaporAim * Psat[1] / P)", decimals: 2 }
  F: { from: 50, to: 400, step: 10, unit: mol }
statement: |
  A closed vessel is charged with {{F}} of {{mix[1]}} (1) and {{mix[2]}} (2), with the overall mole fraction
  $z_1 = {{z1}}$. It comes to equilibrium at {{T}} and {{P}}, where liquid and vapor are both present.

  At this temperature $P_1^\text{sat} = {{Psat[1]}}$ and $P_2^\text{sat} = {{Psat[2]}}$. The mixture follows Raoult's law.
steps:
  x1:
    is: (P - Psat[2]) / (Psat[1] - Psat[2])
    say: With $T$ and $P$ fixed, the bubble-point equation fixes the liquid's end of the tie line.
  y1: { is: "x1 * Psat[1] / P", say: Raoult's law gives the vapor's end. }
  liquidFraction:
    is: (y1 - z1) / (y1 - x1)
    symbol: L/F
    say: A balance on component 1 gives the lever rule. The liquid's share is the arm on the vapor's side.
  V: { is: F * (1 - liquidFraction), unit: mol, say: The rest is vapor. }
parts:
  a: { ask: 'What is the mole fraction of {{mix[1]}} in the liquid?', answer: x1, hint: Write the total pressure by Raoult's law. }
  b: { ask: 'What is it in the vapor?', answer: y1, hint: '$y_1 P = x_1 P_1^\text{sat}$.' }
  c: { ask: What fraction of the moles is liquid?, answer: liquidFraction, points: 2, hint: Balance component 1 over both phases. }
  d: { ask: How many moles of vapor are there?, answer: V, hint: What is not liquid is vapor. }
mistakes:
  wrong-arm:
    instead: { liquidFraction: (z1 - x1) / (y1 - x1) }
    say: You used the wrong arm of the lever. The nearer the feed is to the liquid's composition, the more liquid there is.
  ratio-of-phases:
    instead: { liquidFraction: (y1 - z1) / (z1 - x1) }
    say: That is the ratio of liquid to vapor. A fraction of the whole is taken over the whole tie line.
