title: Following a reaction by its extent
topics: [stoichiometry]
difficulty: easy
minutes: 20
given:
  # Two reactants come first, then the product that is followed. `ratio` is a usual charge of the second per mole of the first.
  reaction:
    units: { species: component, inert: component }
    implied: [nu]
    oneOf:
      - equation: '\ce{CH4 + H2O -> CO + 3 H2}'
        species: [methane, water, hydrogen, carbon-monoxide]
        nu: [-1, -1, 3, 1]
        inert: nitrogen
        ratio: 1
      - equation: '\ce{N2 + 3 H2 -> 2 NH3}'
        species: [nitrogen, hydrogen, ammonia]
        nu: [-1, -3, 2]
        inert: argon
        ratio: 3
      - equation: '\ce{CO + 2 H2 -> CH3OH}'
        species: [carbon-monoxide, hydrogen, methanol]
        nu: [-1, -2, 1]
        inert: nitrogen
        ratio: 2
      - equation: '\ce{2 SO2 + O2 -> 2 SO3}'
        species: [sulfur-dioxide, oxygen, sulfur-trioxide]
        nu: [-2, -1, 2]
        inert: nitrogen
        ratio: 0.5
      - equation: '\ce{CO2 + 4 H2 -> CH4 + 2 H2O}'
        species: [carbon-dioxide, hydrogen, water, methane]
        nu: [-1, -4, 2, 1]
        inert: nitrogen
        ratio: 4
      - equation: '\ce{4 HCl + O2 -> 2 Cl2 + 2 H2O}'
        species: [hydrogen-chloride, oxygen, chlorine, water]
        nu: [-4, -1, 2, 2]
        inert: nitrogen
        ratio: 0.25
  nA: { from: 4, to: 9, step: 0.5, unit: mol, symbol: "n_{A,0}" }
  supply: { oneOf: [0.6, 0.7, 0.8, 1.25, 1.4, 1.6] }
  nB: { is: nA * reaction.ratio * supply, unit: mol, decimals: 1, symbol: "n_{B,0}" }
  nC: { from: 0.4, to: 1.2, step: 0.1, unit: mol, symbol: "n_{C,0}" }
  nI: { from: 1.5, to: 4, step: 0.5, unit: mol, symbol: n_I }
  limit: { is: "min(-nA / reaction.nu[1], -nB / reaction.nu[2])", unit: mol }
  progress: { from: 0.35, to: 0.65, step: 0.05 }
  ySample:
    is: (nC + reaction.nu[3] * progress * limit) / (nA + nB + nC + nI + sum(reaction.nu) * progress * limit)
    decimals: 3
    symbol: y_C
variables:
  xi: { from: 0, to: limit, unit: mol }
statement: |
  A batch reactor is charged with {{nA}} of {{reaction.species[1]}} (A), {{nB}} of {{reaction.species[2]}} (B), {{nC}} of
  {{reaction.species[3]}} (C) and {{nI}} of inert {{reaction.inert}}. Everything stays in the gas phase, and the only
  reaction is

  $${{reaction.equation}}$$

  The extent $\xi$, in mol, is defined by $n_i = n_{i,0} + \nu_i\,\xi$ for the reaction as it is written, with $\nu_i$
  negative for a reactant.
steps:
  nuA: { is: "reaction.nu[1]", symbol: '\nu_A', say: Read the stoichiometric numbers from the equation. }
  nuB: { is: "reaction.nu[2]", symbol: '\nu_B' }
  nuC: { is: "reaction.nu[3]", symbol: '\nu_C' }
  nu:
    is: sum(reaction.nu)
    symbol: '\nu'
    say: Their sum, over every species in the equation, is the change in total moles per mole of extent.
  n0: { is: nA + nB + nC + nI, unit: mol, say: "The inert does not react, but it counts in the total." }
  yC:
    is: (nC + nuC * xi) / (n0 + nu * xi)
    say: Both the amount of C and the total change with the extent.
  xiMax:
    is: min(nA / abs(nuA), nB / abs(nuB))
    unit: mol
    symbol: '\xi_\text{max}'
    say: No amount can be negative, so the reactant that runs out at the smaller extent is the limiting one.
  extent:
    is: solve(yC == ySample, xi, 0, 1.5 * limit)
    formula: '\frac{n_{C,0} + \nu_C\,\xi}{n_0 + \nu\,\xi} = y_C'
    unit: mol
    symbol: '\xi'
    say: >-
      Set the expression equal to the sample's value. Multiplied out, the equation is linear and gives
      $\xi = (y_C\,n_0 - n_{C,0})/(\nu_C - \nu\,y_C)$, as trials confirm.
  conversion:
    is: abs(nuB) * extent / nB
    symbol: X_B
    say: A conversion is the amount that has reacted over the amount charged. Unlike the extent, it differs between reactants.
parts:
  a:
    ask: Write the mole fraction of {{reaction.species[3]}} as a function of $\xi$.
    answer: yC
    points: 2
    hint:
      - Write the amount of every species in terms of $\xi$, and add them up.
      - The total includes the inert, and it changes as the reaction runs.
  b:
    ask: What is the largest extent that the charge allows?
    answer: xiMax
    hint: Find the extent at which each reactant would run out.
  c:
    ask: A sample taken during the run has $y_C = {{ySample}}$. What is the extent then?
    answer: extent
    hint: Solve your expression from (a) for $\xi$.
  d:
    ask: What fraction of the {{reaction.species[2]}} charged has reacted by then?
    answer: conversion
    hint: Each mole of extent uses $|\nu_B|$ moles of B.
mistakes:
  constant-total:
    instead: { nu: 0 }
    say: The total number of moles changes in this reaction, so the denominator depends on the extent too.
  inert-left-out:
    instead: { n0: nA + nB + nC }
    say: The inert takes no part in the reaction, but it still counts in the total number of moles.
  excess-reactant:
    instead: { xiMax: "max(nA / abs(nuA), nB / abs(nuB))" }
    say: The other reactant would have run out before that extent.
