title: Counting degrees of freedom
topics: [phase-rule]
difficulty: easy
minutes: 12
given:
  first:
    implied: [species, phases]
    oneOf:
      - { text: "Ice, liquid water and water vapor, with no air present", species: 1, phases: 3 }
      - { text: Liquid propane under its own vapor in a storage sphere, species: 1, phases: 2 }
      - { text: Superheated steam in a pipe, species: 1, phases: 1 }
      - { text: Dry ice under pure carbon dioxide gas, species: 1, phases: 2 }
      - {
          text: "Rhombic sulfur, monoclinic sulfur and their vapor (count sulfur as one species)",
          species: 1,
          phases: 3,
        }
      - { text: A liquid solution of ethanol and water that fills a pipe, species: 2, phases: 1 }
      - { text: Crystals of naphthalene under nitrogen gas that is saturated with them, species: 2, phases: 2 }
  second:
    implied: [species, phases]
    oneOf:
      - { text: A boiling solution of benzene and toluene with its vapor, species: 2, phases: 2 }
      - { text: "A boiling solution of benzene, toluene and m-xylene with its vapor", species: 3, phases: 2 }
      - { text: Two liquid layers of water and 1-butanol with their vapor, species: 2, phases: 3 }
      - { text: "Two liquid layers of water, acetone and toluene that fill an extractor", species: 3, phases: 2 }
      - { text: "Two liquid layers of water, ethanol and benzene with their vapor", species: 3, phases: 3 }
      - { text: "Ice, crystals of sucrose, a solution of sucrose in water, and water vapor", species: 2, phases: 4 }
      - { text: "The liquid and the vapor in a drum of ethane, propane, n-butane and n-pentane", species: 4, phases: 2 }
      - { text: "A solution of urea in water, with crystals of urea and water vapor", species: 2, phases: 3 }
  third:
    implied: [species, phases, reactions]
    oneOf:
      - text: 'A gas of $\ce{N2}$, $\ce{H2}$ and $\ce{NH3}$, with $\ce{N2 + 3 H2 <=> 2 NH3}$'
        species: 3
        phases: 1
        reactions: 1
      - text: 'Solid $\ce{CaCO3}$, solid $\ce{CaO}$ and $\ce{CO2}$ gas, with $\ce{CaCO3 <=> CaO + CO2}$'
        species: 3
        phases: 3
        reactions: 1
      - text: 'Graphite under a gas of $\ce{CO}$ and $\ce{CO2}$, with $\ce{C + CO2 <=> 2 CO}$'
        species: 3
        phases: 2
        reactions: 1
      - text: 'A gas of $\ce{SO2}$, $\ce{O2}$, $\ce{SO3}$ and inert $\ce{N2}$, with $\ce{2 SO2 + O2 <=> 2 SO3}$'
        species: 4
        phases: 1
        reactions: 1
      - text: >-
          A gas of $\ce{CH4}$, $\ce{H2O}$, $\ce{CO}$, $\ce{CO2}$ and $\ce{H2}$, with $\ce{CH4 + H2O <=> CO + 3 H2}$ and
          $\ce{CO + H2O <=> CO2 + H2}$
        species: 5
        phases: 1
        reactions: 2
      - text: 'Solid $\ce{NiO}$ and solid $\ce{Ni}$ under a gas of $\ce{CO}$ and $\ce{CO2}$, with $\ce{NiO + CO <=> Ni + CO2}$'
        species: 4
        phases: 3
        reactions: 1
      - text: 'A gas of $\ce{N2O4}$ and $\ce{NO2}$, with $\ce{N2O4 <=> 2 NO2}$'
        species: 2
        phases: 1
        reactions: 1
  fixed: { from: 2, to: 4, step: 1, symbol: "n" }
statement: |
  Before you plan equilibrium measurements on three systems, you want to know how many intensive variables you are free
  to set in each.

  1. {{first.text}}.
  2. {{second.text}}.
  3. {{third.text}}.

  Each system is at equilibrium, and holds only the species and phases that are named. The only reactions are those
  written. The species were charged in arbitrary proportions, solids do not dissolve in each other, and no two phases
  of a mixture have the same composition.
steps:
  C:
    is: "[first.species, second.species, third.species]"
    say: Count each chemical species once, however many phases it is in. An inert species counts too.
  phases:
    is: "[first.phases, second.phases, third.phases]"
    symbol: '\pi'
    say: Each kind of crystal and each liquid layer is a phase. All the gases together are one.
  r:
    is: "[0, 0, third.reactions]"
    say: Each independent reaction at equilibrium adds one equation among the chemical potentials.
  F:
    is: 2 + C - phases - r
    say: >-
      The variables are $T$, $P$ and $C - 1$ mole fractions in each phase. Equal chemical potentials give $C(\pi - 1)$
      equations and the reactions $r$ more. What is left over is free.
  plan:
    is: "fixed < F[3] ? 'few' : fixed > F[3] ? 'many' : 'enough'"
    say: It takes exactly $F$ independent intensive variables to fix the intensive state.
parts:
  a:
    ask: How many chemical species, $C$, and how many phases, $\pi$, does each system have?
    answer: [C, phases]
    rows: [System 1, System 2, System 3]
    tolerance: { absolute: 0.01 }
    hint: A phase is uniform throughout. Gases always mix, but liquids and solids need not.
  b:
    ask: How many degrees of freedom does each system have?
    answer: F
    rows: [System 1, System 2, System 3]
    points: 2
    tolerance: { absolute: 0.01 }
    hint:
      - Subtract the number of equilibrium conditions from the number of intensive variables.
      - Start from $2 + C - \pi$, and ask what each reaction adds to the conditions.
  c:
    ask: >-
      A test plan for system 3 sets $n = {{fixed}}$ intensive variables to chosen values, picking independent ones as
      far as that is possible. To fix its intensive state, that number is
    answer: plan
    options: { few: too few, enough: exactly enough, many: "too many: they cannot all be chosen freely" }
    hint: The degrees of freedom are the number of intensive variables that can be chosen independently.
mistakes:
  no-reactions:
    instead: { F: 2 + C - phases }
    say: A reaction at equilibrium ties the chemical potentials together, and so removes some freedom.
  fixed-pressure:
    instead: { F: 1 + C - phases - r }
    say: That form of the rule is for a pressure that is already fixed. Here both $T$ and $P$ are variables.
