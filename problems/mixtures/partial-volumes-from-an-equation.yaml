title: Partial molar volumes from an equation
topics: [partial-molar]
difficulty: medium
minutes: 30
given:
  system:
    units: { liquids: component, A: cm3/mol, B: cm3/mol }
    oneOf:
      - { liquids: [methanol, water], A: -4.4, B: -3.2 }
      - { liquids: [ethanol, water], A: -3.6, B: -5 }
      - { liquids: [2-propanol, water], A: -2.6, B: -5 }
      - { liquids: [acetone, water], A: -4.5, B: -7 }
      - { liquids: [acetonitrile, water], A: -1.2, B: -3.6 }
  shiftA: { from: -0.3, to: 0.3, step: 0.1, unit: cm3/mol }
  shiftB: { from: -0.3, to: 0.3, step: 0.1, unit: cm3/mol }
  A: { is: system.A + shiftA, unit: cm3/mol, decimals: 1 }
  B: { is: system.B + shiftB, unit: cm3/mol, decimals: 1 }
  v1: { is: "system.liquids[1].liquidVolume", unit: cm3/mol, decimals: 1 }
  v2: { is: "system.liquids[2].liquidVolume", unit: cm3/mol, decimals: 1 }
  T: { value: 25, unit: °C }
  xTank: { from: 0.15, to: 0.45, step: 0.01, symbol: 'x_\text{tank}' }
  added: { from: 100, to: 900, step: 50, unit: cm3, symbol: 'V_\text{added}' }
variables:
  x1: { from: 0, to: 1 }
  x2: { is: 1 - x1 }
statement: |
  A blending plant models the molar volume of liquid mixtures of {{system.liquids[1]}} (1) and {{system.liquids[2]}} (2), at
  {{T}} and 1 bar, by

  $$v = v_1 x_1 + v_2 x_2 + x_1 x_2\,(A x_1 + B x_2)$$

  with $v_1 = {{v1}}$, $v_2 = {{v2}}$, $A = {{A}}$ and $B = {{B}}$.

  In the expressions that you give, you may write these four constants by name or as numbers in cm³/mol.
steps:
  partial1:
    is: v1 + x2^2 * (B + 2 * (A - B) * x1)
    unit: cm3/mol
    symbol: '\bar v_1'
    say: >-
      Put $x_2 = 1 - x_1$ before differentiating, which gives
      $dv/dx_1 = v_1 - v_2 + A x_1 (2x_2 - x_1) + B x_2 (x_2 - 2x_1)$. Then collect the terms of
      $\bar v_1 = v + x_2\,dv/dx_1$.
  partial2:
    is: v2 + x1^2 * (A + 2 * (B - A) * x2)
    unit: cm3/mol
    symbol: '\bar v_2'
    say: >-
      The other end of the same tangent is $\bar v_2 = v - x_1\,dv/dx_1$. As a check, $x_1\bar v_1 + x_2\bar v_2$ gives $v$
      back.
  dilute1:
    is: at(partial1, x1, 0)
    unit: cm3/mol
    symbol: '\bar v_1^\infty'
    say: Component 1 is infinitely dilute at $x_1 = 0$, which leaves $v_1 + B$. It takes up less room there than in its own liquid.
  dilute2:
    is: at(partial2, x1, 1)
    unit: cm3/mol
    symbol: '\bar v_2^\infty'
    say: Component 2 is infinitely dilute at $x_1 = 1$, which leaves $v_2 + A$.
  inTank:
    is: at(partial1, x1, xTank)
    unit: cm3/mol
    symbol: '\bar v_1^\text{tank}'
    say: The addition hardly changes the tank's composition, so the partial molar volume keeps its value there.
  dV:
    is: added / v1 * inTank
    unit: cm3
    say: The moles added follow from the pure liquid's volume, and each adds $\bar v_1$ to the tank.
parts:
  a:
    ask: Find the partial molar volume $\bar v_1$ as a function of $x_1$ and $x_2$.
    answer: partial1
    constants: [v1, v2, A, B]
    points: 2
    tolerance: { absolute: 0.02 }
    hint:
      - For a binary, $\bar v_1 = v + x_2\,dv/dx_1$.
      - The mole fractions are not independent. Put $x_2 = 1 - x_1$ before you differentiate.
  b:
    ask: Find $\bar v_2$ in the same way.
    answer: partial2
    constants: [v1, v2, A, B]
    tolerance: { absolute: 0.02 }
    hint: The same derivative serves, with another factor before it. Check that you get $v_2$ for pure 2.
  c:
    ask: What is the partial molar volume of each component at infinite dilution?
    answer: [dilute1, dilute2]
    tolerance: { absolute: 0.06 }
    hint: A component is infinitely dilute where its own mole fraction tends to zero.
  d:
    ask: >-
      An operator stirs {{added}} of pure {{system.liquids[1]}} into a very large tank of the mixture with $x_1 = {{xTank}}$,
      all at {{T}}. By how much does the volume of liquid in the tank grow? Give four figures.
    answer: dV
    tolerance: { relative: 0.002 }
    hint: Turn the volume added into moles. What does one mole add to a mixture whose composition stays the same?
mistakes:
  x2-held-constant:
    instead:
      partial1: v1 + 2 * A * x1 * x2 + B * x2^2
      partial2: v2 + A * x1^2 + 2 * B * x1 * x2
    say: A partial molar volume is the derivative of the total volume $nv$ with respect to moles, not of $v$ with respect to a mole fraction.
  tangent-sign:
    instead:
      partial2: v1 * x1 + v2 * x2 + x1 * x2 * (A * x1 + B * x2) + x1 * (partial1 - partial2)
    say: Adding component 2 lowers $x_1$. Check the sign before the derivative.
  wrong-end:
    instead: { dilute1: v1, dilute2: v2 }
    say: That is the limit in which the component is pure. Infinite dilution is at the other end.
  volumes-add:
    instead: { inTank: v1 }
    say: Volumes add only in an ideal solution. In the tank a mole takes up its partial molar volume.
