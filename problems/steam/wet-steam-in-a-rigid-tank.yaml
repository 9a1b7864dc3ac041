title: Heating wet steam in a rigid tank
topics: [steam]
difficulty: medium
minutes: 25
given:
  T1: { from: 100, to: 150, step: 5, unit: °C }
  rise: { from: 25, to: 55, step: 5, unit: K, difference: true }
  T2: { is: T1 + rise, unit: °C, decimals: 0 }
  T: { is: "[T1, T2]", unit: °C, decimals: 0 }
  Psat: { is: steamSaturationPressure(T), unit: kPa, digits: 4 }
  vL: { is: saturatedSteamAtT(T).liquid.v, unit: m3/kg, digits: 4, symbol: v^L }
  vV: { is: saturatedSteamAtT(T).vapor.v, unit: m3/kg, digits: 4, symbol: v^V }
  uL: { is: saturatedSteamAtT(T).liquid.u, unit: kJ/kg, decimals: 1, symbol: u^L }
  uV: { is: saturatedSteamAtT(T).vapor.u, unit: kJ/kg, decimals: 1, symbol: u^V }
  V: { from: 0.5, to: 3, step: 0.1, unit: m3 }
  qualityAim: { from: 0.25, to: 0.9, step: 0.01 }
  m: { is: "V / (qualityAim * vV[2])", unit: kg, digits: 3 }
tables:
  saturated: { columns: [T, Psat, vL, vV, uL, uV] }
statement: |
  A sealed, rigid tank of {{V}} holds {{m}} of water, as liquid and vapor in equilibrium at {{T1}} (state 1). There is
  no air in it. It is heated to {{T2}} (state 2), where both phases are still present. Neglect the heat taken up by the
  tank's wall.

  Saturated liquid (L) and vapor (V):

  {{saturated}}
steps:
  v:
    is: V / m
    unit: m3/kg
    say: Neither the volume nor the mass can change, so both states have this specific volume.
  x1:
    is: (v - vL[1]) / (vV[1] - vL[1])
    say: The quality is the vapor's share of the mass. Solve $v = v^L + x(v^V - v^L)$ for it.
  liquidVolume:
    is: (1 - x1) * m * vL[1]
    unit: L
    symbol: V^L
    say: The liquid is much of the mass, yet it fills very little of the tank.
  x2:
    is: (v - vL[2]) / (vV[2] - vL[2])
    say: The hotter vapor is denser, so the same space holds more of it and some liquid evaporates.
  u1: { is: "uL[1] + x1 * (uV[1] - uL[1])", unit: kJ/kg, say: Internal energy is averaged over the phases by mass. }
  u2: { is: "uL[2] + x2 * (uV[2] - uL[2])", unit: kJ/kg, say: Do the same for the final state. }
  Q:
    is: m * (u2 - u1)
    unit: kJ
    say: A closed, rigid tank does no work, so the heat equals the change in internal energy, not in enthalpy.
parts:
  a:
    ask: What is the quality (the mass fraction of vapor) in state 1?
    answer: x1
    hint: Find the overall specific volume, and place it between those of the two phases.
  b:
    ask: What volume does the liquid take up in state 1?
    answer: liquidVolume
    hint: Find the mass of liquid first. A cubic meter is 1000 L.
  c:
    ask: What is the quality in state 2?
    answer: x2
    hint: Which specific property cannot change in a sealed, rigid tank?
  d:
    ask: How much heat is added to the water?
    answer: Q
    points: 2
    hint:
      - Write the first law for a closed system. Is any work done?
      - Find the specific internal energy of each state from its own quality.
mistakes:
  quality-by-volume:
    instead: { liquidVolume: (1 - x1) * V }
    say: Quality is a fraction of the mass. The phases share the volume very differently.
  constant-quality:
    instead: { x2: x1 }
    say: It is the specific volume that stays the same. Water moves between the phases as the tank warms.
  enthalpy-change:
    instead: { Q: "m * (u2 - u1) + V * (Psat[2] - Psat[1])" }
    say: Heat equals the change in enthalpy only at constant pressure. Here it is the volume that is constant.
