title: Gas in a tank by the virial equation
topics: [virial]
difficulty: medium
minutes: 25
given:
  gas:
    {
      component:
        [
          ethane,
          ethylene,
          propane,
          propylene,
          n-butane,
          isobutane,
          1-butene,
          n-pentane,
          carbon-dioxide,
          nitrous-oxide,
          hydrogen-sulfide,
        ],
    }
  Tc: { is: gas.Tc, unit: K, decimals: 1, symbol: T_c }
  Pc: { is: gas.Pc, unit: bar, digits: 4, symbol: P_c }
  omega: { is: gas.omega, decimals: 3 }
  M: { is: gas.molarMass, unit: g/mol, decimals: 2 }
  temperatureAim: { from: 0.86, to: 1.25, step: 0.01 }
  departureAim: { from: 0.08, to: 0.15, step: 0.001 }
  T: { is: temperatureAim * Tc, unit: K, decimals: 0 }
  P: { is: "-departureAim * R * T / pitzerAbbott(gas, T).B", unit: bar, digits: 3 }
  V: { from: 0.5, to: 6, step: 0.5, unit: m3 }
tables:
  constants: { rows: gas, columns: [M, Tc, Pc, omega] }
statement: |
  A surge tank of {{V}} holds {{gas}} gas at {{T}} and {{P}}.

  {{constants}}

  Estimate its second virial coefficient from the Pitzer–Abbott correlation,

  $$\frac{BP_c}{RT_c} = B^{(0)} + \omega B^{(1)} \qquad B^{(0)} = 0.083 - \frac{0.422}{T_r^{1.6}} \qquad B^{(1)} = 0.139 - \frac{0.172}{T_r^{4.2}}$$
steps:
  Tr:
    {
      is: T / Tc,
      symbol: T_r,
      say: "The second virial coefficient depends on temperature alone, so no reduced pressure is needed.",
    }
  B0: { is: 0.083 - 0.422 / Tr^1.6, symbol: "B^{(0)}", say: "This is the term for a simple fluid, such as argon." }
  B1: { is: 0.139 - 0.172 / Tr^4.2, symbol: "B^{(1)}", say: This one corrects for the shape of the molecule. }
  B:
    is: R * Tc / Pc * (B0 + omega * B1)
    unit: cm3/mol
    say: The coefficient is negative because attraction between pairs of molecules dominates at this temperature.
  Z:
    is: 1 + B * P / (R * T)
    say: The series in pressure gives $Z$ directly. Note that $1\ \mathrm{cm^3\,bar} = 0.1\ \mathrm{J}$.
  m:
    is: P * V * M / (Z * R * T)
    unit: kg
    say: With $Z < 1$, the tank holds more than the ideal-gas law says.
  Zdensity:
    is: (1 + sqrt(1 + 4 * B * P / (R * T))) / 2
    symbol: 'Z_\rho'
    say: >-
      Put $v = ZRT/P$ into the series in density to get $Z^2 - Z - BP/RT = 0$, and take the root that tends to 1 at low
      pressure. The two series agree only when all their terms are kept, so the gap hints at the error of cutting them short.
parts:
  a:
    ask: What is the second virial coefficient $B$?
    answer: B
    points: 2
    hint:
      - Find $T_r$, then the two terms of the correlation.
      - The correlation gives a pure number. With $P_c$ in Pa, $RT_c/P_c$ is in m³/mol.
  b:
    ask: What is the compressibility factor by the series in pressure, $Z = 1 + BP/RT$? Give three decimals.
    answer: Z
    tolerance: { absolute: 0.002 }
    hint: The second term must be a pure number, so put $B$ in m³/mol and $P$ in Pa.
  c:
    ask: With that compressibility factor, what mass of gas is in the tank?
    answer: m
    hint: "$PV = ZnRT$."
  d:
    ask: What compressibility factor does the series in density, $Z = 1 + B/v$, give at the same temperature and pressure? Give three decimals.
    answer: Zdensity
    points: 2
    tolerance: { absolute: 0.002 }
    hint:
      - The molar volume here is the one that this series itself predicts.
      - Substitute $v = ZRT/P$, and solve the quadratic or iterate until $Z$ settles.
mistakes:
  actual-pressure:
    instead: { B: R * Tc / P * (B0 + omega * B1) }
    say: The correlation is scaled by the critical pressure, not by the pressure in the tank.
  ideal-gas:
    instead: { m: P * V * M / (R * T) }
    say: That is the mass of an ideal gas. Use the compressibility factor.
  times-z:
    instead: { m: Z * P * V * M / (R * T) }
    say: $Z$ is on the wrong side. A gas that takes less room than an ideal one packs more into the tank.
  ideal-volume:
    instead: { Zdensity: 1 + B * P / (R * T) }
    say: With the ideal gas's volume in $B/v$, you are back at the series in pressure. Use the real volume.
