title: Purifying a liquid in two flash drums
topics: [staged-flash]
difficulty: medium
minutes: 30
given:
  mix:
    component:
      - [n-pentane, n-heptane]
      - [isopentane, n-heptane]
      - [n-hexane, n-octane]
      - [n-heptane, n-nonane]
      - [n-octane, n-decane]
      - [benzene, ethylbenzene]
      - [benzene, o-xylene]
  belowLimit: { from: 2, to: 20, step: 1, unit: K, difference: true }
  T: { is: min(mix.antoine.Tmax) - belowLimit, unit: °C, decimals: 0 }
  Psat: { is: "vaporPressure(mix, T)", unit: kPa, digits: 4 }
  purity: { from: 0.88, to: 0.95, step: 0.005, symbol: 'x_2^\text{II}' }
  # The feed stays inside the last tie line, so that a single drum would still leave some liquid.
  vaporAim: { from: 0.55, to: 0.8, step: 0.01 }
  lastVapor: { is: "(1 - purity) * Psat[1] / sum([1 - purity, purity] * Psat)" }
  z1: { is: (1 - vaporAim) * (1 - purity) + vaporAim * lastVapor, decimals: 2 }
  middleAim: { from: 0.35, to: 0.6, step: 0.01 }
  PI:
    is: Psat[2] + (Psat[1] - Psat[2]) * (middleAim * z1 + (1 - middleAim) * (1 - purity))
    unit: kPa
    decimals: 1
    symbol: 'P^\text{I}'
  F: { from: 50, to: 250, step: 10, unit: kmol/h }
statement: |
  A spent solvent, {{mix[2]}} (2) mixed with {{mix[1]}} (1) at $z_1 = {{z1}}$, flows at {{F}}. It is cleaned in
  two flash drums in series, both heated to hold {{T}}. Drum I runs at {{PI}}. Its vapor is drawn off, and its liquid is fed
  to drum II, which runs at a lower pressure. The liquid from drum II is the product, and its mole fraction of {{mix[2]}}
  must be {{purity}}.

  Each drum reaches equilibrium and the mixture follows Raoult's law. At {{T}}, $P_1^\text{sat} = {{Psat[1]}}$ and
  $P_2^\text{sat} = {{Psat[2]}}$.
steps:
  xI:
    is: (PI - Psat[2]) / (Psat[1] - Psat[2])
    symbol: 'x_1^\text{I}'
    bounds: { min: 0, max: 1 }
    say: The temperature and pressure of drum I fix both of its phases.
  yI: { is: "xI * Psat[1] / PI", symbol: 'y_1^\text{I}', bounds: { min: 0, max: 1 } }
  LI:
    is: F * (yI - z1) / (yI - xI)
    unit: kmol/h
    symbol: 'L^\text{I}'
    say: A balance on component 1 gives the liquid that goes on to drum II.
  xII:
    {
      is: 1 - purity,
      symbol: 'x_1^\text{II}',
      say: "In drum II the liquid is specified, and the pressure is the unknown.",
    }
  PII:
    is: xII * Psat[1] + purity * Psat[2]
    unit: kPa
    symbol: 'P^\text{II}'
    say: The product leaves at its bubble point.
  yII: { is: "xII * Psat[1] / PII", symbol: 'y_1^\text{II}' }
  LII:
    is: LI * (yII - xI) / (yII - xII)
    unit: kmol/h
    symbol: 'L^\text{II}'
    say: Balance component 1 again. The feed to this drum is the liquid from drum I, in both flow and composition.
  Lone:
    is: F * (yII - z1) / (yII - xII)
    unit: kmol/h
    symbol: 'L^\text{single}'
    say: >-
      A single drum has the same tie line as drum II, but takes the raw feed. It yields less, because all of its vapor leaves
      at the lean composition, while drum I removed the light component in a richer vapor.
parts:
  a:
    ask: What are the mole fractions of {{mix[1]}} in the liquid and the vapor from drum I? Give four figures.
    answer: [xI, yI]
    hint: The liquid that leaves is at its bubble point at the drum's pressure.
  b:
    ask: What is the flow of liquid from drum I?
    answer: LI
    hint: Combine the total mole balance with the balance on component 1.
  c:
    ask: At what pressure must drum II run?
    answer: PII
    tolerance: { relative: 0.005 }
    hint: You know the composition and the temperature of a liquid that is in equilibrium with a vapor.
  d:
    ask: What is the flow of product?
    answer: LII
    points: 2
    tolerance: { relative: 0.015 }
    hint: Find the vapor from drum II, then write the balances over that drum alone.
  e:
    ask: What flow of product of the same purity would a single drum at {{T}} give from the original feed?
    answer: Lone
    points: 2
    tolerance: { relative: 0.015 }
    hint: With the temperature and the liquid's composition fixed, what freedom is left in the pressure and the vapor?
mistakes:
  wrong-arm:
    instead: { LI: F * (z1 - xI) / (yI - xI) }
    say: That is the flow of vapor. The nearer the feed is to the liquid's composition, the more liquid there is.
  purity-of-the-wrong-component:
    instead: { PII: "purity * Psat[1] + xII * Psat[2]" }
    say: The purity is the mole fraction of component 2, the less volatile one.
  dew-pressure:
    instead: { PII: "1 / (xII / Psat[1] + purity / Psat[2])" }
    say: That is a dew pressure. The product whose composition you know is a liquid.
  whole-feed-to-second-drum:
    instead: { LII: F * (yII - xI) / (yII - xII) }
    say: Drum II receives only the liquid from drum I, not the whole feed.
