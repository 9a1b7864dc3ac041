title: Chemical potentials of a solid and its melt
topics: [chemical-potential, equilibrium-criteria]
difficulty: medium
minutes: 20
given:
  substance:
    units: { Tm: K, M: g/mol, rho: g/cm3, s: J/(mol K) }
    oneOf:
      - { name: water, Tm: 273.15, M: 18.02, rho: [0.917, 0.999], s: [41.3, 63.3] }
      - { name: gallium, Tm: 302.9, M: 69.72, rho: [5.90, 6.09], s: [41.2, 59.7] }
      - { name: bismuth, Tm: 544.5, M: 208.98, rho: [9.72, 10.05], s: [73.0, 93.7] }
      - { name: silicon, Tm: 1687, M: 28.09, rho: [2.30, 2.55], s: [61.8, 91.6] }
      - { name: benzene, Tm: 278.7, M: 78.11, rho: [1.012, 0.894], s: [128.8, 164.2] }
      - { name: mercury, Tm: 234.3, M: 200.59, rho: [14.19, 13.69], s: [59.3, 69.1] }
      - { name: lead, Tm: 600.6, M: 207.2, rho: [11.02, 10.66], s: [84.3, 92.2] }
      - { name: aluminum, Tm: 933.5, M: 26.98, rho: [2.55, 2.38], s: [59.7, 71.2] }
  phase: { value: [solid, liquid] }
  M: { is: substance.M, unit: g/mol, decimals: 2 }
  rho: { is: substance.rho, unit: g/cm3, decimals: 3, symbol: '\rho' }
  s: { is: substance.s, unit: J/(mol K), decimals: 1 }
  P0: { value: 1, unit: bar }
  P: { from: 40, to: 200, step: 5, unit: bar }
  dT:
    oneOf: [-2, -1.8, -1.6, -1.4, -1.2, -1, -0.8, -0.6, -0.4, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2]
    unit: K
    difference: true
require:
  - abs(gap) > '4 J/mol'
tables:
  phases: { rows: phase, columns: [rho, s] }
statement: |
  Solid and liquid {{substance.name}} ($M = {{M}}$) are in equilibrium in a press at {{P0}} and the melting point,
  {{substance.Tm}}. Approximate densities and absolute molar entropies there are:

  {{phases}}

  Take these as constant. Each change below starts from this equilibrium state, and $\Delta\mu$ is the new chemical
  potential less the one there.
steps:
  v:
    {
      is: M / rho,
      unit: cm3/mol,
      say: "The molar volumes come from the densities. Subscript 1 is the solid and 2 the liquid.",
    }
  dmuP:
    is: v * (P - P0)
    unit: J/mol
    symbol: '\Delta\mu_P'
    say: >-
      For a pure phase $d\mu = -s\,dT + v\,dP$. Pressure raises both chemical potentials, and that of the bulkier phase
      more. Note that $1\ \mathrm{cm^3\,bar} = 0.1\ \mathrm{J}$.
  pressed:
    is: "dmuP[1] < dmuP[2] ? 'solid' : 'liquid'"
    say: The two started equal, and matter moves to the lower chemical potential. Pressure favors the denser phase.
  dmuT:
    is: -s * dT
    unit: J/mol
    symbol: '\Delta\mu_T'
    say: Heating lowers a chemical potential and cooling raises it. The liquid, with more entropy, responds more.
  gap:
    is: (dmuP[2] - dmuP[1]) + (dmuT[2] - dmuT[1])
    unit: J/mol
    symbol: '\mu^L - \mu^S'
    say: With constant $s$ and $v$, the two effects add.
  stable:
    is: "gap > 0 ? 'solid' : 'liquid'"
    say: Again the phase with the lower chemical potential takes over.
parts:
  a:
    ask: The pressure is raised to {{P}} at constant temperature. Find $\Delta\mu$ of each phase.
    answer: dmuP
    rows: [Solid, Liquid]
    hint: 'For a pure phase, $d\mu = -s\,dT + v\,dP$, where $v$ is the volume of a mole.'
  b:
    ask: Which phase is stable after that compression?
    answer: pressed
    options: { solid: The solid, liquid: The liquid }
    hint: The chemical potentials were equal at the start. Which way does matter move when they differ?
  c:
    ask: Instead, the temperature is changed by {{dT}} at constant pressure. Find $\Delta\mu$ of each phase.
    answer: dmuT
    rows: [Solid, Liquid]
    hint: Use the other term of $d\mu$, and mind both signs.
  d:
    ask: Now both changes are made together. What is $\mu^L - \mu^S$, the liquid's chemical potential less the solid's?
    answer: gap
    points: 2
    tolerance: { relative: 0.02, absolute: 0.15 }
    hint: Add the two changes for each phase, then subtract. Keep five figures until the end.
  e:
    ask: Which phase is stable after both changes?
    answer: stable
    options: { solid: The solid, liquid: The liquid }
    hint: Look at the sign of the difference.
mistakes:
  volume-units:
    instead: { dmuP: 10 * v * (P - P0) }
    say: A cm³ times a bar is not a joule. Convert to m³ and Pa.
  entropy-sign:
    instead: { dmuT: s * dT }
    say: Check the sign of $(\partial\mu/\partial T)_P$.
  temperature-only:
    instead: { gap: "dmuT[2] - dmuT[1]" }
    say: The phases differ in volume, so the pressure moves their chemical potentials apart too.
