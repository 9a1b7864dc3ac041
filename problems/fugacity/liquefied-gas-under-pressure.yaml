title: Fugacity of a liquefied gas in a pipeline
topics: [poynting, fugacity-virial]
difficulty: hard
minutes: 30
given:
  liquid: { component: [ethane, propane, n-butane, isobutane, propylene, 1-butene, dimethyl-ether, r134a] }
  TrAim: { from: 0.72, to: 0.82, step: 0.005 }
  P: { from: 50, to: 120, step: 2, unit: bar }
  Tc: { is: liquid.Tc, unit: K, decimals: 1 }
  Vc: { is: liquid.Vc, unit: cm3/mol, decimals: 1, symbol: v_c }
  Zc: { is: liquid.Zc, decimals: 3 }
  T: { is: Tc * TrAim, unit: K, decimals: 0 }
  Psat: { is: "cubicSaturation(liquid, T, 'PR').Psat", unit: bar, digits: 3 }
  B: { is: "pitzerAbbott(liquid, T).B", unit: cm3/mol, decimals: 0 }
tables:
  constants: { rows: liquid, columns: [Tc, Vc, Zc, Psat, B] }
statement: |
  Liquefied {{liquid}} is pumped through a pipeline at {{T}} and {{P}}. Its vapor pressure is too high for the saturated
  vapor to be treated as ideal. The vapor pressure and second virial coefficient below are estimates for {{T}}.

  {{constants}}

  The vapor follows $Z = 1 + BP/RT$. Treat the liquid as incompressible, with the molar volume that the Rackett equation
  gives at saturation:

  $$v^L = v_c\,Z_c^{\,(1 - T_r)^{2/7}}$$

  Take $R = 83.14$ cm³ bar/(mol K).
steps:
  phiSat:
    is: exp(B * Psat / (R * T))
    symbol: '\phi^\text{sat}'
    say: The virial equation describes the vapor, so it is used only as far as the vapor pressure.
  fSat:
    is: phiSat * Psat
    unit: bar
    symbol: 'f^\text{sat}'
    say: The saturated liquid is in equilibrium with that vapor, and so has the same fugacity.
  Tr: { is: T / Tc }
  vL:
    is: Vc * Zc^((1 - Tr)^(2 / 7))
    unit: cm3/mol
    symbol: v^L
    say: From saturation upward the fluid is a liquid, and it is the liquid's volume that matters.
  poynting:
    is: exp(vL * (P - Psat) / (R * T))
    symbol: '\mathcal{P}'
    say: Integrate $d\ln f = v^L\,dP/RT$ from the vapor pressure to the line pressure.
  f: { is: fSat * poynting, unit: bar, say: "The two corrections to $P^\\text{sat}$ pull in opposite directions." }
  Pcancel:
    is: Psat - R * T * ln(phiSat) / vL
    unit: bar
    symbol: P^*
    say: They cancel where $\phi^\text{sat}\mathcal{P} = 1$. Take the logarithm of that and solve for the pressure.
parts:
  a:
    ask: What is the fugacity coefficient of the saturated vapor?
    answer: phiSat
    tolerance: { relative: 0.003 }
    hint: For this equation of state $\ln\phi = BP/RT$. At what pressure does the saturated vapor exist?
  b:
    ask: What is the molar volume of the liquid?
    answer: vL
    hint: Work out the exponent $(1 - T_r)^{2/7}$ first, and raise $Z_c$ to it.
  c:
    ask: What is the fugacity of the liquid in the pipeline?
    answer: f
    points: 2
    tolerance: { relative: 0.005 }
    hint:
      - Follow the isotherm from the saturated vapor to the saturated liquid, and then up to the line pressure.
      - The fugacity does not change on condensing. In the liquid, $d\ln f = v^L\,dP/RT$.
  d:
    ask: >-
      A quick estimate takes a liquid's fugacity to be its vapor pressure. At what line pressure would that be exactly
      right, at this temperature?
    answer: Pcancel
    points: 2
    hint: Set your expression for the liquid's fugacity equal to $P^\text{sat}$, and solve for $P$.
mistakes:
  virial-at-line-pressure:
    instead: { phiSat: exp(B * P / (R * T)) }
    say: There is no vapor at the line pressure. Evaluate the vapor's coefficient where it is saturated.
  ideal-vapor:
    instead: { fSat: Psat }
    say: The saturated liquid has the fugacity of its vapor, which here is not equal to the vapor pressure.
  no-poynting:
    instead: { poynting: 1 }
    say: That is the fugacity at saturation. Compressing the liquid to the line pressure changes it.
  integrated-from-zero:
    instead: { poynting: exp(vL * P / (R * T)), Pcancel: -R * T * ln(phiSat) / vL }
    say: The Poynting integral starts at the vapor pressure, which is not negligible here.
