title: Steam quality from a throttling calorimeter
topics: [steam]
difficulty: medium
minutes: 20
given:
  P1: { from: 800, to: 3000, step: 50, unit: kPa }
  P2: { value: 100, unit: kPa }
  T2: { from: 108, to: 142, step: 0.5, unit: °C }
  Tsat: { is: steamSaturationTemperature(P1), unit: °C, decimals: 1 }
  hL: { is: saturatedSteamAtP(P1).liquid.h, unit: kJ/kg, decimals: 1, symbol: h^L }
  hV: { is: saturatedSteamAtP(P1).vapor.h, unit: kJ/kg, decimals: 1, symbol: h^V }
  sL: { is: saturatedSteamAtP(P1).liquid.s, unit: kJ/(kg K), decimals: 4, symbol: s^L }
  sV: { is: saturatedSteamAtP(P1).vapor.s, unit: kJ/(kg K), decimals: 4, symbol: s^V }
  Trow: { value: [100, 150], unit: °C, symbol: 'T^\text{tab}' }
  hRow: { is: "steamTP(Trow, P2).h", unit: kJ/kg, decimals: 1, symbol: 'h^\text{tab}' }
  sRow: { is: "steamTP(Trow, P2).s", unit: kJ/(kg K), decimals: 4, symbol: 's^\text{tab}' }
tables:
  saturated: { columns: [P1, Tsat, hL, hV, sL, sV] }
  superheated: { columns: [{ is: Trow, symbol: T }, { is: hRow, symbol: h }, { is: sRow, symbol: s }] }
statement: |
  A main carries wet steam at {{P1}} (state 1). Its temperature and pressure cannot tell you how wet it is, so a small
  stream is bled through an insulated valve into a chamber at {{P2}}, where a thermometer reads {{T2}} (state 2). The
  flow is steady and kinetic energy is negligible.

  Saturated liquid (L) and vapor (V) in the main:

  {{saturated}}

  Superheated steam at {{P2}}, to be interpolated linearly:

  {{superheated}}
steps:
  share:
    is: (T2 - Trow[1]) / (Trow[2] - Trow[1])
    symbol: w
    say: The steam in the chamber is superheated, so its temperature and pressure fix its state. Place it between the rows.
  h2: { is: "hRow[1] + share * (hRow[2] - hRow[1])", unit: kJ/kg, say: Interpolate the enthalpy. }
  x1:
    is: (h2 - hL) / (hV - hL)
    say: The valve exchanges no heat and does no work, so $h_1 = h_2$. That enthalpy fixes the quality in the main.
  s1:
    {
      is: sL + x1 * (sV - sL),
      unit: kJ/(kg K),
      bounds: { min: 0 },
      say: The quality gives every other property of the wet steam.,
    }
  s2: { is: "sRow[1] + share * (sRow[2] - sRow[1])", unit: kJ/(kg K), say: Interpolate the entropy in the chamber. }
  generated:
    is: s2 - s1
    unit: kJ/(kg K)
    symbol: 's_\text{gen}'
    bounds: { min: 0 }
    say: No heat crosses the wall, so the whole rise in entropy is generated. Throttling is adiabatic but irreversible.
parts:
  a:
    ask: What is the specific enthalpy of the steam in the chamber, to four figures or more?
    answer: h2
    tolerance: { absolute: 1.5 }
    hint: Interpolate between the two rows at the thermometer's reading.
  b:
    ask: What is the quality (the mass fraction of vapor) in the main? Give at least three decimals.
    answer: x1
    points: 2
    tolerance: { absolute: 0.001 }
    hint:
      - Write the steady-flow energy balance on the valve. Which property is the same on both sides?
      - "For wet steam, $h = h^L + x(h^V - h^L)$."
  c:
    ask: What is the specific entropy of the steam in the main?
    answer: s1
    tolerance: { absolute: 0.008 }
    hint: Average the two saturated entropies by mass.
  d:
    ask: How much entropy is generated in the valve, per kilogram of steam?
    answer: generated
    hint: Write the entropy balance on the insulated valve. You need the entropy in the chamber too.
mistakes:
  ratio-of-enthalpies:
    instead: { x1: h2 / hV }
    say: The liquid in the wet steam carries enthalpy too.
  dry-steam:
    instead: { s1: sV }
    say: That is for dry saturated vapor. The steam in the main is wet.
  liquid-entropy-left-out:
    instead: { s1: x1 * (sV - sL) }
    say: The quality times the entropy of vaporization is only what the mixture has above saturated liquid.
