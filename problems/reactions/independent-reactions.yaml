title: Counting independent reactions
topics: [independent-reactions, equilibrium-constant]
difficulty: medium
minutes: 25
given:
  # `nu` has a row for each listed reaction. The target is m[1] times the first plus m[2] times the second.
  system:
    units: { species: component, Tlow: K }
    implied: [species, nu, m, elements]
    oneOf:
      - name: a steam reformer
        species: [methane, water, carbon-monoxide, carbon-dioxide, hydrogen]
        elements: 3
        equations:
          [
            '\ce{CH4 + H2O <=> CO + 3 H2}',
            '\ce{CO + H2O <=> CO2 + H2}',
            '\ce{CH4 + CO2 <=> 2 CO + 2 H2}',
            '\ce{CH4 + 3 CO2 <=> 4 CO + 2 H2O}',
          ]
        nu: [[-1, -1, 1, 0, 3], [0, -1, -1, 1, 1], [-1, 0, 2, -1, 2], [-1, 2, 4, -3, 0]]
        why: Here (3) = (1) − (2) and (4) = (1) − 3 × (2), so two rows vanish.
        target: '\ce{CO2 + 4 H2 <=> CH4 + 2 H2O}'
        m: [-1, -1]
        Tlow: 900
      - name: a dimethyl ether reactor
        species: [carbon-monoxide, hydrogen, methanol, dimethyl-ether, water, carbon-dioxide]
        elements: 3
        equations:
          [
            '\ce{CO + 2 H2 <=> CH3OH}',
            '\ce{2 CH3OH <=> CH3OCH3 + H2O}',
            '\ce{CO + H2O <=> CO2 + H2}',
            '\ce{3 CO + 3 H2 <=> CH3OCH3 + CO2}',
          ]
        nu: [[-1, -2, 1, 0, 0, 0], [0, 0, -2, 1, 1, 0], [-1, 1, 0, 0, -1, 1], [-3, -3, 0, 1, 0, 1]]
        why: Here (4) = 2 × (1) + (2) + (3), so one row vanishes.
        target: '\ce{2 CO + 4 H2 <=> CH3OCH3 + H2O}'
        m: [2, 1]
        Tlow: 480
      - name: a butane dehydrogenation unit
        species: [n-butane, 1-butene, 1-3-butadiene, hydrogen, ethylene, ethane]
        elements: 2
        equations:
          [
            '\ce{C4H10 <=> C4H8 + H2}',
            '\ce{C4H8 <=> C4H6 + H2}',
            '\ce{C4H10 <=> C2H4 + C2H6}',
            '\ce{C2H6 <=> C2H4 + H2}',
          ]
        nu: [[-1, 1, 0, 1, 0, 0], [0, -1, 1, 1, 0, 0], [-1, 0, 0, 0, 1, 1], [0, 0, 0, 1, 1, -1]]
        why: Here no reaction is a combination of the others, so no row vanishes.
        target: '\ce{2 C4H8 <=> C4H10 + C4H6}'
        m: [-1, 1]
        Tlow: 800
      - name: an ammonia burner
        species: [nitrogen, oxygen, nitric-oxide, nitrogen-dioxide, ammonia, water]
        elements: 3
        equations:
          [
            '\ce{N2 + O2 <=> 2 NO}',
            '\ce{2 NO + O2 <=> 2 NO2}',
            '\ce{4 NH3 + 5 O2 <=> 4 NO + 6 H2O}',
            '\ce{4 NH3 + 6 NO <=> 5 N2 + 6 H2O}',
          ]
        nu: [[-1, -1, 2, 0, 0, 0], [0, -1, -2, 2, 0, 0], [0, -5, 4, 0, -4, 6], [5, 0, -6, 0, -4, 6]]
        why: Here (4) = (3) − 5 × (1), so one row vanishes.
        target: '\ce{NO2 <=> 1/2 N2 + O2}'
        m: [-0.5, -0.5]
        Tlow: 1050
      - name: a propane cracker
        species: [propane, propylene, hydrogen, ethylene, methane, ethane]
        elements: 2
        equations:
          [
            '\ce{C3H8 <=> C3H6 + H2}',
            '\ce{C3H8 <=> C2H4 + CH4}',
            '\ce{C2H4 + H2 <=> C2H6}',
            '\ce{C3H8 + C2H4 <=> C3H6 + C2H6}',
          ]
        nu: [[-1, 1, 1, 0, 0, 0], [-1, 0, 0, 1, 1, 0], [0, 0, -1, -1, 0, 1], [-1, 1, 0, -1, 0, 1]]
        why: Here (4) = (1) + (3), so one row vanishes.
        target: '\ce{C2H4 + CH4 <=> C3H6 + H2}'
        m: [1, -1]
        Tlow: 950
      - name: an ethanol dehydration reactor
        species: [ethanol, ethylene, water, diethyl-ether, acetaldehyde, hydrogen]
        elements: 3
        equations:
          [
            '\ce{C2H5OH <=> C2H4 + H2O}',
            '\ce{2 C2H5OH <=> (C2H5)2O + H2O}',
            '\ce{(C2H5)2O <=> C2H5OH + C2H4}',
            '\ce{C2H5OH <=> CH3CHO + H2}',
          ]
        nu: [[-1, 1, 1, 0, 0, 0], [-2, 0, 1, 1, 0, 0], [1, 1, 0, -1, 0, 0], [-1, 0, 0, 0, 1, 1]]
        why: Here (3) = (1) − (2), so one row vanishes.
        target: '\ce{(C2H5)2O <=> 2 C2H4 + H2O}'
        m: [2, -1]
        Tlow: 480
      - name: an ethane cracker
        species: [ethane, ethylene, acetylene, hydrogen]
        elements: 2
        equations:
          [
            '\ce{C2H6 <=> C2H4 + H2}',
            '\ce{C2H4 <=> C2H2 + H2}',
            '\ce{C2H6 <=> C2H2 + 2 H2}',
            '\ce{C2H6 + C2H2 <=> 2 C2H4}',
          ]
        nu: [[-1, 1, 0, 1], [0, -1, 1, 1], [-1, 0, 1, 2], [-1, 2, -1, 0]]
        why: Here (3) = (1) + (2) and (4) = (1) − (2), so two rows vanish.
        target: '\ce{2 C2H2 + 3 H2 <=> C2H4 + C2H6}'
        m: [-1, -2]
        Tlow: 1050
      - name: a methanol converter
        species: [carbon-monoxide, hydrogen, methanol, carbon-dioxide, water]
        elements: 3
        equations:
          [
            '\ce{CO + 2 H2 <=> CH3OH}',
            '\ce{CO2 + H2 <=> CO + H2O}',
            '\ce{CO2 + 3 H2 <=> CH3OH + H2O}',
            '\ce{2 CO + H2 + H2O <=> CH3OH + CO2}',
          ]
        nu: [[-1, -2, 1, 0, 0], [1, -1, 0, -1, 1], [0, -3, 1, -1, 1], [-2, -1, 1, 1, -1]]
        why: Here (3) = (1) + (2) and (4) = (1) − (2), so two rows vanish.
        target: '\ce{3 CO + 2 H2O <=> CH3OH + 2 CO2}'
        m: [1, -2]
        Tlow: 470
      - name: a styrene reactor
        species: [ethylbenzene, styrene, hydrogen, toluene, methane, benzene, ethylene, ethane]
        elements: 2
        equations:
          [
            '\ce{C8H10 <=> C8H8 + H2}',
            '\ce{C8H10 + H2 <=> C7H8 + CH4}',
            '\ce{C8H10 <=> C6H6 + C2H4}',
            '\ce{C8H8 + 2 H2 <=> C6H6 + C2H6}',
          ]
        nu:
          [[-1, 1, 1, 0, 0, 0, 0, 0], [-1, 0, -1, 1, 1, 0, 0, 0], [-1, 0, 0, 0, 0, 1, 1, 0], [0, -1, -2, 0, 0, 1, 0, 1]]
        why: Here no reaction is a combination of the others, so no row vanishes.
        target: '\ce{C8H8 + 2 H2 <=> C7H8 + CH4}'
        m: [-1, 1]
        Tlow: 820
  rise: { from: 0, to: 130, step: 1, unit: K, difference: true }
  T: { is: system.Tlow + rise, unit: K }
  K1: { is: "equilibriumConstant(system.species, system.nu[1], T)", digits: 3 }
  K2: { is: "equilibriumConstant(system.species, system.nu[2], T)", digits: 3 }
