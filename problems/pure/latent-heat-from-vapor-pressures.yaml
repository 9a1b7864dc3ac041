title: Latent heat from vapor-pressure data
topics: [clausius-clapeyron]
difficulty: medium
minutes: 25
given:
  liquid:
    component:
      [
        n-hexane,
        n-heptane,
        n-octane,
        isooctane,
        toluene,
        ethylbenzene,
        m-xylene,
        ethanol,
        1-propanol,
        1-butanol,
        ethyl-acetate,
        methyl-ethyl-ketone,
        chloroform,
      ]
  belowBoiling: { from: 56, to: 68, step: 1, unit: K, difference: true }
  Tfirst: { is: liquid.Tb - belowBoiling, unit: °C, decimals: 0 }
  T: { is: "Tfirst + [0, 1, 2, 3, 4] * '10 K'", unit: °C, decimals: 1 }
  scatter:
    oneOf:
      - [1.004, 0.994, 1.005, 0.997, 1.001]
      - [0.995, 1.006, 0.998, 1.004, 0.999]
      - [1.002, 1.005, 0.993, 0.998, 1.002]
      - [0.997, 0.996, 1.006, 1.003, 0.998]
  P: { is: "scatter * vaporPressure(liquid, T)", unit: kPa, digits: 4, symbol: 'P^\text{sat}' }
  Pstill: { from: 70, to: 95, step: 1, unit: kPa, symbol: 'P_\text{still}' }
tables:
  readings: { columns: [T, P] }
statement: |
  You plan to recover {{liquid}} in a still that runs under a slight vacuum. These are simulated readings of its vapor
  pressure, with a little scatter:

  {{readings}}

  Treat the vapor as an ideal gas, neglect the volume of the liquid, and take the enthalpy of vaporization as constant.
steps:
  x:
    {
      is: 1 / T,
      unit: 1/K,
      say: "The Clausius–Clapeyron equation makes $\\ln P^\\text{sat}$ linear in $1/T$, with $T$ in kelvin.",
    }
  y:
    is: ln(P / '1 kPa')
    say: Another unit of pressure would shift every logarithm equally and leave the slope alone.
  slope:
    is: linearFit(x, y).slope
    unit: K
    difference: true
    symbol: m
    formula: '\frac{\sum (x_i - \bar x)(y_i - \bar y)}{\sum (x_i - \bar x)^2}'
    say: A least-squares line uses all five readings and averages out their scatter.
  dh:
    is: -R * slope
    unit: kJ/mol
    symbol: '\Delta h_\text{vap}'
    bounds: { min: 0 }
    say: Since $d\ln P^\text{sat}/d(1/T) = -\Delta h_\text{vap}/R$, the slope gives the latent heat.
  Tstill:
    is: 1 / (1 / T[5] - R / dh * ln(Pstill / P[5]))
    unit: °C
    symbol: 'T_\text{still}'
    say: Integrate from the last reading, which is the nearest, to the still's pressure, and solve for the temperature.
parts:
  a:
    ask: Fit a least-squares line to $\ln P^\text{sat}$ against $1/T$, with $T$ in kelvin. What is its slope?
    answer: slope
    points: 2
    tolerance: { relative: 0.01 }
    hint: Tabulate $1/T$ to five figures and the natural logarithm of the pressure. A spreadsheet's SLOPE does the rest.
  b:
    ask: What is the molar enthalpy of vaporization?
    answer: dh
    hint: 'Integrate $d\ln P^\text{sat}/dT = \Delta h_\text{vap}/RT^2$ and compare the result with your line.'
  c:
    ask: Starting from the last reading, estimate the temperature at which the liquid boils at {{Pstill}}.
    answer: Tstill
    points: 2
    hint:
      - A liquid boils when its vapor pressure equals the pressure above it.
      - 'Use the two-point form, $\ln(P_2/P_1) = -(\Delta h_\text{vap}/R)(1/T_2 - 1/T_1)$.'
mistakes:
  common-logarithm:
    instead: { y: log10(P / '1 kPa') }
    say: That comes from the base-10 logarithm. The Clausius–Clapeyron equation has the natural one.
  two-point-sign:
    instead: { Tstill: "1 / (1 / T[5] + R / dh * ln(Pstill / P[5]))" }
    say: Check the sign in the two-point form. A liquid boils hotter at a higher pressure.
  linear-in-temperature:
    instead: { Tstill: "T[5] + (T[5] - T[4]) * (Pstill - P[5]) / (P[5] - P[4])" }
    say: Vapor pressure is far from linear in temperature. Extrapolate its logarithm against $1/T$.
