title: Acentric factor from a vapor-pressure curve
topics: [acentric-factor, vapor-pressure]
difficulty: easy
minutes: 15
given:
  liquid:
    component:
      [
        n-pentane,
        n-hexane,
        n-heptane,
        n-octane,
        n-nonane,
        n-decane,
        isooctane,
        ethylbenzene,
        o-xylene,
        m-xylene,
        p-xylene,
        cumene,
        ethanol,
        1-propanol,
        2-propanol,
        ethyl-acetate,
        diethyl-ether,
        diisopropyl-ether,
        methyl-isobutyl-ketone,
      ]
  Tc: { is: liquid.Tc, unit: K, decimals: 1, symbol: T_c }
  Pc: { is: liquid.Pc, unit: bar, digits: 4, symbol: P_c }
  reducedAim: { from: 0.78, to: 0.93, step: 0.002 }
  T: { is: reducedAim * Tc, unit: K, decimals: 0 }
tables:
  constants: { rows: liquid, columns: [Tc, Pc, liquid.antoine] }
statement: |
  You need the vapor pressure of {{liquid}} in a reactor at {{T}}, but its Antoine constants hold only up to
  {{liquid.antoine.Tmax}}. The acentric factor $\omega$ bridges the gap, because it can be found inside
  their range.

  {{constants}}

  Above that range, up to the critical point, use the estimate

  $$\log_{10} P_r^\text{sat} = \tfrac{7}{3}(1 + \omega)\left(1 - \frac{1}{T_r}\right)$$
steps:
  Tdefining:
    is: 0.7 * Tc
    unit: K
    symbol: 'T_\omega'
    say: Pitzer defined the acentric factor at $T_r = 0.7$, which is near the normal boiling point of many liquids.
  Pdefining:
    is: vaporPressure(liquid, Tdefining)
    unit: bar
    symbol: 'P^\text{sat}_\omega'
    say: The Antoine equation holds at this temperature.
  omega:
    is: -1 - log10(Pdefining / Pc)
    say: >-
      Argon, krypton and xenon have $P_r^\text{sat} = 0.1$ here, so $\omega = 0$. Long or polar molecules have a steeper
      curve, and $\omega$ counts the decades by which they fall below.
  Tr: { is: T / Tc, symbol: T_r, say: Now reduce the reactor's temperature. }
  Psat:
    is: Pc * 10^(7 / 3 * (1 + omega) * (1 - 1 / Tr))
    unit: bar
    say: The estimate is the straight line of $\log P$ against $1/T$ through that point and the critical point.
parts:
  a:
    ask: At what temperature does the definition of $\omega$ call for this liquid's vapor pressure?
    answer: Tdefining
    hint: The definition uses the same reduced temperature for every substance.
  b:
    ask: What is the vapor pressure at that temperature?
    answer: Pdefining
    hint: Use the Antoine equation, with the temperature in kelvin.
  c:
    ask: What acentric factor do these data give?
    answer: omega
    points: 2
    tolerance: { absolute: 0.004 }
    hint:
      - It measures how far the reduced vapor pressure lies below that of a simple fluid such as argon.
      - '$\omega = -1 - \log_{10} P_r^\text{sat}$, at the defining temperature.'
  d:
    ask: Estimate the vapor pressure in the reactor.
    answer: Psat
    hint: The estimate gives the logarithm of a reduced pressure.
mistakes:
  natural-logarithm:
    instead: { omega: -1 - ln(Pdefining / Pc) }
    say: The acentric factor is defined with the base-10 logarithm.
  no-offset:
    instead: { omega: -log10(Pdefining / Pc) }
    say: The definition is shifted so that a simple fluid has an acentric factor of zero.
  simple-fluid:
    instead: { Psat: Pc * 10^(7 / 3 * (1 - 1 / Tr)) }
    say: That is the vapor pressure of a simple fluid. You have left out the acentric factor.
