title: Latent heat from a P–T diagram
topics: [clapeyron, phase-rule, clausius-clapeyron]
difficulty: medium
minutes: 18
given:
  Ttriple: { from: 150, to: 215, step: 0.5, unit: K }
  Ptriple: { from: 38, to: 60, step: 1, unit: kPa }
  boilingEntropy: { from: 9.5, to: 12, step: 0.1 }
  meltingEntropy: { from: 4, to: 6.5, step: 0.5 }
  P2: { from: 130, to: 190, step: 10, unit: kPa }
  Tboil: { is: Ttriple / (1 - ln(P2 / Ptriple) / boilingEntropy), unit: K }
  spot: { oneOf: [solid, liquid, vapor, melting, boiling, boiling], implied: true }
  PA: { from: 80, to: 115, step: 5, unit: kPa }
  TboilA: { is: Ttriple / (1 - ln(PA / Ptriple) / boilingEntropy), unit: K }
  TA:
    is: >-
      spot == 'solid' ? Ttriple - '8 K' : spot == 'melting' ? Ttriple : spot == 'liquid' ? (Ttriple + TboilA) / 2
      : spot == 'boiling' ? TboilA : TboilA + '6 K'
    unit: K
figures:
  diagram:
    x: { label: $T$, unit: K, variable: T, from: Ttriple - '13 K', to: Ttriple + '30 K' }
    y: { label: $P$, unit: kPa, from: 0, to: 200 }
    caption: A model substance, with constant latent heats.
    marks:
      - curve: [T, "Ptriple * exp((boilingEntropy + (T < Ttriple ? meltingEntropy : 0)) * (1 - Ttriple / T))"]
        label: Phase boundary
      - curve: ["[Ttriple, Ttriple]", "[Ptriple, '200 kPa']"]
        label: Phase boundary
      - { point: [TA, PA], label: A }
    solution:
      - { drop: [Tt, Pt] }
      - { point: [Tt, Pt], label: Triple point }
      - { point: [T2, P2], label: (b) }
      - { text: [Ttriple - '7 K', 170], label: Solid }
      - { text: [Ttriple + '8 K', 170], label: Liquid }
      - { text: [Ttriple + '22 K', 30], label: Vapor }
require:
  - Tboil < Ttriple + '30 K'
statement: |
  The diagram in part (a) shows where a pure refrigerant is solid, liquid and vapor.
  Take the vapor as an ideal gas, neglect the volume of the liquid beside it, and take the latent heat as constant.
steps:
  Tt:
    is: Ttriple
    unit: K
    digits: 4
    formula: \text{reading where the three curves meet}
    say: Two phases coexist along each curve, so all three coexist only where the curves meet.
  Pt: { is: Ptriple, unit: kPa, digits: 3, formula: '\text{reading where the three curves meet}' }
  T2:
    is: Tboil
    unit: K
    digits: 4
    formula: \text{reading on the vaporization curve}
    say: Heated at this pressure, the solid melts at the nearly vertical line. The liquid then boils at the curve to its right.
  dH:
    is: R * ln(P2 / Pt) / (1 / Tt - 1 / T2)
    unit: kJ/mol
    digits: 3
    symbol: \Delta h^\text{vap}
    bounds: { min: 0 }
    say: The triple point lies on the vaporization curve too, so the Clausius–Clapeyron equation joins the two points.
  slope:
    is: dH * P2 / (R * T2^2)
    unit: kPa/K
    digits: 3
    symbol: dP/dT
    say: The Clapeyron equation is $dP/dT = \Delta h/(T\,\Delta v)$, and here $\Delta v = RT/P$.
  phases:
    is: "spot == 'melting' or spot == 'boiling' ? 2 : 1"
    symbol: \pi
    formula: \text{phases at A}
    say: Inside a region there is one phase, and on a curve there are two.
  freedom:
    is: "phases == 1 ? 'two' : 'one'"
    formula: F = 2 + C - \pi = 3 - \pi
    say: The phase rule counts them, and here there is one component.
parts:
  a:
    ask: Mark the state at which solid, liquid and vapor coexist.
    figure: diagram
    place: point
    answer: [Tt, Pt]
    tolerance: [{ absolute: 1 }, { absolute: 4 }]
    hint: Each curve is the border between two phases.
  b:
    ask: At what temperature does the liquid boil at $P_2 = {{P2}}$?
    answer: T2
    figure: diagram
    tolerance: { absolute: 1 }
    hint: The solid is the coldest phase, and the vapor the one at the lowest pressure.
  c:
    ask: Estimate the enthalpy of vaporization from the states in (a) and (b).
    answer: dH
    tolerance: { relative: 0.06 }
    points: 2
    hint: $\ln P$ is linear in $1/T$, with the slope $-\Delta h/R$.
  d:
    ask: What slope does the Clapeyron equation give for the vaporization curve at the state in (b)?
    answer: slope
    tolerance: { relative: 0.06 }
    hint: The change in volume on boiling is nearly the volume of the ideal gas.
  e:
    ask: How many intensive variables can be changed independently at point A, without losing or gaining a phase?
    answer: freedom
    options: { none: None, one: One, two: Two }
    hint: Count the phases at A, and use the phase rule.
mistakes:
  melting-line:
    instead: { T2: Ttriple }
    say: That is where the solid melts. The liquid boils at the other border of its region.
  chord-for-tangent:
    instead: { slope: (P2 - Pt) / (T2 - Tt) }
    say: That is the mean slope between the two states. The curve steepens, and the Clapeyron equation gives its slope at one point.
  counts-phases:
    instead: { freedom: "phases == 1 ? 'one' : 'two'" }
    say: That is the number of phases. Each phase that is added takes one degree of freedom away.
