title: Two reactions at equilibrium together
topics: [reaction-equilibrium, stoichiometry]
difficulty: hard
minutes: 45
given:
  # The first two species are fed. `ratio` is a usual feed of the second per mole of the first.
  system:
    units: { species: component, Tlow: K, Plow: bar }
    implied: [nu1, nu2]
    oneOf:
      - name: A steam reformer
        species: [methane, water, carbon-monoxide, hydrogen, carbon-dioxide]
        first: '\ce{CH4 + H2O <=> CO + 3 H2}'
        second: '\ce{CO + H2O <=> CO2 + H2}'
        nu1: [-1, -1, 1, 3, 0]
        nu2: [0, -1, -1, 1, 1]
        quotient1: '\frac{(\xi_1 - \xi_2)(3\xi_1 + \xi_2)^3}{(n_A - \xi_1)(n_B - \xi_1 - \xi_2)(n_A + n_B + 2\xi_1)^2}'
        quotient2: '\frac{\xi_2\,(3\xi_1 + \xi_2)}{(\xi_1 - \xi_2)(n_B - \xi_1 - \xi_2)}'
        ratio: 3
        Tlow: 960
        Plow: 8
      - name: A dry reformer
        species: [methane, carbon-dioxide, carbon-monoxide, hydrogen, water]
        first: '\ce{CH4 + CO2 <=> 2 CO + 2 H2}'
        second: '\ce{CO2 + H2 <=> CO + H2O}'
        nu1: [-1, -1, 2, 2, 0]
        nu2: [0, -1, 1, -1, 1]
        quotient1: '\frac{(2\xi_1 + \xi_2)^2 (2\xi_1 - \xi_2)^2}{(n_A - \xi_1)(n_B - \xi_1 - \xi_2)(n_A + n_B + 2\xi_1)^2}'
        quotient2: '\frac{\xi_2\,(2\xi_1 + \xi_2)}{(n_B - \xi_1 - \xi_2)(2\xi_1 - \xi_2)}'
        ratio: 1.6
        Tlow: 980
        Plow: 5
      - name: A dimethyl ether reactor
        species: [carbon-monoxide, hydrogen, methanol, dimethyl-ether, water]
        first: '\ce{CO + 2 H2 <=> CH3OH}'
        second: '\ce{2 CH3OH <=> CH3OCH3 + H2O}'
        nu1: [-1, -2, 1, 0, 0]
        nu2: [0, 0, -2, 1, 1]
        quotient1: '\frac{(\xi_1 - 2\xi_2)(n_A + n_B - 2\xi_1)^2}{(n_A - \xi_1)(n_B - 2\xi_1)^2}'
        quotient2: '\frac{\xi_2^2}{(\xi_1 - 2\xi_2)^2}'
        ratio: 2
        Tlow: 510
        Plow: 15
  rise: { from: 0, to: 50, step: 1, unit: K, difference: true }
  T: { is: system.Tlow + rise, unit: K }
  compression: { from: 1, to: 2, step: 0.1 }
  P: { is: system.Plow * compression, unit: bar, decimals: 0 }
  P0: { value: 1, unit: bar, symbol: 'P^\circ' }
  nA: { value: 10, unit: mol }
  supply: { from: 0.85, to: 1.2, step: 0.05 }
  nB: { is: nA * system.ratio * supply, unit: mol, decimals: 0 }
  n0: { is: "[nA, nB, 0, 0, 0]", unit: mol, symbol: "n_{i,0}" }
  K1: { is: "equilibriumConstant(system.species, system.nu1, T)", digits: 3 }
  K2: { is: "equilibriumConstant(system.species, system.nu2, T)", digits: 3 }
statement: |
  {{system.name}} runs at {{T}} and {{P}}. Take as a basis a feed of {{nA}} of {{system.species[1]}} and {{nB}} of
  {{system.species[2]}}. Two gas-phase reactions reach equilibrium, and the catalyst allows no others:

  $${{system.first}} \qquad K_1 = {{K1}}$$

  $${{system.second}} \qquad K_2 = {{K2}}$$

  The constants are for the reactions as written, with each species as an ideal gas at $P^\circ = {{P0}}$. Treat the
  mixture as an ideal gas. The extents are defined by $n_i = n_{i,0} + \nu_{i,1}\,\xi_1 + \nu_{i,2}\,\xi_2$. A spreadsheet
  or an equation solver will help.
steps:
  change1:
    is: sum(system.nu1)
    symbol: '\nu_1'
    formula: '\sum_i \nu_{i,1}'
    say: Pressure matters to a reaction only through its change in the number of moles.
  change2: { is: sum(system.nu2), symbol: '\nu_2', formula: '\sum_i \nu_{i,2}' }
  Ky1:
    is: K1 / (P / P0)^change1
    symbol: "K_{y,1}"
    say: For an ideal gas $K = K_y (P/P^\circ)^\nu$.
  Ky2: { is: K2 / (P / P0)^change2, symbol: "K_{y,2}" }
  xi:
    is: "multipleReactionEquilibrium([system.nu1, system.nu2], n0, [Ky1 * (P / P0)^change1, Ky2 * (P / P0)^change2], P).extents"
    unit: mol
    say: >-
      Both reactions see the same mixture, so two equations must hold at once:
      $K_{y,1} = {{system.quotient1}}$ and $K_{y,2} = {{system.quotient2}}$. For a trial $\xi_1$ the second is a quadratic
      in $\xi_2$. Take the root that leaves every amount positive, and adjust $\xi_1$ until the first holds. The trials
      below keep $\xi_2$ at its final value, and the species are in the order {{system.species}}.
  n:
    is: n0 + system.nu1 * xi[1] + system.nu2 * xi[2]
    unit: mol
    symbol: n_i
    formula: 'n_{i,0} + \nu_{i,1}\,\xi_1 + \nu_{i,2}\,\xi_2'
    bounds: { min: 0 }
    say: A species that is in both reactions changes with both extents.
  total: { is: sum(n), unit: mol, symbol: n, say: Add up the amounts. }
  y: { is: n / total, symbol: y_i, say: Putting these back into both quotients checks the solution. }
parts:
  a:
    ask: What value must $K_y = \prod_i y_i^{\nu_i}$ have for each reaction?
    answer: [Ky1, Ky2]
    hint: Put $a_i = y_i P/P^\circ$ into $K = \prod_i a_i^{\nu_i}$, and collect the powers of the pressure.
  b:
    ask: What are the extents of the two reactions at equilibrium?
    answer: xi
    rows: [Reaction 1, Reaction 2]
    points: 4
    hint:
      - Write every amount, and the total, in terms of both extents. That gives two equations in two unknowns.
      - Guess $\xi_1$, solve the second equation for $\xi_2$, and test the first. No amount may be negative.
  c:
    ask: What are the mole fractions in the gas that leaves?
    answer: y
    rows: system.species
    points: 2
    tolerance: { relative: 0.015, absolute: 0.0005 }
    hint: Find each amount from the extents. Their total is not that of the feed.
mistakes:
  pressure-left-out:
    instead: { Ky1: K1 }
    say: The first reaction changes the number of moles, so the pressure does not cancel from its equation.
  one-after-the-other:
    instead:
      xi: >-
        [reactionEquilibrium(system.nu1, n0, K1, P).extent,
        reactionEquilibrium(system.nu2, reactionEquilibrium(system.nu1, n0, K1, P).n, K2, P).extent]
    say: You solved one reaction and then the other. The second upsets the first, so both equations must be solved together.
  feed-total:
    instead: { total: nA + nB }
    say: Divide by the total amount at equilibrium, which is not that of the feed.