require:
  - abs(ln(K1)) > 0.1 and abs(ln(K2)) > 0.1
statement: |
  You are setting up an equilibrium model of {{system.name}}. A colleague has listed four gas-phase reactions:

  1. ${{system.equations[1]}}$
  2. ${{system.equations[2]}}$
  3. ${{system.equations[3]}}$
  4. ${{system.equations[4]}}$

  The model needs one equilibrium equation for each independent reaction, and no more. At {{T}} the first two
  reactions, as written, have $K_1 = {{K1}}$ and $K_2 = {{K2}}$.
steps:
  rank:
    is: independentReactionCount(system.nu)
    symbol: r
    say: >-
      Write the stoichiometric numbers as a matrix with a row for each reaction, and reduce it. Its rank is the number
      of independent reactions. The columns below are for {{system.species}}. {{system.why}}
  N: { is: count(system.species), formula: '\text{number of species}', say: Count each species once. }
  E:
    is: system.elements
    say: Each element gives one balance on the amounts, and here the balances are independent of one another.
  most:
    is: N - E
    symbol: 'r_\text{max}'
    say: >-
      What the element balances leave free is the number of independent reactions among these species. A list of lower
      rank leaves out some change that the atoms would allow.
  m1:
    is: system.m[1]
    bounds: { min: -10, max: 10 }
    say: >-
      Match the coefficient of a species that is in only one of the two reactions, and check with the rest. A negative
      multiplier reverses a reaction.
  m2: { is: "system.m[2]", bounds: { min: -10, max: 10 } }
  K:
    is: K1^m1 * K2^m2
    say: Standard Gibbs energies add as the reactions do. Since $\ln K = -\Delta G^\circ/RT$, the multipliers become powers.
