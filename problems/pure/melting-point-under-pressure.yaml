title: Melting point under pressure
topics: [clapeyron]
difficulty: easy
minutes: 15
given:
  substance:
    units: { Tm: K, M: g/mol, rhoS: g/cm3, rhoL: g/cm3, dh: kJ/mol }
    oneOf:
      - { name: water, Tm: 273.15, M: 18.02, rhoS: 0.917, rhoL: 0.999, dh: 6.01 }
      - { name: gallium, Tm: 302.9, M: 69.72, rhoS: 5.90, rhoL: 6.09, dh: 5.59 }
      - { name: bismuth, Tm: 544.5, M: 208.98, rhoS: 9.72, rhoL: 10.05, dh: 11.3 }
      - { name: silicon, Tm: 1687, M: 28.09, rhoS: 2.30, rhoL: 2.55, dh: 50.2 }
      - { name: benzene, Tm: 278.7, M: 78.11, rhoS: 1.012, rhoL: 0.894, dh: 9.87 }
      - { name: naphthalene, Tm: 353.4, M: 128.17, rhoS: 1.14, rhoL: 0.978, dh: 19.0 }
      - { name: mercury, Tm: 234.3, M: 200.59, rhoS: 14.19, rhoL: 13.69, dh: 2.30 }
      - { name: lead, Tm: 600.6, M: 207.2, rhoS: 11.02, rhoL: 10.66, dh: 4.77 }
      - { name: aluminum, Tm: 933.5, M: 26.98, rhoS: 2.55, rhoL: 2.38, dh: 10.7 }
      - { name: sodium, Tm: 370.9, M: 22.99, rhoS: 0.951, rhoL: 0.927, dh: 2.60 }
  Tm: { is: substance.Tm, unit: K, symbol: T_m }
  M: { is: substance.M, unit: g/mol, decimals: 2 }
  rhoS: { is: substance.rhoS, unit: g/cm3, symbol: '\rho^S' }
  rhoL: { is: substance.rhoL, unit: g/cm3, symbol: '\rho^L' }
  dh: { is: substance.dh, unit: kJ/mol, digits: 3, symbol: '\Delta h_\text{fus}' }
  P0: { value: 1, unit: bar }
  P: { from: 80, to: 300, step: 5, unit: bar }
  offsetAim: { oneOf: [-1.5, -0.6, -0.4, 0.4, 0.6, 1.5] }
  T: { is: Tm + offsetAim * (P - P0) * Tm * M * (1 / rhoL - 1 / rhoS) / dh, unit: K, decimals: 2 }
tables:
  data: { rows: substance.name, columns: [M, Tm, dh, rhoS, rhoL] }
statement: |
  A high-pressure cell is to hold {{substance.name}} at {{P}}, and you need to know where it will melt. These
  approximate data are for the solid (S) and the liquid (L) at the melting point at {{P0}}:

  {{data}}

  Treat the melting curve as a straight line, with the slope that it has at {{P0}}.
steps:
  dv:
    is: M * (1 / rhoL - 1 / rhoS)
    unit: cm3/mol
    symbol: '\Delta v_\text{fus}'
    bounds: { min: -100, max: 100 }
    say: Each molar volume is $M/\rho$. Most solids expand on melting, but a few with open crystal structures shrink.
  ds:
    is: dh / Tm
    unit: J/(mol K)
    symbol: '\Delta s_\text{fus}'
    say: The phases have equal Gibbs energies at the melting point, so $\Delta h = T\Delta s$.
  slope:
    is: ds / dv
    unit: bar/K
    symbol: dP/dT
    bounds: { min: -100000, max: 100000 }
    say: >-
      Along the curve the two chemical potentials change equally, which gives the Clapeyron equation. The volume change
      is small, so the curve is steep. Note that $1\ \mathrm{J/cm^3} = 10\ \mathrm{bar}$.
  shift:
    is: (P - P0) / slope
    unit: K
    difference: true
    symbol: '\Delta T_m'
    say: Follow the straight line up to the cell's pressure.
  phase:
    is: "T > Tm + shift ? 'liquid' : 'solid'"
    say: Compare the temperature with the melting point at the cell's pressure, not with the one in the table.
parts:
  a:
    ask: What is the change in molar volume on melting, $v^L - v^S$?
    answer: dv
    hint: Find each molar volume from the molar mass and the density, to five figures, before you subtract.
  b:
    ask: What is the slope $dP/dT$ of the melting curve?
    answer: slope
    points: 2
    hint:
      - 'The Clapeyron equation is $dP/dT = \Delta s/\Delta v$. How is $\Delta s$ related to the heat of fusion?'
      - With J/mol and m³/mol, the slope comes out in Pa/K.
  c:
    ask: By how much does the melting point change from {{P0}} to {{P}}? Give a fall as negative.
    answer: shift
    hint: You know the rise in pressure and the slope of the line.
  d:
    ask: Which phase is stable at {{P}} and {{T}}?
    answer: phase
    options: { solid: The solid, liquid: The liquid }
    hint: Find the melting point at this pressure first.
mistakes:
  freezing-volume:
    instead: { dv: -dv }
    say: The heat of fusion is for solid turning into liquid. Take the volume change in the same direction.
  density-difference:
    instead: { dv: M / (rhoS - rhoL) }
    say: Subtract the two volumes. The difference of the densities does not give the difference of their reciprocals.
  no-temperature:
    instead: { ds: dh / '1 K' }
    say: The Clapeyron equation needs the entropy of fusion. You have used the enthalpy in its place.
  volume-units:
    instead: { slope: ds / dv / 10 }
    say: A joule per cm³ is not a bar. Work in m³ and Pa, then convert.
