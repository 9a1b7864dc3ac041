title: A flash drum with its heater on and off
topics: [flash]
difficulty: hard
minutes: 50
given:
  system:
    units: { mix: component, cp: J/(mol K) }
    oneOf:
      - { mix: [n-hexane, n-octane], cp: [230, 290] }
      - { mix: [n-heptane, n-nonane], cp: [270, 340] }
      - { mix: [n-octane, n-decane], cp: [320, 395] }
      - { mix: [benzene, m-xylene], cp: [160, 215] }
      - { mix: [benzene, ethylbenzene], cp: [160, 215] }
      - { mix: [toluene, cumene], cp: [195, 265] }
  mix: { is: system.mix }
  cp: { is: system.cp, unit: J/(mol K), digits: 3, symbol: "c_p^L" }
  belowLimit: { from: 2, to: 16, step: 1, unit: K, difference: true }
  Ton: { is: min(mix.antoine.Tmax) - belowLimit, unit: °C, decimals: 0, symbol: 'T_\text{on}' }
  z1: { from: 0.35, to: 0.6, step: 0.01 }
  pressureAim: { from: 0.15, to: 0.3, step: 0.01 }
  P:
    is: >-
      pressureAim * sum([z1, 1 - z1] * vaporPressure(mix, Ton)) +
      (1 - pressureAim) / sum([z1, 1 - z1] / vaporPressure(mix, Ton))
    unit: kPa
    decimals: 0
  superheat: { from: 15, to: 35, step: 1, unit: K, difference: true }
  TF: { is: Ton + superheat, unit: °C, decimals: 0, symbol: T_F }
  F: { from: 10, to: 60, step: 1, unit: mol/s }
  dH:
    is: watsonLatentHeat(mix.dHvapAtTb, mix.Tb, Ton, mix.Tc)
    unit: kJ/mol
    decimals: 1
    symbol: '\Delta h^\text{vap}'
variables:
  Td: { from: Ton - '3 K', to: Ton, unit: K, symbol: T }
tables:
  constants: { rows: mix, columns: [mix.antoine, cp, dH] }
statement: |
  A liquid of {{mix[1]}} (1) and {{mix[2]}} (2) with $z_1 = {{z1}}$ flows at {{F}} and {{TF}}, under enough pressure to keep
  it from boiling. It passes through a valve into an insulated drum at {{P}}, from which vapor and liquid leave in
  equilibrium. A heating coil in the drum holds it at {{Ton}}.

  The mixture follows Raoult's law. Neglect heats of mixing, kinetic energy and the effect of pressure on enthalpy. Take the
  table's approximate liquid heat capacities as constant. Its latent heats are for evaporation at the drum's
  temperature, and may be used unchanged in every part.

  {{constants}}
