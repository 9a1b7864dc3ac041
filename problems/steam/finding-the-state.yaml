title: Finding the state of water in the steam tables
topics: [steam]
difficulty: easy
minutes: 15
given:
  P: { oneOf: [400, 500, 600, 800, 1000, 1200, 1400, 1600, 1800, 2000, 2500, 3000], unit: kPa }
  Tsat: { is: steamSaturationTemperature(P), unit: °C, decimals: 2 }
  hL: { is: saturatedSteamAtP(P).liquid.h, unit: kJ/kg, decimals: 1, symbol: h^L }
  hV: { is: saturatedSteamAtP(P).vapor.h, unit: kJ/kg, decimals: 1, symbol: h^V }
  offset: { oneOf: [-45, -35, -25, -15, -8, 8, 15, 25, 35, 45], unit: K, difference: true }
  TA: { is: Tsat + offset, unit: °C, decimals: 0, symbol: T_A }
  enthalpyAim: { oneOf: [-0.18, -0.14, -0.1, -0.05, 0.1, 0.35, 0.6, 0.9, 1.04, 1.08, 1.12, 1.16] }
  hB: { is: hL + enthalpyAim * (hV - hL), unit: kJ/kg, decimals: 0, symbol: h_B }
  Tlow: { oneOf: [250, 300, 350, 400, 450], unit: °C }
  T: { is: "Tlow + [0, 1] * '50 K'", unit: °C, decimals: 0 }
  v: { is: "steamTP(T, P).v", unit: m3/kg, digits: 5 }
  h: { is: "steamTP(T, P).h", unit: kJ/kg, decimals: 1 }
  rowAim: { from: 0.15, to: 0.85, step: 0.01 }
  vC: { is: "v[1] + rowAim * (v[2] - v[1])", unit: m3/kg, digits: 4, symbol: v_C }
require:
  - abs(share - 0.5) > 0.03
tables:
  saturated: { columns: [P, Tsat, hL, hV] }
  superheated: { columns: [T, v, h] }
statement: |
  Three lines in a boiler house carry pure water, each at {{P}}. Line A is at {{TA}}. Line B has a specific enthalpy of
  {{hB}}. Line C is superheated steam with a specific volume of {{vC}}.

  Saturated liquid (L) and vapor (V):

  {{saturated}}

  Superheated steam at {{P}}, to be interpolated linearly:

  {{superheated}}
steps:
  stateA:
    is: "TA < Tsat ? 'liquid' : 'vapor'"
    say: At a given pressure, liquid and vapor coexist at one temperature only.
  stateB:
    is: "hB < hL ? 'liquid' : hB > hV ? 'vapor' : 'wet'"
    say: Enthalpy keeps rising while the water boils, so every value between the saturated ones is a mixture.
  share:
    is: (vC - v[1]) / (v[2] - v[1])
    symbol: w
    say: Find how far line C lies from the first row to the second, by the property that you know.
  TC:
    is: T[1] + share * (T[2] - T[1])
    unit: °C
    symbol: T_C
    say: Every other property lies the same fraction of the way.
  hC:
    is: h[1] + (TC - T[1]) / (T[2] - T[1]) * (h[2] - h[1])
    unit: kJ/kg
    symbol: h_C
    say: Interpolate the enthalpy at that temperature.
  uC:
    is: hC - P * vC
    unit: kJ/kg
    symbol: u_C
    say: The table has no internal energy, but $h = u + Pv$. A kPa times a m³/kg is a kJ/kg.
parts:
  a:
    ask: What is in line A?
    answer: stateA
    options:
      &states { liquid: Compressed (subcooled) liquid, wet: A mixture of liquid and vapor, vapor: Superheated vapor }
    hint: Compare its temperature with the saturation temperature at its pressure.
  b:
    ask: What is in line B?
    answer: stateB
    options: *states
    hint: Compare its enthalpy with those of the saturated liquid and vapor.
  c:
    ask: What is the temperature in line C?
    answer: TC
    hint: Find what fraction of the way its volume lies between the two rows.
  d:
    ask: What is the specific enthalpy in line C, to four figures?
    answer: hC
    tolerance: { absolute: 2 }
    hint: The same fraction applies to every column.
  e:
    ask: What is the specific internal energy in line C, to four figures?
    answer: uC
    tolerance: { absolute: 2 }
    hint: Use the definition of enthalpy, and check the unit of the product $Pv$.
mistakes:
  from-the-wrong-row:
    instead: { share: "(v[2] - vC) / (v[2] - v[1])" }
    say: You measured the fraction from one row and applied it from the other.
  flow-work-added:
    instead: { uC: hC + P * vC }
    say: Enthalpy is the internal energy plus $Pv$, so it is the larger of the two.
  pressure-in-bar:
    instead: { uC: hC - P * vC / 100 }
    say: A bar times a m³/kg is not a kJ/kg. Keep the pressure in kPa.
