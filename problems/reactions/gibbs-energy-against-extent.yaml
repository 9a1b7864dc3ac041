title: Gibbs energy along a reaction
topics: [reaction-gibbs]
difficulty: medium
minutes: 18
given:
  reaction:
    units: { species: component, Tmiddle: K }
    oneOf:
      - { equation: '\ce{C3H7OH <=> CH3COCH3 + H2}', species: [2-propanol, acetone, hydrogen], Tmiddle: 475 }
      - { equation: '\ce{C2H5OH <=> CH3CHO + H2}', species: [ethanol, acetaldehyde, hydrogen], Tmiddle: 570 }
      - { equation: '\ce{C3H8 <=> C3H6 + H2}', species: [propane, propylene, hydrogen], Tmiddle: 910 }
      - { equation: '\ce{C6H5C2H5 <=> C6H5C2H3 + H2}', species: [ethylbenzene, styrene, hydrogen], Tmiddle: 910 }
  warmth: { from: 0.95, to: 1.05, step: 0.005 }
  T: { is: warmth * reaction.Tmiddle, unit: K, decimals: 0 }
  P: { from: 1.5, to: 4, step: 0.1, unit: bar }
  P0: { value: 1, unit: bar, symbol: 'P^\circ' }
  dG0: { is: "standardReaction(reaction.species, [-1, 1, 1], T).dG", unit: kJ/mol, decimals: 2, symbol: '\Delta G^\circ' }
  xi: { oneOf: [0.1, 0.12, 0.15, 0.18, 0.2, 0.25, 0.75, 0.8, 0.82, 0.85, 0.88, 0.9], symbol: \xi }
require:
  - abs(xi - xiEq) > 0.12
figures:
  diagram:
    x: { label: Extent $\xi$ per mole fed, variable: s, from: 0, to: 1 }
    y: { label: '$G - G_\text{feed}$', unit: kJ/mol }
    let:
      mixing: (1 - s) * ln(1 - s) + 2 * s * ln(s) - (1 + s) * ln(1 + s)
      G: s * dG0 + R * T * (mixing + s * ln(P / P0))
    caption: The mixture's Gibbs energy per mole fed, at {{T}} and {{P}}.
    marks:
      - { curve: [s, G], between: [0.0001, 0.9999] }
    solution:
      - { point: [xiEq, Geq], label: Equilibrium }
      - { line: [xi - 0.12, "at(G, s, xi) - 0.12 * dG"], to: [xi + 0.12, "at(G, s, xi) + 0.12 * dG"] }
      - { point: [xi, "at(G, s, xi)"], label: Slope $\Delta G$ }
statement: |
  Pure {{reaction.species[1]}} is fed to a catalyst at {{T}} and {{P}}, where only this gas reaction takes place:

  $${{reaction.equation}}$$

  At this temperature $\Delta G^\circ = {{dG0}}$, for ideal gases at $P^\circ = {{P0}}$. The mixture is an ideal gas.
  The extent $\xi$ is the number of moles that have reacted for each mole fed.
steps:
  K: { is: exp(-dG0 / (R * T)), say: "At fixed $T$ and $P$, equilibrium is the lowest point of the curve. It can be read off, or found from $K$." }
  xiEq:
    is: sqrt(K / (K + P / P0))
    digits: 3
    symbol: \xi_\text{eq}
    say: There are $1 - \xi$ moles of reactant and $\xi$ of each product, so $K = \xi^2 (P/P^\circ)/(1 - \xi^2)$.
  Geq:
    is: R * T * ln((1 - xiEq) / (1 + xiEq))
    unit: kJ/mol
    digits: 3
    symbol: G_\text{eq} - G_\text{feed}
    say: At equilibrium the mixture's Gibbs energy per mole fed equals the reactant's chemical potential, which dilution has lowered.
  Q:
    is: xi^2 / (1 - xi^2) * (P / P0)
    say: Each gas's activity is $y_i P/P^\circ$, with $1 + \xi$ moles in all.
  dG:
    is: dG0 + R * T * ln(Q)
    unit: kJ/mol
    digits: 4
    say: This is the slope of the curve at that extent. $\Delta G^\circ$ alone is not.
  direction:
    is: "dG < 0 ? 'forward' : 'backward'"
    say: The mixture moves downhill, toward the minimum.
parts:
  a:
    ask: Mark the equilibrium state.
    figure: diagram
    place: point
    answer: [xiEq, Geq]
    tolerance: [{ absolute: 0.05 }, { absolute: 0.25 }]
    hint: What does the second law say of $G$ at fixed temperature and pressure?
  b:
    ask: A mixture has the composition that belongs to $\xi = {{xi}}$. What is its reaction quotient?
    answer: Q
    hint: Find the mole fractions first. The total number of moles grows with the extent.
  c:
    ask: What is the Gibbs energy of reaction, $\Delta G = dG/d\xi$, of that mixture?
    answer: dG
    tolerance: { relative: 0.01, absolute: 0.05 }
    points: 2
    hint: $\Delta G = \Delta G^\circ + RT \ln Q$.
  d:
    ask: Which way does that mixture react?
    answer: direction
    options: { forward: "Forward, making more hydrogen", backward: "Backward, using up hydrogen" }
    hint: Look at the sign of the slope.
mistakes:
  no-pressure:
    instead: { Q: xi^2 / (1 - xi^2) }
    say: The reaction changes the number of moles of gas, so the pressure does not cancel from the quotient.
  moles-for-fractions:
    instead: { Q: xi^2 / (1 - xi) * (P / P0) }
    say: An activity needs a mole fraction. Divide each amount by the total, which is no longer one mole.
  standard-for-actual:
    instead: { dG: dG0 }
    say: $\Delta G^\circ$ compares the pure gases at the standard pressure. A mixture's $\Delta G$ depends on its composition too.