parts:
  a:
    ask: How many of the four reactions are independent?
    answer: rank
    points: 2
    options: [One, Two, Three, Four]
    hint:
      - Write a row of stoichiometric numbers for each reaction, with a column for each species.
      - Eliminate as for linear equations, and count the rows that are not all zero.
  b:
    ask: If any balanced reaction among the species in the list could occur, how many independent reactions would there be?
    answer: most
    options: [One, Two, Three, Four, Five, Six, Seven]
    hint: Every species has an unknown amount, and every element must be conserved.
  c:
    ask: >-
      The reaction ${{system.target}}$ is $m_1$ times reaction 1 plus $m_2$ times reaction 2. What are the multipliers? A
      negative one reverses its reaction.
    answer: [m1, m2]
    tolerance: { absolute: 0.01 }
    hint: Start with a species that appears in only one of the two reactions.
  d:
    ask: What is the equilibrium constant of the reaction in (c) at {{T}}?
    answer: K
    points: 2
    hint: It is $\Delta G^\circ$, and so $\ln K$, that adds when reactions are added.
mistakes:
  constants-added:
    instead: { K: m1 * K1 + m2 * K2 }
    say: When reactions are added, it is the logarithms of their constants that add.
  multipliers-ignored:
    instead: { K: K1 * K2 }
    say: Reversing or scaling a reaction changes its constant. Each multiplier becomes a power.
  all-counted:
    instead: { rank: 4 }
    say: Reactions that look different need not be independent. Try to build one from the others.
