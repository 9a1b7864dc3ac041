title: A binary flash drum, and whether it flashes at all
topics: [flash]
difficulty: medium
minutes: 25
given:
  mix:
    component:
      - [benzene, toluene]
      - [n-pentane, n-hexane]
      - [n-hexane, n-heptane]
      - [n-heptane, n-octane]
      - [toluene, m-xylene]
      - [toluene, o-xylene]
      - [2-propanol, 1-butanol]
  belowLimit: { from: 10, to: 28, step: 1, unit: K, difference: true }
  T: { is: min(mix.antoine.Tmax) - belowLimit, unit: °C, decimals: 0 }
  z1: { from: 0.3, to: 0.65, step: 0.01 }
  F: { from: 40, to: 300, step: 10, unit: kmol/h }
  Psat: { is: "vaporPressure(mix, T)", unit: kPa, digits: 4 }
  pressureAim: { from: 0.3, to: 0.65, step: 0.01 }
  P:
    is: "pressureAim * sum([z1, 1 - z1] * Psat) + (1 - pressureAim) / sum([z1, 1 - z1] / Psat)"
    unit: kPa
    decimals: 1
  drift: { oneOf: [-7, -6, -5, -4, -3, -2, 2, 3, 4, 5, 6, 7], unit: K, difference: true }
  Tnew: { is: T + drift, unit: °C, decimals: 0 }
  PsatNew: { is: "vaporPressure(mix, Tnew)", unit: kPa, digits: 4, symbol: 'P^\text{sat,new}' }
require:
  - abs(V / F - 0.5) > 0.012
  - abs(PbubNew / P - 1) > 0.015 and abs(PdewNew / P - 1) > 0.015
statement: |
  A drum at {{T}} and {{P}} is fed with {{F}} of {{mix[1]}} (1) and {{mix[2]}} (2), with $z_1 = {{z1}}$. Whatever leaves
  it is at equilibrium. The mixture follows Raoult's law, with these vapor pressures:

  | Temperature | $P_1^\text{sat}$ | $P_2^\text{sat}$ |
  | :-- | --: | --: |
  | {{T}} | {{Psat[1]}} | {{Psat[2]}} |
  | {{Tnew}} | {{PsatNew[1]}} | {{PsatNew[2]}} |
steps:
  z2: { is: 1 - z1 }
  Pbub:
    is: z1 * Psat[1] + z2 * Psat[2]
    unit: kPa
    symbol: 'P_\text{bub}'
    say: Test for two phases before you flash. Above its bubble pressure the feed would be all liquid.
  Pdew:
    is: 1 / (z1 / Psat[1] + z2 / Psat[2])
    unit: kPa
    symbol: 'P_\text{dew}'
    say: Below its dew pressure it would be all vapor. The drum's {{P}} lies between the two.
  x1:
    is: (P - Psat[2]) / (Psat[1] - Psat[2])
    say: A binary with two phases has two degrees of freedom, so $T$ and $P$ fix both compositions.
  y1: { is: "x1 * Psat[1] / P" }
  V:
    is: F * (z1 - x1) / (y1 - x1)
    unit: kmol/h
    say: The feed fixes the amounts, through the balance $F z_1 = V y_1 + (F - V) x_1$.
  PbubNew:
    is: z1 * PsatNew[1] + z2 * PsatNew[2]
    unit: kPa
    symbol: 'P_\text{bub}^\text{new}'
    say: Repeat the test with the vapor pressures at {{Tnew}}.
  PdewNew: { is: "1 / (z1 / PsatNew[1] + z2 / PsatNew[2])", unit: kPa, symbol: 'P_\text{dew}^\text{new}' }
  state:
    is: "P > PbubNew ? 'liquid' : (P < PdewNew ? 'vapor' : 'both')"
    say: >-
      There are two phases only if {{P}} lies between {{PdewNew}} and {{PbubNew}}. A higher pressure leaves only liquid, and
      a lower one only vapor. Outside that range the flash equations give a vapor fraction below 0 or above 1.
parts:
  a:
    ask: What are the feed's bubble and dew pressures at {{T}}?
    answer: [Pbub, Pdew]
    points: 2
    hint: Take the feed first as a liquid that forms one bubble, then as a vapor that forms one drop.
  b:
    ask: What are the mole fractions of {{mix[1]}} in the liquid and in the vapor that leave at {{T}}? Give four figures.
    answer: [x1, y1]
    points: 2
    hint: The liquid that leaves is at its own bubble point at the drum's pressure.
  c:
    ask: What is the molar flow of vapor?
    answer: V
    points: 2
    tolerance: { relative: 0.015 }
    hint: Combine the total mole balance with the balance on component 1.
  d:
    ask: The drum's temperature drifts to {{Tnew}}, with the same feed and pressure. What leaves it now?
    answer: state
    options: { liquid: Liquid only, both: Liquid and vapor, vapor: Vapor only }
    hint: Find the feed's bubble and dew pressures at the new temperature, and see where the drum's pressure lies.
mistakes:
  bubble-and-dew-swapped:
    instead: { Pbub: Pdew, Pdew: Pbub }
    say: The two are interchanged. At a given temperature, the bubble pressure is the higher one.
  feed-as-liquid:
    instead: { y1: "z1 * Psat[1] / P" }
    say: The vapor is in equilibrium with the liquid that leaves, not with the feed.
  wrong-arm:
    instead: { V: F * (y1 - z1) / (y1 - x1) }
    say: That is the flow of liquid. The nearer the feed is to the vapor's composition, the more vapor there is.
