title: Enthalpy, Gibbs energy and entropy of mixing
topics: [mixing-properties]
difficulty: medium
minutes: 25
given:
  # One-term models of gE and hE, of about the size that each pair shows at 25 °C.
  system:
    units: { liquids: component, g: J/mol, h: J/mol }
    oneOf:
      - { liquids: [benzene, cyclohexane], g: 1300, h: 3200, flow: supplied to }
      - { liquids: [benzene, n-heptane], g: 1400, h: 3700, flow: supplied to }
      - { liquids: [acetone, n-hexane], g: 4200, h: 6300, flow: supplied to }
      - { liquids: [acetone, methanol], g: 1750, h: 2750, flow: supplied to }
      - { liquids: [acetone, chloroform], g: -2400, h: -7600, flow: removed from }
      - { liquids: [ethyl-acetate, chloroform], g: -2700, h: -8000, flow: removed from }
      - { liquids: [diethyl-ether, chloroform], g: -3100, h: -10500, flow: removed from }
  T: { from: 15, to: 30, step: 1, unit: °C }
  n1: { from: 2, to: 8, step: 0.5, unit: mol }
  n2: { from: 2, to: 8, step: 0.5, unit: mol }
  margules: { is: "(system.h - (system.h - system.g) * T / '298.15 K') / (R * T)" }
  gamma1: { is: exp(margules * (n2 / (n1 + n2))^2), decimals: 3 }
  gamma2: { is: exp(margules * (n1 / (n1 + n2))^2), decimals: 3 }
  heat: { is: abs(system.h) * n1 * n2 / (n1 + n2), unit: kJ, digits: 3, symbol: "|Q|" }
statement: |
  In a jacketed vessel at 1 bar, {{n1}} of {{system.liquids[1]}} (1) is blended with {{n2}} of {{system.liquids[2]}} (2).
  Both pure liquids start at {{T}}, and they form a single liquid.

  A solution model predicts that {{heat}} of heat must be {{system.flow}} the vessel for the blend to end at that same
  temperature. It gives the activity coefficients in the blend as $\gamma_1 = {{gamma1}}$ and $\gamma_2 = {{gamma2}}$,
  relative to the pure liquids.

  Give every answer per mole of mixture. A change on mixing is the mixture's property less that of the pure liquids. Take
  $R = 8.314$ J/(mol K).
steps:
  Q:
    is: "system.flow == 'supplied to' ? heat : -heat"
    unit: kJ
    say: At constant pressure the heat is the change in enthalpy. It is positive if supplied and negative if removed.
  dh:
    is: Q / (n1 + n2)
    unit: J/mol
    symbol: '\Delta h'
    say: An ideal solution has no enthalpy of mixing, so this is also the excess enthalpy $h^E$.
  x1: { is: n1 / (n1 + n2) }
  x2: { is: 1 - x1 }
  gE:
    is: R * T * (x1 * ln(gamma1) + x2 * ln(gamma2))
    unit: J/mol
    say: Each $RT\ln\gamma_i$ is a partial molar excess Gibbs energy, so they add up by mole fraction.
  dgIdeal:
    is: R * T * (x1 * ln(x1) + x2 * ln(x2))
    unit: J/mol
    symbol: '\Delta g^\text{id}'
    say: Even an ideal solution has a Gibbs energy of mixing, which comes wholly from entropy.
  dg:
    is: dgIdeal + gE
    unit: J/mol
    symbol: '\Delta g'
    say: The sum is negative, as it must be for liquids that mix of their own accord.
  ds:
    is: (dh - dg) / T
    unit: J/(mol K)
    symbol: '\Delta s'
    say: At constant temperature, $\Delta g = \Delta h - T\Delta s$.
  sE:
    is: (dh - gE) / T
    unit: J/(mol K)
    say: >-
      The same relation holds between the excess properties. Strong attraction between unlike molecules orders a mixture
      and makes $s^E$ negative, while breaking up the order of the pure liquids makes it positive.
parts:
  a:
    ask: What is the enthalpy of mixing?
    answer: dh
    hint: Apply the first law at constant pressure. Mind the direction of the heat and the total amount.
  b:
    ask: What is the excess Gibbs energy?
    answer: gE
    hint: $\ln\gamma_i$ is the partial molar property of $g^E/RT$.
  c:
    ask: What is the Gibbs energy of mixing?
    answer: dg
    hint: An excess property is measured from the ideal solution, which has a Gibbs energy of mixing of its own.
  d:
    ask: What is the entropy of mixing?
    answer: ds
    tolerance: { relative: 0.01, absolute: 0.03 }
    hint: Use $g = h - Ts$, at constant temperature.
  e:
    ask: What is the excess entropy?
    answer: sE
    tolerance: { relative: 0.01, absolute: 0.02 }
    hint: Take away the ideal solution's entropy of mixing, or relate $s^E$ to $h^E$ and $g^E$.
mistakes:
  heat-sign:
    instead: { Q: -Q }
    say: Check the direction of the heat. The enthalpy of the liquid rises when heat is supplied to it.
  excess-for-mixing:
    instead: { dg: gE }
    say: The Gibbs energy of mixing is not the excess Gibbs energy. It includes the ideal solution's part.
  reversible-heat:
    instead: { ds: dh / T }
    say: Mixing is irreversible, so its entropy change is not the heat divided by the temperature.
  ideal-entropy:
    instead: { ds: -dgIdeal / T }
    say: That is the entropy of mixing of an ideal solution, which this blend is not.
