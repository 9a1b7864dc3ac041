title: Gibbs energy and the stable phase of water
topics: [equilibrium-criteria, steam]
difficulty: easy
minutes: 20
given:
  T: { from: 60, to: 130, step: 1, unit: °C }
  saturationRatio: { oneOf: [0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45] }
  sample: { oneOf: [liquid, vapor] }
  Psat: { is: steamSaturationPressure(T), unit: kPa, digits: 4 }
  P: { is: saturationRatio * Psat, unit: kPa, digits: 3 }
  vL: { is: saturatedSteamAtT(T).liquid.v, unit: m3/kg, digits: 4, symbol: v^L }
  hL: { is: saturatedSteamAtT(T).liquid.h, unit: kJ/kg, decimals: 2, symbol: h^L }
  hV: { is: saturatedSteamAtT(T).vapor.h, unit: kJ/kg, decimals: 1, symbol: h^V }
  sL: { is: saturatedSteamAtT(T).liquid.s, unit: kJ/(kg K), decimals: 4, symbol: s^L }
  M: { value: 18.015, unit: g/mol }
tables:
  saturated: { columns: [T, Psat, vL, hL, hV, sL] }
statement: |
  Liquid water and its vapor are in equilibrium in a cylinder held at {{T}}. Your copy of the saturated-steam table has
  lost its column for the entropy of the vapor:

  {{saturated}}

  Use the table's reference state, and $T/\mathrm{K} = T/{}^\circ\mathrm{C} + 273.15$. Where the pressure changes, treat
  the liquid as incompressible and the vapor as an ideal gas of molar mass {{M}}.
steps:
  gL:
    is: hL - T * sL
    unit: kJ/kg
    symbol: g^L
    say: By definition $g = h - Ts$, with $T$ in kelvin. Its sign reflects only the table's reference state.
  sV:
    is: (hV - gL) / T
    unit: kJ/(kg K)
    symbol: s^V
    bounds: { min: 0 }
    say: >-
      Phases in equilibrium have the same temperature, pressure and Gibbs energy per kilogram, so $h^V - Ts^V = g^L$.
      The vapor's higher entropy exactly offsets its higher enthalpy.
  dgV:
    is: R * T / M * ln(P / Psat)
    unit: kJ/kg
    symbol: '\Delta g^V'
    say: At constant temperature $dg = v\,dP$. For the vapor, $v = RT/MP$.
  dgL:
    is: vL * (P - Psat)
    unit: kJ/kg
    symbol: '\Delta g^L'
    say: The liquid's volume is so small that its Gibbs energy hardly moves.
  gap:
    is: dgV - dgL
    unit: kJ/kg
    symbol: g^V - g^L
    say: The two were equal at saturation, so they now differ by the difference of these changes.
  stability:
    is: "gap > 0 ? (sample == 'liquid' ? 'stable' : 'metastable') : (sample == 'vapor' ? 'stable' : 'metastable')"
    say: >-
      The phase with the lower Gibbs energy is stable. The other is metastable: it withstands small disturbances, since
      $(\partial P/\partial v)_T < 0$, and lasts until a bubble or a drop nucleates.
parts:
  a:
    ask: What is the specific Gibbs energy of the saturated liquid?
    answer: gL
    hint: "$g = h - Ts$ is a small difference of large numbers here, so keep every figure."
  b:
    ask: What is the missing specific entropy of the saturated vapor?
    answer: sV
    tolerance: { relative: 0.002 }
    hint: Besides temperature and pressure, which property is the same in two phases at equilibrium?
  c:
    ask: The pressure is changed to {{P}} at the same temperature. What is $g^V - g^L$ there?
    answer: gap
    points: 2
    hint:
      - Integrate $dg = v\,dP$ for each phase, starting from saturation.
      - Per kilogram, the gas constant is $R/M$.
  d:
    ask: >-
      A very clean sample is all {{sample}} at {{T}} and {{P}}, and has $(\partial P/\partial v)_T < 0$. What is its
      state?
    answer: stability
    options: { stable: Stable, metastable: Metastable, unstable: Unstable }
    hint: Could the sample lower its Gibbs energy by changing phase? Would the smallest disturbance set that off?
mistakes:
  internal-sign:
    instead: { gL: hL + T * sL }
    say: The entropy term is subtracted from the enthalpy in the Gibbs energy.
  entropy-of-vaporization:
    instead: { sV: (hV - hL) / T }
    say: That is the entropy gained on vaporizing. The liquid had some entropy to begin with.
  zero-gibbs-energy:
    instead: { sV: hV / T }
    say: At equilibrium the Gibbs energies of the phases are equal. They are not zero.
  constant-vapor-volume:
    instead: { dgV: R * T / M * (P - Psat) / Psat }
    say: The vapor's volume changes with pressure, so it cannot be taken outside the integral.
