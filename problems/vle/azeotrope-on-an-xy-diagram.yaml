title: An azeotrope on an xy diagram
topics: [phase-diagrams, azeotrope]
difficulty: medium
minutes: 15
given:
  mix:
    component:
      - [ethanol, benzene]
      - [ethanol, toluene]
      - [ethanol, cyclohexane]
      - [ethanol, n-heptane]
      - [ethyl-acetate, ethanol]
      - [methanol, benzene]
      - [chloroform, methanol]
      - [1-propanol, water]
      - [2-propanol, water]
      - [benzene, 1-propanol]
      - [acetone, chloroform]
  P: { from: 50, to: 100, step: 2, unit: kPa }
  model: { is: "builtInActivityModel('wilson', mix)" }
  azeotrope: { is: "azeotropeAtP(mix, P, model)" }
  isRich: { oneOf: [true, false] }
  reach: { from: 0.5, to: 0.8, step: 0.02 }
  x1: { is: "isRich ? azeotrope.x1 + reach * (1 - azeotrope.x1) : azeotrope.x1 * (1 - reach)", decimals: 2 }
  bubble: { is: "bubbleTemperature(mix, [x1, 1 - x1], P, model)" }
require:
  - abs(y1 - x1) > 0.04 and abs((1 - x1) / (1 - y1) - 1) > 0.09
figures:
  diagram:
    xy: txyCurve(mix, P, model)
    caption: "{{mix[1]}} (1) and {{mix[2]}} (2) at {{P}}, calculated with the Wilson equation."
    solution:
      - { point: [xAz, yAz], label: Azeotrope }
      - { drop: [x1, y1] }
      - { point: [x1, y1], label: (b) }
statement: |
  A waste solvent of {{mix[1]}} (1) and {{mix[2]}} (2), with $x_1 = {{x1}}$, is to be boiled down in a simple still at
  {{P}}. The vapor is in equilibrium with the liquid, and is drawn off as it forms. Work from the mixture's $xy$ diagram.
steps:
  xAz:
    is: azeotrope.x1
    digits: 3
    symbol: x_1^\text{az}
    formula: \text{reading at the crossing}
    say: At an azeotrope the vapor has the liquid's composition, so the curve crosses the diagonal.
  yAz: { is: xAz, digits: 3, symbol: 'y_1^\text{az}' }
  y1:
    is: bubble.y[1]
    digits: 3
    formula: \text{reading on the curve}
    say: Go up from the liquid's composition to the curve, and across to the vapor's.
  alpha:
    is: (y1 / x1) / ((1 - y1) / (1 - x1))
    digits: 3
    symbol: \alpha_{12}
    say: The relative volatility is the ratio of the two $K$-values. It passes through 1 at the azeotrope.
  residue:
    is: "y1 > x1 ? (xAz < x1 ? 'azeotrope' : 'second') : (xAz > x1 ? 'azeotrope' : 'first')"
    say: >-
      The liquid loses whichever component the vapor is richer in, so $x_1$ moves away from $y_1$. It goes on until it
      reaches a pure component or the azeotrope, where boiling no longer changes it.
parts:
  a:
    ask: Mark the azeotrope.
    figure: diagram
    place: point
    answer: [xAz, yAz]
    tolerance: { absolute: 0.03 }
    hint: What is special about the vapor that an azeotrope gives off?
  b:
    ask: What is the mole fraction of {{mix[1]}} in the first vapor from the waste solvent?
    answer: y1
    figure: diagram
    tolerance: { absolute: 0.015 }
    hint: The liquid's composition is on the horizontal axis.
  c:
    ask: What is the relative volatility $\alpha_{12} = K_1/K_2$ of the waste solvent?
    answer: alpha
    tolerance: { relative: 0.08 }
    hint: $K_i = y_i/x_i$, and each phase's mole fractions add up to 1.
  d:
    ask: As the still boils nearly dry, the liquid left in it approaches
    answer: residue
    options: { first: "pure {{mix[1]}}", second: "pure {{mix[2]}}", azeotrope: the azeotrope }
    hint: Compare $y_1$ with $x_1$. Which component is the liquid losing faster?
mistakes:
  k-value-for-alpha:
    instead: { alpha: y1 / x1 }
    say: That is the $K$-value of component 1 alone. Divide it by that of component 2.
  follows-the-vapor:
    instead: { residue: "y1 < x1 ? (xAz < x1 ? 'azeotrope' : 'second') : (xAz > x1 ? 'azeotrope' : 'first')" }
    say: That is the direction in which the vapor differs from the liquid. What stays behind moves the other way.
