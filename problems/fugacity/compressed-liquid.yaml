title: Fugacity of a compressed liquid
topics: [poynting, vapor-pressure]
difficulty: easy
minutes: 15
given:
  liquid: { component: [benzene, toluene, n-hexane, n-heptane, cyclohexane, acetone, ethanol, methanol, ethyl-acetate] }
  T: { from: 20, to: 60, step: 1, unit: °C }
  P: { from: 40, to: 250, step: 5, unit: bar }
  vL: { is: liquid.liquidVolume, unit: cm3/mol, digits: 4, symbol: v^L }
tables:
  constants: { rows: liquid, columns: [liquid.antoine, vL] }
statement: |
  A metering pump feeds liquid {{liquid}} to a reactor at {{T}} and {{P}}. To judge how readily it will leave the
  liquid there, you need its fugacity.

  {{constants}}

  Treat the liquid as incompressible, with the molar volume $v^L$ above, and its saturated vapor as an ideal gas
  ($\phi^\text{sat} = 1$).
steps:
  Psat:
    is: vaporPressure(liquid, T)
    unit: bar
    say: >-
      Start where the fugacity is known. A saturated liquid has the fugacity of its vapor, which for an ideal gas is
      the vapor pressure.
  poynting:
    is: exp(vL * (P - Psat) / (R * T))
    symbol: '\mathcal{P}'
    say: >-
      At constant temperature $d\ln f = v\,dP/RT$. With a constant volume, integrating from $P^\text{sat}$ to $P$ gives
      the Poynting factor. Note that $1\ \mathrm{cm^3\,bar} = 0.1\ \mathrm{J}$.
  f: { is: Psat * poynting, unit: bar, say: The factor carries the fugacity from saturation up to the pump's pressure. }
  phi:
    is: f / P
    say: The coefficient is far below 1, because pressure hardly raises the fugacity of a liquid.
parts:
  a:
    ask: What is the vapor pressure of {{liquid}} at this temperature?
    answer: Psat
    hint: The Antoine constants need $T$ in kelvin, and the logarithm is to base 10.
  b:
    ask: What is the Poynting factor?
    answer: poynting
    hint:
      - Integrate $d\ln f = v\,dP/RT$ from the vapor pressure to $P$.
      - The exponent must be a pure number. Put the volume in m³/mol and the pressures in Pa.
  c:
    ask: What is the fugacity of the liquid?
    answer: f
    points: 2
    hint: Start from the saturated liquid, whose fugacity is that of its vapor.
  d: { ask: What is its fugacity coefficient?, answer: phi, hint: 'By definition, $\phi = f/P$.' }
mistakes:
  no-poynting:
    instead: { poynting: 1 }
    say: Pressure raises a liquid's fugacity above $P^\text{sat}$, and at this pressure the effect is not small.
  from-total-pressure:
    instead: { f: P * poynting }
    say: The Poynting factor multiplies the fugacity at saturation, not the pressure of the system.
  volume-units:
    instead: { poynting: exp(10 * vL * (P - Psat) / (R * T)) }
    say: Check the units in the exponent. A cm³ times a bar is not a joule.
  divided-by-psat:
    instead: { phi: f / Psat }
    say: The fugacity coefficient compares the fugacity with the actual pressure, not with the vapor pressure.
