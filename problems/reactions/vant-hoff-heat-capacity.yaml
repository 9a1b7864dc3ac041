title: Equilibrium constant with heat capacities that vary
topics: [vant-hoff, equilibrium-constant]
difficulty: hard
minutes: 40
given:
  reaction:
    units: { species: component, Tlow: K }
    implied: [nu]
    oneOf:
      - name: the water–gas shift
        equation: '\ce{CO + H2O <=> CO2 + H2}'
        species: [carbon-monoxide, water, carbon-dioxide, hydrogen]
        nu: [-1, -1, 1, 1]
        Tlow: 650
      - name: ammonia synthesis
        equation: '\ce{N2 + 3 H2 <=> 2 NH3}'
        species: [nitrogen, hydrogen, ammonia]
        nu: [-1, -3, 2]
        Tlow: 630
      - name: methanol synthesis
        equation: '\ce{CO + 2 H2 <=> CH3OH}'
        species: [carbon-monoxide, hydrogen, methanol]
        nu: [-1, -2, 1]
        Tlow: 480
      - name: the methanation of carbon dioxide
        equation: '\ce{CO2 + 4 H2 <=> CH4 + 2 H2O}'
        species: [carbon-dioxide, hydrogen, methane, water]
        nu: [-1, -4, 1, 2]
        Tlow: 570
      - name: the steam reforming of methane
        equation: '\ce{CH4 + H2O <=> CO + 3 H2}'
        species: [methane, water, carbon-monoxide, hydrogen]
        nu: [-1, -1, 1, 3]
        Tlow: 830
      - name: the dehydrogenation of ethane
        equation: '\ce{C2H6 <=> C2H4 + H2}'
        species: [ethane, ethylene, hydrogen]
        nu: [-1, 1, 1]
        Tlow: 830
      - name: the dehydrogenation of propane
        equation: '\ce{C3H8 <=> C3H6 + H2}'
        species: [propane, propylene, hydrogen]
        nu: [-1, 1, 1]
        Tlow: 780
      - name: the hydrogenation of benzene
        equation: '\ce{C6H6 + 3 H2 <=> C6H12}'
        species: [benzene, hydrogen, cyclohexane]
        nu: [-1, -3, 1]
        Tlow: 470
  rise: { from: 0, to: 160, step: 1, unit: K, difference: true }
  T: { is: reaction.Tlow + rise, unit: K }
  T0: { value: 298.15, unit: K }
  dHf: { is: reaction.species.dHf, unit: kJ/mol, decimals: 1, symbol: '\Delta H^\circ_f' }
  dGf: { is: reaction.species.dGf, unit: kJ/mol, decimals: 1, symbol: '\Delta G^\circ_f' }
  # A parabola through the library's heat capacity at three temperatures between T0 and T.
  Tmid: { is: T0 + (T - T0) / 2, unit: K }
  reach: { is: 0.4 * (T - T0), unit: K, difference: true }
  cpLow: { is: "heatCapacity(reaction.species, Tmid - reach)", unit: J/(mol K) }
  cpMid: { is: "heatCapacity(reaction.species, Tmid)", unit: J/(mol K) }
  cpHigh: { is: "heatCapacity(reaction.species, Tmid + reach)", unit: J/(mol K) }
  c: { is: (cpLow - 2 * cpMid + cpHigh) / (2 * reach^2), unit: J/(mol K3), digits: 3 }
  b: { is: (cpHigh - cpLow) / (2 * reach) - 2 * c * Tmid, unit: J/(mol K2), decimals: 4 }
  a: { is: cpMid - b * Tmid - c * Tmid^2, unit: J/(mol K), decimals: 2 }
tables:
  formation: { rows: reaction.species, columns: [dHf, dGf] }
  capacities: { rows: reaction.species, columns: [a, b, c] }
statement: |
  A reactor for {{reaction.name}} is to run at {{T}}:

  $${{reaction.equation}}$$

  That is far from the temperature of the tables, and you want to know what it costs to treat the enthalpy of reaction
  as constant. The formation data are for ideal gases at $T_0 = {{T0}}$ and 1 bar.

  {{formation}}

  The ideal-gas heat capacities are fitted by $C_p = a + bT + cT^2$ between $T_0$ and the reactor's temperature.

  {{capacities}}

  Take the reaction as it is written. Each $\Delta$ means products less reactants, weighted by their coefficients.
