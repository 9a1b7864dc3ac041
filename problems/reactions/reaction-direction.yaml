title: Which way will the reaction run?
topics: [reaction-gibbs]
difficulty: easy
minutes: 20
given:
  # The first two species are drawn near `typical`. The third is then set to one side of equilibrium.
  reaction:
    units: { species: component, inert: component, Tlow: K, Plow: bar }
    implied: [nu]
    oneOf:
      - equation: '\ce{N2 + 3 H2 <=> 2 NH3}'
        species: [nitrogen, hydrogen, ammonia]
        nu: [-1, -3, 2]
        inert: argon
        typical: [0.19, 0.52]
        Tlow: 660
        Plow: 15
      - equation: '\ce{CO + 2 H2 <=> CH3OH}'
        species: [carbon-monoxide, hydrogen, methanol]
        nu: [-1, -2, 1]
        inert: nitrogen
        typical: [0.22, 0.46]
        Tlow: 505
        Plow: 10
      - equation: '\ce{C2H4 + H2O <=> C2H5OH}'
        species: [ethylene, water, ethanol]
        nu: [-1, -1, 1]
        inert: nitrogen
        typical: [0.45, 0.3]
        Tlow: 490
        Plow: 5
      - equation: '\ce{2 SO2 + O2 <=> 2 SO3}'
        species: [sulfur-dioxide, oxygen, sulfur-trioxide]
        nu: [-2, -1, 2]
        inert: nitrogen
        typical: [0.04, 0.09]
        Tlow: 880
        Plow: 1.5
      - equation: '\ce{C3H8 <=> C3H6 + H2}'
        species: [propane, hydrogen, propylene]
        nu: [-1, 1, 1]
        inert: nitrogen
        typical: [0.35, 0.2]
        Tlow: 790
        Plow: 1.5
      - equation: '\ce{C6H5C2H5 <=> C6H5C2H3 + H2}'
        species: [ethylbenzene, hydrogen, styrene]
        nu: [-1, 1, 1]
        inert: nitrogen
        typical: [0.06, 0.05]
        Tlow: 800
        Plow: 1.5
  rise: { from: 0, to: 40, step: 1, unit: K, difference: true }
  T: { is: reaction.Tlow + rise, unit: K }
  compression: { from: 1, to: 2, step: 0.1 }
  P: { is: reaction.Plow * compression, unit: bar, digits: 2 }
  P0: { value: 1, unit: bar, symbol: 'P^\circ' }
  dG0:
    is: "standardReaction(reaction.species, reaction.nu, T).dG"
    unit: kJ/mol
    decimals: 2
    symbol: '\Delta G^\circ'
  scaleA: { from: 0.9, to: 1.1, step: 0.02 }
  scaleB: { from: 0.9, to: 1.1, step: 0.02 }
  offset: { oneOf: [0.3, 0.4, 0.5, 0.6, 1.7, 2, 2.4, 2.8] }
  yA: { is: "reaction.typical[1] * scaleA", decimals: 3 }
  yB: { is: "reaction.typical[2] * scaleB", decimals: 3 }
  yC:
    is: (offset * exp(-dG0 / (R * T)) / (yA^reaction.nu[1] * yB^reaction.nu[2] * (P / P0)^sum(reaction.nu)))^(1 / reaction.nu[3])
    decimals: 3
  y: { is: "[yA, yB, yC]", decimals: 3, symbol: y_i }
require:
  - sum(y) < 0.97
tables:
  gas: { rows: reaction.species, columns: [y] }
statement: |
  A gas at {{T}} and {{P}} is about to enter a catalyst bed, on which the only reaction is

  $${{reaction.equation}}$$

  Its mole fractions are below, and the rest is inert {{reaction.inert}}.

  {{gas}}

  At this temperature $\Delta G^\circ = {{dG0}}$ for the reaction as written, with each species as an ideal gas at
  $P^\circ = {{P0}}$. Treat the mixture as an ideal gas.
steps:
  activity:
    is: y * P / P0
    symbol: a_i
    say: The activity of an ideal gas is its partial pressure over the standard pressure. They are in the order of the table.
  Q:
    is: product(activity^reaction.nu)
    say: The quotient has the form of $K$, but takes the activities as they are, at equilibrium or not.
  dG:
    is: dG0 + R * T * ln(Q)
    unit: kJ/mol
    symbol: '\Delta G'
    say: This is the slope of the mixture's Gibbs energy against the extent of reaction.
  direction:
    is: "dG < 0 ? 'forward' : 'backward'"
    say: The reaction runs the way that lowers $G$. It is the sign of $\Delta G$ that decides, not that of $\Delta G^\circ$.
  nu:
    is: sum(reaction.nu)
    symbol: '\nu'
    say: At fixed mole fractions, $Q$ is proportional to $P^\nu$.
  Peq:
    is: P * exp(-dG / (nu * R * T))
    unit: bar
    symbol: 'P_\text{eq}'
    say: A change of pressure therefore adds $\nu RT\ln(P_\text{eq}/P)$ to $\Delta G$, and that must bring it to zero.
parts:
  a:
    ask: What is the reaction quotient $Q = \prod_i a_i^{\nu_i}$ of this gas?
    answer: Q
    hint: For an ideal gas $a_i = y_i P/P^\circ$. Reactants have negative $\nu_i$.
  b:
    ask: What is the Gibbs energy of reaction in this gas?
    answer: dG
    points: 2
    tolerance: { relative: 0.01, absolute: 0.05 }
    hint: '$\Delta G = \Delta G^\circ + RT\ln Q$. Mind the kilojoules.'
  c:
    ask: Which way does the reaction run as the gas meets the catalyst?
    answer: direction
    options: { forward: From left to right, backward: From right to left, neither: "Neither, as it is at equilibrium" }
    hint: At constant temperature and pressure, the Gibbs energy of the mixture can only fall.
  d:
    ask: At what total pressure would an ideal gas of this composition be at equilibrium at {{T}}?
    answer: Peq
    points: 2
    tolerance: { relative: 0.015 }
    hint: Pressure changes $Q$ but not $K$. Find the pressure that makes them equal.
mistakes:
  pressure-left-out:
    instead: { activity: y }
    say: The activity of a gas is its partial pressure over the standard pressure, not its mole fraction alone.
  inert-left-out:
    instead: { activity: y / sum(y) * P / P0 }
    say: Do not rescale the mole fractions. The inert lowers the partial pressure of every other species.
  standard-value:
    instead: { dG: dG0 }
    say: $\Delta G^\circ$ holds when every activity is 1. In this gas they are not.
  quotient-subtracted:
    instead: { dG: dG0 - R * T * ln(Q) }
    say: Check the sign of $RT\ln Q$. More product must make the forward reaction less favorable.
