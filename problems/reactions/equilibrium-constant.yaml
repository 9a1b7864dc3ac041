title: Equilibrium constant from formation data
topics: [equilibrium-constant, vant-hoff]
difficulty: easy
minutes: 20
given:
  reaction:
    units: { species: component }
    implied: [nu]
    oneOf:
      - name: the water–gas shift
        equation: '\ce{CO + H2O <=> CO2 + H2}'
        species: [carbon-monoxide, water, carbon-dioxide, hydrogen]
        nu: [-1, -1, 1, 1]
      - name: ammonia synthesis
        equation: '\ce{N2 + 3 H2 <=> 2 NH3}'
        species: [nitrogen, hydrogen, ammonia]
        nu: [-1, -3, 2]
      - name: methanol synthesis
        equation: '\ce{CO + 2 H2 <=> CH3OH}'
        species: [carbon-monoxide, hydrogen, methanol]
        nu: [-1, -2, 1]
      - name: the hydration of ethylene
        equation: '\ce{C2H4 + H2O <=> C2H5OH}'
        species: [ethylene, water, ethanol]
        nu: [-1, -1, 1]
      - name: the dissociation of dinitrogen tetroxide
        equation: '\ce{N2O4 <=> 2 NO2}'
        species: [dinitrogen-tetroxide, nitrogen-dioxide]
        nu: [-1, 2]
      - name: the dehydration of methanol
        equation: '\ce{2 CH3OH <=> CH3OCH3 + H2O}'
        species: [methanol, dimethyl-ether, water]
        nu: [-2, 1, 1]
      - name: the dehydration of 2-propanol
        equation: '\ce{C3H7OH <=> C3H6 + H2O}'
        species: [2-propanol, propylene, water]
        nu: [-1, 1, 1]
  T: { from: 350, to: 600, step: 1, unit: K }
  T0: { value: 298.15, unit: K }
  dHf: { is: reaction.species.dHf, unit: kJ/mol, decimals: 2, symbol: '\Delta H^\circ_f' }
  dGf: { is: reaction.species.dGf, unit: kJ/mol, decimals: 2, symbol: '\Delta G^\circ_f' }
tables:
  formation: { rows: reaction.species, columns: [dHf, dGf] }
statement: |
  You are screening {{reaction.name}} for a gas-phase reactor that would run at {{T}}:

  $${{reaction.equation}}$$

  The formation data are for ideal gases at {{T0}} and 1 bar.

  {{formation}}

  Take the reaction as it is written, and its standard enthalpy as independent of temperature.
steps:
  dG:
    is: sum(reaction.nu * dGf)
    unit: kJ/mol
    symbol: '\Delta G^\circ'
    say: Add up the formation values, each times its coefficient, which is negative for a reactant.
  K0:
    is: exp(-dG / (R * T0))
    say: At equilibrium $\Delta G^\circ = -RT\ln K$. The Gibbs energy must be in J/mol to match $R$.
  dH:
    is: sum(reaction.nu * dHf)
    unit: kJ/mol
    symbol: '\Delta H^\circ'
    say: The enthalpy of reaction sets how $K$ changes with temperature.
  K:
    is: K0 * exp(-dH / R * (1 / T - 1 / T0))
    say: >-
      Integrate van 't Hoff's equation, $d\ln K/dT = \Delta H^\circ/RT^2$, at constant $\Delta H^\circ$. Heating raises
      $K$ for an endothermic reaction and lowers it for an exothermic one.
parts:
  a:
    ask: What is the standard Gibbs energy of reaction at {{T0}}?
    answer: dG
    hint: Products less reactants, each times its coefficient.
  b:
    ask: What is the equilibrium constant at {{T0}}?
    answer: K0
    tolerance: { relative: 0.02 }
    hint: '$\Delta G^\circ = -RT\ln K$. Mind the kilojoules.'
  c:
    ask: What is the standard enthalpy of reaction?
    answer: dH
    hint: It is summed just as the Gibbs energy is.
  d:
    ask: What is the equilibrium constant at {{T}}?
    answer: K
    points: 2
    tolerance: { relative: 0.03 }
    hint:
      - $\Delta G^\circ$ changes strongly with temperature, so the value from the table no longer holds.
      - 'Integrate $d\ln K/dT = \Delta H^\circ/RT^2$ from {{T0}}.'
mistakes:
  constant-gibbs-energy:
    instead: { K: exp(-dG / (R * T)) }
    say: The tabulated Gibbs energies hold at {{T0}} only. It is the enthalpy of reaction that is nearly constant.
  vant-hoff-sign:
    instead: { K: K0 * exp(dH / R * (1 / T - 1 / T0)) }
    say: Check the sign in van 't Hoff's equation. Which way should heating move this reaction?
  kilojoules:
    instead: { K0: exp(-dG / 1000 / (R * T0)) }
    say: The Gibbs energy is in kJ/mol, but $R$ is in J/(mol K).
