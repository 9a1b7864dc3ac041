title: Estimating the latent heat for a vaporizer
topics: [latent-heat]
difficulty: easy
minutes: 20
given:
  liquid:
    component:
      [
        n-pentane,
        isopentane,
        n-hexane,
        n-heptane,
        n-octane,
        isooctane,
        cyclohexane,
        methylcyclopentane,
        benzene,
        toluene,
        ethylbenzene,
        o-xylene,
        p-xylene,
        cumene,
        acetone,
        methyl-ethyl-ketone,
        methyl-acetate,
        ethyl-acetate,
        diethyl-ether,
        carbon-tetrachloride,
      ]
  Tb: { is: liquid.Tb, unit: K, decimals: 1, symbol: T_b }
  Tc: { is: liquid.Tc, unit: K, decimals: 1, symbol: T_c }
  Pc: { is: liquid.Pc, unit: bar, digits: 4, symbol: P_c }
  M: { is: liquid.molarMass, unit: g/mol, decimals: 2 }
  reducedAim: { from: 0.78, to: 0.9, step: 0.005 }
  T: { is: reducedAim * Tc, unit: °C, decimals: 0 }
  flow: { from: 400, to: 3000, step: 50, unit: kg/h, symbol: '\dot m' }
tables:
  constants: { rows: liquid, columns: [M, Tb, Tc, Pc] }
statement: |
  A pressurized vaporizer turns {{flow}} of saturated liquid {{liquid}} into saturated vapor at {{T}}. You have no
  latent heat for it, only its normal boiling point and critical constants:

  {{constants}}

  At the normal boiling point, Trouton's rule (in the form to use here) and Riedel's equation are

  $$\Delta h_b = 10\,RT_b \qquad \Delta h_b = 1.092\,RT_b\,\frac{\ln(P_c/\mathrm{bar}) - 1.013}{0.930 - T_b/T_c}$$

  Watson's rule says that the latent heat is proportional to $(1 - T/T_c)^{0.38}$.
steps:
  trouton:
    is: 10 * R * Tb
    unit: kJ/mol
    symbol: '\Delta h_\text{Trouton}'
    bounds: { min: 0 }
    say: Liquids without hydrogen bonds all gain about the same entropy on boiling at 1 atm. This is a rough check.
  Tbr:
    {
      is: Tb / Tc,
      symbol: "T_{br}",
      say: "Reduced temperatures are ratios in kelvin. Keep four figures, as they go into differences.",
    }
  riedel:
    is: 1.092 * R * Tb * (ln(Pc / '1 bar') - 1.013) / (0.930 - Tbr)
    unit: kJ/mol
    symbol: '\Delta h_b'
    bounds: { min: 0 }
    say: Riedel's equation uses the critical point as well, and is usually within a few percent.
  Tr: { is: T / Tc, symbol: T_r, say: The vaporizer runs much nearer to the critical point. }
  dh:
    is: riedel * ((1 - Tr) / (1 - Tbr))^0.38
    unit: kJ/mol
    symbol: '\Delta h'
    bounds: { min: 0 }
    say: The latent heat shrinks as the two phases grow alike, and vanishes at the critical point.
  duty:
    is: flow / M * dh
    unit: kW
    symbol: '\dot Q'
    say: The feed is already saturated, so all the heat goes into vaporizing it.
parts:
  a:
    ask: Estimate the latent heat at the normal boiling point by Trouton's rule.
    answer: trouton
    hint: With $R$ in J/(mol K), the rule gives J/mol.
  b:
    ask: Estimate it by Riedel's equation.
    answer: riedel
    hint: The logarithm is the natural one, of the critical pressure in bar.
  c:
    ask: From Riedel's value, estimate the latent heat at {{T}}.
    answer: dh
    points: 2
    hint:
      - Write Watson's rule at both temperatures and divide one by the other.
      - Both reduced temperatures need kelvin. Do not round them to two figures.
  d:
    ask: At what rate must heat be supplied to the vaporizer?
    answer: duty
    hint: Turn the flow into moles per second.
mistakes:
  watson-inverted:
    instead: { dh: riedel * ((1 - Tbr) / (1 - Tr))^0.38 }
    say: Your ratio is upside down. A latent heat falls as the critical point comes nearer.
  no-exponent:
    instead: { dh: riedel * (1 - Tr) / (1 - Tbr) }
    say: The ratio in Watson's rule is raised to a power.
  boiling-point-value:
    instead: { duty: flow / M * riedel }
    say: The vaporizer does not run at the normal boiling point. Use the latent heat at its own temperature.