steps:
  dG0:
    is: sum(reaction.nu * dGf)
    unit: kJ/mol
    symbol: '\Delta G_0^\circ'
    say: Start with the standard changes at $T_0$.
  dH0: { is: sum(reaction.nu * dHf), unit: kJ/mol, symbol: '\Delta H_0^\circ' }
  K0: { is: exp(-dG0 / (R * T0)), say: This is the equilibrium constant at $T_0$. }
  Kshort:
    is: K0 * exp(dH0 / R * (1 / T0 - 1 / T))
    symbol: "K'"
    say: Van 't Hoff's equation, $d\ln K/dT = \Delta H^\circ/RT^2$, at constant $\Delta H^\circ$ gives most of the change.
  da:
    is: sum(reaction.nu * a)
    unit: J/(mol K)
    symbol: '\Delta a'
    say: The heat capacity of reaction is summed term by term.
  db: { is: sum(reaction.nu * b), unit: J/(mol K2), symbol: '\Delta b', bounds: { min: -10, max: 10 } }
  dc: { is: sum(reaction.nu * c), unit: J/(mol K3), symbol: '\Delta c', bounds: { min: -1, max: 1 } }
  IH:
    is: da * (T - T0) + db / 2 * (T^2 - T0^2) + dc / 3 * (T^3 - T0^3)
    unit: kJ/mol
    symbol: I_H
    say: The integral $I_H = \int_{T_0}^T \Delta C_p\,dT$ is the change in the enthalpy of reaction.
  dH: { is: dH0 + IH, unit: kJ/mol, symbol: '\Delta H^\circ', say: Add it to the value at $T_0$. }
  IS:
    is: da * ln(T / T0) + db * (T - T0) + dc / 2 * (T^2 - T0^2)
    unit: J/(mol K)
    symbol: I_S
    say: Likewise $I_S = \int_{T_0}^T (\Delta C_p/T)\,dT$ is the change in the entropy of reaction.
  correction:
    is: exp(IS / R - IH / (R * T))
    symbol: "K/K'"
    say: Together they add $I_H - T I_S$ to $\Delta G^\circ$. The factor would be 1 if $\Delta C_p$ were zero.
  K: { is: Kshort * correction, formula: "K' \\times (K/K')", say: Apply the factor to the first estimate. }
parts:
  a:
    ask: What equilibrium constant $K'$ do you estimate at {{T}} if $\Delta H^\circ$ keeps its value at $T_0$?
    answer: Kshort
    points: 2
    tolerance: { relative: 0.02 }
    hint: Find $K$ at $T_0$ from the Gibbs energies, then integrate $d\ln K/dT = \Delta H^\circ/RT^2$.
  b:
    ask: What are the coefficients of $\Delta C_p = \Delta a + \Delta b\,T + \Delta c\,T^2$?
    answer: [da, db, dc]
    tolerance:
      [{ relative: 0.01, absolute: 0.02 }, { relative: 0.01, absolute: 0.0001 }, { relative: 0.01, absolute: 1e-7 }]
    hint: Sum each column as you did the formation data.
  c:
    ask: What is the standard enthalpy of reaction at {{T}}? Give four significant figures.
    answer: dH
    tolerance: { relative: 0.003 }
    hint: '$d\Delta H^\circ/dT = \Delta C_p$. The integral comes out in J/mol.'
  d:
    ask: By what factor do the heat capacities change the equilibrium constant at {{T}}?
    answer: correction
    points: 2
    tolerance: { relative: 0.015 }
    hint:
      - Both $\Delta H^\circ$ and $\Delta S^\circ$ change with temperature, and $\Delta G^\circ = \Delta H^\circ - T\Delta S^\circ$.
      - '$\ln(K/K'') = \frac{1}{R}\int_{T_0}^T \frac{\Delta C_p}{T}\,dT - \frac{1}{RT}\int_{T_0}^T \Delta C_p\,dT$.'
  e:
    ask: What is the equilibrium constant at {{T}}, with the heat capacities?
    answer: K
    tolerance: { relative: 0.03 }
    hint: Combine (a) and (d).
mistakes:
  entropy-term-left-out:
    instead: { correction: exp(-IH / (R * T)) }
    say: The heat capacities change the entropy of reaction as well as the enthalpy.
  final-enthalpy-throughout:
    instead: { correction: exp(IH / R * (1 / T0 - 1 / T)) }
    say: You used the enthalpy of reaction at the final temperature for the whole interval. It varies along the way.
  powers-of-the-difference:
    instead: { IH: da * (T - T0) + db / 2 * (T - T0)^2 + dc / 3 * (T - T0)^3 }
    say: The integral of $T$ is $(T^2 - T_0^2)/2$, not $(T - T_0)^2/2$, and likewise for $T^2$.
  vant-hoff-sign:
    instead: { Kshort: K0 * exp(-dH0 / R * (1 / T0 - 1 / T)) }
    say: Check the sign in van 't Hoff's equation. Which way should heating move this reaction?
