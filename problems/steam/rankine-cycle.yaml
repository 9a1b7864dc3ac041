title: Efficiency of a Rankine cycle
topics: [steam]
difficulty: hard
minutes: 35
given:
  Phigh: { from: 4, to: 11, step: 0.5, unit: MPa, symbol: P_3 }
  T3: { from: 440, to: 560, step: 10, unit: °C }
  Plow: { oneOf: [6, 8, 10, 12, 15, 20, 25, 30], unit: kPa, symbol: P_1 }
  etaT: { from: 0.78, to: 0.88, step: 0.01, symbol: '\eta_t' }
  etaP: { from: 0.7, to: 0.85, step: 0.05, symbol: '\eta_p' }
  power: { from: 20, to: 150, step: 5, unit: MW, symbol: '\dot W_\text{net}' }
  h3: { is: "steamTP(T3, Phigh).h", unit: kJ/kg, decimals: 1 }
  s3: { is: "steamTP(T3, Phigh).s", unit: kJ/(kg K), decimals: 4 }
  vL: { is: saturatedSteamAtP(Plow).liquid.v, unit: m3/kg, digits: 4, symbol: v^L }
  hL: { is: saturatedSteamAtP(Plow).liquid.h, unit: kJ/kg, decimals: 1, symbol: h^L }
  hV: { is: saturatedSteamAtP(Plow).vapor.h, unit: kJ/kg, decimals: 1, symbol: h^V }
  sL: { is: saturatedSteamAtP(Plow).liquid.s, unit: kJ/(kg K), decimals: 4, symbol: s^L }
  sV: { is: saturatedSteamAtP(Plow).vapor.s, unit: kJ/(kg K), decimals: 4, symbol: s^V }
require:
  - 0.86 < (h3 - wT - hL) / (hV - hL) < 1
tables:
  boiler: { columns: [Phigh, T3, h3, s3] }
  condenser: { columns: [Plow, vL, hL, hV, sL, sV] }
statement: |
  A steam plant is to deliver a net power of {{power}}. Saturated liquid leaves the condenser at {{Plow}} (state 1) and
  is pumped to {{Phigh}} (2). The boiler heats it to {{T3}} (3), and it expands through the turbine back to the
  condenser (4).

  The pump and the turbine are adiabatic, with isentropic efficiencies $\eta_p = {{etaP}}$ and $\eta_t = {{etaT}}$. Treat
  the liquid as incompressible, and neglect pressure drops and kinetic and potential energy. Give each work and heat as
  a positive amount.

  Superheated steam leaving the boiler:

  {{boiler}}

  Saturated liquid (L) and vapor (V) in the condenser:

  {{condenser}}
steps:
  wP:
    is: vL * (Phigh - Plow) / etaP
    unit: kJ/kg
    symbol: w_p
    bounds: { min: 0 }
    say: A reversible pump needs $\int v\,dP$, which is small for a liquid. The real one needs more.
  x4s:
    is: (s3 - sL) / (sV - sL)
    symbol: "x_{4s}"
    say: A reversible turbine would keep the inlet's entropy, and exhaust wet steam of this quality.
  h4s: { is: hL + x4s * (hV - hL), unit: kJ/kg, symbol: "h_{4s}", say: That fixes the enthalpy of the ideal exhaust. }
  wT:
    is: etaT * (h3 - h4s)
    unit: kJ/kg
    symbol: w_t
    bounds: { min: 0 }
    say: The real turbine delivers only a share of the ideal fall in enthalpy.
  h2: { is: hL + wP, unit: kJ/kg, say: All the pump's work goes into the water that enters the boiler. }
  q:
    is: h3 - h2
    unit: kJ/kg
    symbol: q_b
    bounds: { min: 0 }
    say: The boiler does no work, so its heat is the rise in enthalpy.
  efficiency:
    is: (wT - wP) / q
    symbol: '\eta_\text{th}'
    bounds: { min: 0, max: 1 }
    say: The thermal efficiency is the net work for the heat that is paid for. The rest leaves in the condenser.
  flow:
    is: power / (wT - wP)
    unit: kg/s
    symbol: '\dot m'
    say: Each kilogram that goes round the cycle yields the net work.
parts:
  a:
    ask: How much work does the pump take per kilogram of water?
    answer: wP
    hint:
      - The reversible work on an incompressible liquid is $v\,\Delta P$. Put both pressures in kPa.
      - Does a real pump need more work than a reversible one, or less?
  b:
    ask: How much work does the turbine deliver per kilogram?
    answer: wT
    points: 2
    tolerance: { relative: 0.005 }
    hint: Expand at constant entropy first, to find the ideal exhaust's quality and enthalpy. Then apply the efficiency.
  c:
    ask: How much heat does the boiler add per kilogram?
    answer: q
    tolerance: { relative: 0.002 }
    hint: The water that enters the boiler has been through the pump.
  d:
    ask: What is the thermal efficiency of the cycle, as a fraction to three decimals or more?
    answer: efficiency
    tolerance: { absolute: 0.0015 }
    hint: Compare the net work with the heat that is added.
  e:
    ask: What flow of steam does the plant need?
    answer: flow
    tolerance: { relative: 0.005 }
    hint: The net power is the flow times the net work per kilogram.
mistakes:
  pump-efficiency:
    instead: { wP: vL * (Phigh - Plow) * etaP }
    say: A real pump needs more work than a reversible one, not less.
  reversible-turbine:
    instead: { wT: h3 - h4s }
    say: That is the work of a reversible turbine. Apply its isentropic efficiency.
  dry-exhaust:
    instead: { h4s: hV }
    say: The ideal exhaust is wet. Find its quality from the entropy.
  heat-of-condenser:
    instead: { efficiency: (wT - wP) / (q - wT + wP) }
    say: The efficiency is measured against the heat added in the boiler, not the heat rejected.
