title: Equilibrium conversion of a dehydrogenation
topics: [reaction-equilibrium]
difficulty: medium
minutes: 25
given:
  reaction:
    units: { species: component, Tlow: K }
    oneOf:
      - { equation: '\ce{C2H6 <=> C2H4 + H2}', species: [ethane, ethylene, hydrogen], Tlow: 1010 }
      - { equation: '\ce{C3H8 <=> C3H6 + H2}', species: [propane, propylene, hydrogen], Tlow: 880 }
      - { equation: '\ce{C4H10 <=> C4H8 + H2}', species: [n-butane, 1-butene, hydrogen], Tlow: 880 }
      - { equation: '\ce{C6H5C2H5 <=> C6H5C2H3 + H2}', species: [ethylbenzene, styrene, hydrogen], Tlow: 890 }
      - { equation: '\ce{(CH3)2CHOH <=> (CH3)2CO + H2}', species: [2-propanol, acetone, hydrogen], Tlow: 455 }
      - { equation: '\ce{C2H5OH <=> CH3CHO + H2}', species: [ethanol, acetaldehyde, hydrogen], Tlow: 550 }
  rise: { from: 0, to: 40, step: 1, unit: K, difference: true }
  T: { is: reaction.Tlow + rise, unit: K }
  P: { from: 1.5, to: 3.5, step: 0.1, unit: bar }
  P0: { value: 1, unit: bar, symbol: 'P^\circ' }
  dG:
    is: "standardReaction(reaction.species, [-1, 1, 1], T).dG"
    unit: kJ/mol
    decimals: 2
    symbol: '\Delta G^\circ'
  target: { from: 0.7, to: 0.85, step: 0.05, symbol: "X'" }
require:
  - abs(dG) > '0.4 kJ/mol'
  - X < target - 0.08
statement: |
  Pure {{reaction.species[1]}} is fed as a gas to a catalytic reactor that makes {{reaction.species[2]}}:

  $${{reaction.equation}}$$

  The gas leaves at equilibrium, at {{T}} and {{P}}. At that temperature $\Delta G^\circ = {{dG}}$, with each species as an
  ideal gas at $P^\circ = {{P0}}$. Treat the mixture as an ideal gas and neglect side reactions.
steps:
  K: { is: exp(-dG / (R * T)), say: The standard Gibbs energy at the reactor's temperature fixes $K$. }
  X:
    is: sqrt(K / (K + P / P0))
    bounds: { min: 0, max: 1 }
    say: >-
      One mole of feed leaves $1 - X$ of reactant and $X$ of each product, $1 + X$ in all. Putting the mole fractions
      into $K = \prod_i (y_i P/P^\circ)^{\nu_i}$ gives $K = \frac{X^2}{1 - X^2}\,\frac{P}{P^\circ}$, which is solved for $X$.
  y:
    is: "[(1 - X) / (1 + X), X / (1 + X), X / (1 + X)]"
    say: Divide each amount by the total, for the reactant, the product and hydrogen in turn.
  Pnew:
    is: P0 * K * (1 - target^2) / target^2
    unit: bar
    symbol: "P'"
    say: >-
      $K$ does not depend on pressure, so the same equation gives the pressure for any conversion. A reaction that makes
      more moles of gas goes further at a lower pressure, which is why plants use a vacuum or dilute the feed.
parts:
  a:
    ask: What is the equilibrium constant?
    answer: K
    hint: '$\Delta G^\circ = -RT\ln K$. Mind the kilojoules.'
  b:
    ask: What fraction of the {{reaction.species[1]}} is converted?
    answer: X
    points: 2
    hint:
      - Take one mole of feed, and write each amount and the total in terms of the conversion.
      - 'Put the mole fractions into $K = \prod_i (y_i P/P^\circ)^{\nu_i}$.'
  c:
    ask: What are the mole fractions in the gas that leaves?
    answer: y
    rows: reaction.species
    hint: More moles leave than enter.
  d:
    ask: What pressure would give an equilibrium conversion of {{target}} at the same temperature?
    answer: Pnew
    points: 2
    hint: The equilibrium constant stays the same. Solve your equation from (b) for the pressure.
mistakes:
  pressure-left-out:
    instead: { X: sqrt(K / (K + 1)) }
    say: The number of moles changes, so the pressure does not cancel from the equilibrium equation.
  constant-total:
    instead:
      X: (sqrt((K * P0 / P)^2 + 4 * K * P0 / P) - K * P0 / P) / 2
      Pnew: P0 * K * (1 - target) / target^2
    say: You used amounts as if they were mole fractions. The total grows as the reaction runs.
  pressure-inverted:
    instead: { X: sqrt(K / (K + P0 / P)), Pnew: P0^2 / Pnew }
    say: The pressure is on the wrong side. Should compressing the gas help a reaction that makes more moles?