steps:
  PsatOn1:
    {
      is: "vaporPressure(mix[1], Ton)",
      unit: kPa,
      symbol: 'P_1^\text{sat}',
      say: "With the coil on, both $T$ and $P$ are known.",
    }
  PsatOn2: { is: "vaporPressure(mix[2], Ton)", unit: kPa, symbol: 'P_2^\text{sat}' }
  x1: { is: (P - PsatOn2) / (PsatOn1 - PsatOn2), say: They fix the compositions of both phases. }
  y1: { is: x1 * PsatOn1 / P }
  betaOn:
    is: (z1 - x1) / (y1 - x1)
    symbol: '\beta_\text{on}'
    bounds: { min: 0, max: 1 }
    say: A balance on component 1 gives the fraction vaporized.
  cpF:
    is: z1 * cp[1] + (1 - z1) * cp[2]
    unit: J/(mol K)
    symbol: "c_{p,F}"
    say: >-
      Enthalpy is a state function, so choose an easy path: cool the whole feed as a liquid to the drum's temperature, and
      there evaporate the part that leaves as vapor.
  dHon:
    is: y1 * dH[1] + (1 - y1) * dH[2]
    unit: kJ/mol
    symbol: '\Delta h_V'
    say: What evaporates has the vapor's composition.
  Q:
    is: F * (cpF * (Ton - TF) + betaOn * dHon)
    unit: kW
    symbol: '\dot Q'
    say: The valve changes no enthalpy. The coil supplies the latent heat that the cooling of the feed does not.
  xTrial:
    is: (P - vaporPressure(mix[2], Td)) / (vaporPressure(mix[1], Td) - vaporPressure(mix[2], Td))
    symbol: "x_1(T)"
    say: With the coil off, the drum's temperature $T$ is unknown. Write the same steps for any trial value of it.
  yTrial: { is: "xTrial * vaporPressure(mix[1], Td) / P", symbol: "y_1(T)" }
  betaTrial:
    is: (z1 - xTrial) / (yTrial - xTrial)
    symbol: '\beta(T)'
    say: A negative fraction only means that the trial is below the feed's bubble point, and too cold.
  q:
    is: cpF * (Td - TF) + betaTrial * (yTrial * dH[1] + (1 - yTrial) * dH[2])
    unit: kJ/mol
    symbol: q(T)
    say: This is the heat that a mole of feed would need to leave at that temperature.
  T:
    is: solve(q == 0, Td, saturationTemperature(mix[1], P) + '1 K', Ton)
    unit: K
    symbol: 'T_\text{off}'
    say: The drum settles where no heat is needed, and the feed's cooling pays for all of the evaporation.
  yOff: { is: "at(yTrial, Td, T)", symbol: 'y_{1,\text{off}}', say: That temperature fixes the vapor. }
  betaOff:
    is: cpF * (TF - T) / (yOff * dH[1] + (1 - yOff) * dH[2])
    symbol: '\beta_\text{off}'
    bounds: { min: 0, max: 1 }
    say: The mole balance gives the same fraction, but the energy balance is far less sensitive to a rounded temperature.
parts:
  a:
    ask: With the coil on, what are the mole fractions of {{mix[1]}} in the liquid and in the vapor? Give four figures.
    answer: [x1, y1]
    hint: The liquid that leaves is at its bubble point at the drum's temperature and pressure.
  b:
    ask: What fraction of the feed's moles leaves as vapor?
    answer: betaOn
    hint: Balance component 1 over the drum.
  c:
    ask: At what rate does the coil supply heat? Count heat into the drum as positive.
    answer: Q
    points: 2
    tolerance: { relative: 0.02 }
    hint:
      - Balance enthalpy over the valve and the drum together.
      - Bring the whole feed to the drum's temperature as a liquid, then evaporate the vapor product there.
  d:
    ask: The coil is shut off, with the same feed and drum pressure. At what temperature does the drum settle? Give it to 0.1 K.
    answer: T
    points: 3
    tolerance: { absolute: 0.3 }
    hint:
      - You have found the heat needed at one temperature. Look for the temperature at which it is zero.
      - That lies above the feed's bubble point at the drum's pressure. Try a second temperature, and interpolate.
  e:
    ask: What fraction of the feed's moles leaves as vapor with the coil off?
    answer: betaOff
    tolerance: { relative: 0.02, absolute: 0.008 }
    hint: Use the energy balance. The mole balance magnifies any error in the temperature.
mistakes:
  wrong-arm:
    instead: { betaOn: (y1 - z1) / (y1 - x1) }
    say: That is the fraction that leaves as liquid.
  latent-heat-only:
    instead: { Q: F * betaOn * dHon }
    say: The feed arrives hotter than the drum, and supplies part of the latent heat as it cools.
  whole-feed-evaporated:
    instead: { Q: F * (cpF * (Ton - TF) + dHon) }
    say: Only the part of the feed that leaves as vapor takes up latent heat.
  isothermal-valve:
    instead: { T: TF }
    say: An adiabatic valve keeps the enthalpy constant, not the temperature. Evaporation cools the stream.
  feed-bubble-point:
    instead: { T: "solve(sum([z1, 1 - z1] * vaporPressure(mix, T)) == P, T, '280 K', '460 K')" }
    say: That is the feed's bubble point. The liquid that remains has lost some of its light component, and boils higher.
