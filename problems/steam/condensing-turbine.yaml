title: Power from a condensing steam turbine
topics: [steam]
difficulty: medium
minutes: 25
given:
  P1: { from: 3, to: 8, step: 0.5, unit: MPa }
  T1: { from: 400, to: 520, step: 10, unit: °C }
  P2: { oneOf: [8, 10, 12, 15, 20, 25, 30, 40], unit: kPa }
  eta: { from: 0.74, to: 0.88, step: 0.01, symbol: '\eta' }
  flow: { from: 5, to: 40, step: 0.5, unit: kg/s, symbol: '\dot m' }
  h1: { is: "steamTP(T1, P1).h", unit: kJ/kg, decimals: 1 }
  s1: { is: "steamTP(T1, P1).s", unit: kJ/(kg K), decimals: 4 }
  hL: { is: saturatedSteamAtP(P2).liquid.h, unit: kJ/kg, decimals: 1, symbol: h^L }
  hV: { is: saturatedSteamAtP(P2).vapor.h, unit: kJ/kg, decimals: 1, symbol: h^V }
  sL: { is: saturatedSteamAtP(P2).liquid.s, unit: kJ/(kg K), decimals: 4, symbol: s^L }
  sV: { is: saturatedSteamAtP(P2).vapor.s, unit: kJ/(kg K), decimals: 4, symbol: s^V }
require:
  - 0.86 < x2 < 0.99
tables:
  inlet: { columns: [P1, T1, h1, s1] }
  exhaust: { columns: [P2, hL, hV, sL, sV] }
statement: |
  A turbine takes {{flow}} of steam at {{P1}} and {{T1}} (state 1) and exhausts it to a condenser at {{P2}} (state 2).
  It is adiabatic, with an isentropic efficiency of $\eta = {{eta}}$. Neglect kinetic and potential energy, and count
  work that the turbine delivers as positive.

  Superheated steam at the inlet:

  {{inlet}}

  Saturated liquid (L) and vapor (V) at the exhaust pressure:

  {{exhaust}}
steps:
  x2s:
    is: (s1 - sL) / (sV - sL)
    symbol: "x_{2s}"
    say: A reversible, adiabatic turbine keeps the entropy constant. It lies between $s^L$ and $s^V$, so the exhaust is wet.
  h2s:
    {
      is: hL + x2s * (hV - hL),
      unit: kJ/kg,
      symbol: "h_{2s}",
      say: The quality gives the enthalpy of this ideal exhaust.,
    }
  ws:
    is: h1 - h2s
    unit: kJ/kg
    symbol: w_s
    bounds: { min: 0 }
    say: With no heat lost, the work is the fall in enthalpy. No adiabatic turbine can deliver more than this.
  power:
    is: flow * eta * ws
    unit: MW
    symbol: '\dot W'
    say: The isentropic efficiency is the share of that work which the real turbine delivers.
  h2: { is: h1 - power / flow, unit: kJ/kg, say: The energy that was not delivered as work stays in the steam. }
  x2:
    is: (h2 - hL) / (hV - hL)
    say: So the real exhaust is drier than the ideal one, and has more entropy.
parts:
  a:
    ask: What would the quality (the mass fraction of vapor) of the exhaust be if the turbine were reversible? Give three decimals.
    answer: x2s
    tolerance: { absolute: 0.003 }
    hint: Which property stays constant in a reversible, adiabatic expansion?
  b:
    ask: How much work would that reversible turbine deliver per kilogram of steam?
    answer: ws
    hint: Find the exhaust's enthalpy from its quality, then write the steady-flow energy balance.
  c:
    ask: What power does the real turbine deliver?
    answer: power
    hint: The efficiency compares the real work with the reversible work between the same pressures.
  d:
    ask: What is the quality of the real exhaust, to three decimals?
    answer: x2
    points: 2
    tolerance: { absolute: 0.003 }
    hint: The entropy is no longer constant. Find the exhaust's enthalpy from the real work.
mistakes:
  dry-exhaust:
    instead: { h2s: hV }
    say: The exhaust is not saturated vapor. Find its enthalpy from its quality.
  divided-by-efficiency:
    instead: { power: flow * ws / eta }
    say: Dividing by the efficiency is for pumps and compressors. A real turbine delivers less than a reversible one.
  ideal-exhaust:
    instead: { h2: h2s }
    say: That is the reversible turbine's exhaust. The real one takes less energy out of the steam.
