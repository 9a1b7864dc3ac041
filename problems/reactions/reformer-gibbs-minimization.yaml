title: Reformer gas by minimizing the Gibbs energy
topics: [gibbs-minimization]
difficulty: hard
minutes: 45
given:
  fuel:
    implied: [C, H, O]
    oneOf:
      - { name: ethane, tex: '\ce{C2H6}', C: 2, H: 6, O: 0 }
      - { name: propane, tex: '\ce{C3H8}', C: 3, H: 8, O: 0 }
      - { name: n-butane, tex: '\ce{C4H10}', C: 4, H: 10, O: 0 }
      - { name: ethanol, tex: '\ce{C2H5OH}', C: 2, H: 6, O: 1 }
      - { name: dimethyl ether, tex: '\ce{CH3OCH3}', C: 2, H: 6, O: 1 }
      - { name: glycerol, tex: '\ce{C3H8O3}', C: 3, H: 8, O: 3 }
  nFuel: { from: 1, to: 3, step: 0.5, unit: mol, symbol: 'n_\text{fuel}' }
  steamToCarbon: { from: 2.4, to: 3.6, step: 0.2 }
  nSteam: { is: steamToCarbon * fuel.C * nFuel, unit: mol, decimals: 1, symbol: 'n_\text{steam}' }
  T: { from: 850, to: 1000, step: 5, unit: K }
  P: { from: 5, to: 20, step: 1, unit: bar }
  P0: { value: 1, unit: bar, symbol: 'P^\circ' }
  species: { component: [[methane, water, carbon-monoxide, carbon-dioxide, hydrogen]] }
  # The library has no graphite, so a straight line for carbon monoxide anchors the carbon compounds. The equilibrium
  # does not depend on it.
  gases: { component: [[methane, water, carbon-monoxide, carbon-dioxide, hydrogen, oxygen]] }
  gCO: { is: "-'111.8 kJ/mol' - '88.5 J/(mol K)' * T", unit: kJ/mol }
  gWater: { is: "standardReaction(gases, [0, 1, 0, 0, -1, -0.5], T).dG", unit: kJ/mol }
  gCO2: { is: "gCO + standardReaction(gases, [0, 0, -1, 1, 0, -0.5], T).dG", unit: kJ/mol }
  gMethane: { is: "gCO - gWater + standardReaction(gases, [1, 1, -1, 0, -3, 0], T).dG", unit: kJ/mol }
  g: { is: "[gMethane, gWater, gCO, gCO2, 0]", unit: kJ/mol, decimals: 2, symbol: '\Delta G^\circ_{f,i}' }
tables:
  formation: { rows: species, columns: [g] }
statement: |
  A reformer is fed {{nFuel}} of {{fuel.name}}, ${{fuel.tex}}$, and {{nSteam}} of steam. None of the fuel survives. The gas
  leaves at equilibrium, at {{T}} and {{P}}, and holds only the five species below. No solid carbon forms.

  {{formation}}

  These Gibbs energies of formation are for ideal gases at {{T}} and $P^\circ = {{P0}}$. Rather than choose reactions, find
  the amounts that conserve the atoms and give the least value of

  $$G = \sum_i n_i \left(\Delta G^\circ_{f,i} + RT\ln\frac{y_i P}{P^\circ}\right)$$

  The mixture is an ideal gas. A spreadsheet with a solver will help.
steps:
  atomsC:
    is: fuel.C * nFuel
    unit: mol
    symbol: 'b_\text{C}'
    formula: '(\text{C atoms in the fuel})\,n_\text{fuel}'
    say: The feed matters only through its atoms.
  atomsH:
    is: fuel.H * nFuel + 2 * nSteam
    unit: mol
    symbol: 'b_\text{H}'
    formula: '(\text{H atoms in the fuel})\,n_\text{fuel} + 2\,n_\text{steam}'
  atomsO:
    is: fuel.O * nFuel + nSteam
    unit: mol
    symbol: 'b_\text{O}'
    formula: '(\text{O atoms in the fuel})\,n_\text{fuel} + n_\text{steam}'
  startCO:
    is: atomsC
    unit: mol
    symbol: 'n_\text{CO}'
    say: With three species, the three balances fix every amount. All of the carbon is in carbon monoxide.
  startWater: { is: atomsO - startCO, unit: mol, symbol: 'n_{\ce{H2O}}', say: The rest of the oxygen is in water. }
  startHydrogen:
    { is: atomsH / 2 - startWater, unit: mol, symbol: 'n_{\ce{H2}}', say: The rest of the hydrogen is free. }
  startTotal: { is: startCO + startWater + startHydrogen, unit: mol, symbol: n }
  Gstart:
    is: >-
      startWater * (g[2] + R * T * ln(startWater * P / (startTotal * P0)))
      + startCO * (g[3] + R * T * ln(startCO * P / (startTotal * P0)))
      + startHydrogen * R * T * ln(startHydrogen * P / (startTotal * P0))
    unit: kJ
    symbol: 'G_\text{start}'
    formula: '\sum_i n_i \left(\Delta G^\circ_{f,i} + RT\ln\frac{n_i P}{n P^\circ}\right)'
    say: An absent species adds nothing, since $n\ln n \to 0$.
  n:
    is: "minimizeGibbsFromData(species, [0, startWater, startCO, 0, startHydrogen], T, P, g).n"
    unit: mol
    symbol: n_i
    bounds: { min: 0 }
    say: >-
      Five amounts less three balances leave two free. Let the solver vary methane and carbon dioxide, with the other
      three from the balances. The species are numbered as in the table. The trials show how flat $G$ is near its
      minimum.
  total: { is: sum(n), unit: mol, symbol: 'n_\text{eq}', say: Add up the amounts at equilibrium. }
  y: { is: n / total, symbol: y_i }
  mu:
    is: g + R * T * ln(y * P / P0)
    unit: kJ/mol
    symbol: '\mu_i'
    say: >-
      The bracket in $G$ is the chemical potential. At the minimum $\sum_i \nu_i\mu_i = 0$ for any reaction among the
      species, which checks the solver and is just what equilibrium constants would have required.
  Gmin:
    is: sum(n * mu)
    unit: kJ
    symbol: 'G_\text{min}'
    say: It is below the starting value, as it must be.
parts:
  a:
    ask: How many moles of carbon, hydrogen and oxygen atoms must the gas hold?
    answer: [atomsC, atomsH, atomsO]
    tolerance: { relative: 0.005 }
    hint: Count atoms, not molecules, in both the fuel and the steam.
  b:
    ask: As a starting point, take the gas with those atoms that has no methane and no carbon dioxide. What is its $G$? Give four significant figures.
    answer: Gstart
    points: 2
    tolerance: { relative: 0.002 }
    hint:
      - The carbon balance gives the carbon monoxide, the oxygen balance the water, and the hydrogen balance the rest.
      - Hydrogen has no Gibbs energy of formation, but it still has a logarithmic term.
  c:
    ask: What are the amounts at equilibrium?
    answer: n
    rows: species
    points: 4
    tolerance: { relative: 0.02 }
    hint:
      - Vary the amounts of methane and carbon dioxide, and get the other three from the element balances.
      - Start both a little above zero and keep every amount positive. The minimum is flat, so tighten the solver's tolerance.
  d:
    ask: What is $G$ at equilibrium? Give four significant figures.
    answer: Gmin
    tolerance: { relative: 0.002 }
    hint: Use the same sum as in (b), now with five terms.
mistakes:
  pressure-left-out:
    instead:
      Gstart: Gstart - startTotal * R * T * ln(P / P0)
      n: "minimizeGibbsFromData(species, [0, startWater, startCO, 0, startHydrogen], T, P0, g).n"
      mu: g + R * T * ln(y)
    say: The logarithm takes the partial pressure, not the mole fraction alone. The gas is not at the standard pressure.
  no-mixing-term:
    instead: { Gstart: "startWater * g[2] + startCO * g[3]", mu: g }
    say: That adds up pure gases at the standard pressure. Each species also has a term for its partial pressure.
  molecules-for-atoms:
    instead: { atomsH: fuel.H * nFuel + nSteam }
    say: Each molecule of steam brings two atoms of hydrogen.
