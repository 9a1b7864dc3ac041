title: A ternary flash by the Rachford–Rice equation
topics: [flash, k-values]
difficulty: medium
minutes: 35
given:
  mix:
    component:
      - [benzene, toluene, m-xylene]
      - [benzene, toluene, ethylbenzene]
      - [benzene, toluene, cumene]
      - [n-pentane, n-hexane, n-heptane]
      - [n-hexane, n-heptane, n-octane]
      - [n-heptane, n-octane, n-nonane]
      - [n-octane, n-nonane, n-decane]
  belowLimit: { from: 2, to: 22, step: 1, unit: K, difference: true }
  T: { is: min(mix.antoine.Tmax) - belowLimit, unit: °C, decimals: 0 }
  z1: { from: 0.25, to: 0.45, step: 0.01 }
  z2: { from: 0.15, to: 0.35, step: 0.01 }
  z3: { is: 1 - z1 - z2, decimals: 2 }
  z: { is: "[z1, z2, z3]", decimals: 2, symbol: z_i }
  Psat: { is: "vaporPressure(mix, T)", unit: kPa, digits: 4 }
  pressureAim: { from: 0.2, to: 0.65, step: 0.01 }
  P: { is: pressureAim * sum(z * Psat) + (1 - pressureAim) / sum(z / Psat), unit: kPa, decimals: 0 }
require:
  - abs(beta - 0.5) > 0.01 and abs(beta / z1 - 1) > 0.025
tables:
  constants: { rows: mix, columns: [z, Psat] }
statement: |
  A stream of {{mix[1]}} (1), {{mix[2]}} (2) and {{mix[3]}} (3) is heated and let down into a drum at {{T}} and {{P}}, to
  take off some of the lightest component ahead of a column. The vapor and liquid leave in equilibrium, and the mixture
  follows Raoult's law. The table gives the feed's mole fractions and the vapor pressures at {{T}}.

  {{constants}}
steps:
  K:
    {
      is: Psat / P,
      symbol: K_i,
      say: "By Raoult's law the K-values depend on $T$ and $P$ alone, so they are known from the start.",
    }
  bubbleSum:
    is: z[1] * K[1] + z[2] * K[2] + z[3] * K[3]
    symbol: '\sum z_i K_i'
    say: This sum is the bubble pressure over $P$. It exceeds 1, so some vapor forms.
  dewSum:
    is: z[1] / K[1] + z[2] / K[2] + z[3] / K[3]
    symbol: '\sum z_i/K_i'
    say: This one is $P$ over the dew pressure. It exceeds 1 too, so some liquid remains.
  beta:
    is: >-
      solve(z[1] * (K[1] - 1) / (1 + beta * (K[1] - 1)) + z[2] * (K[2] - 1) / (1 + beta * (K[2] - 1)) +
      z[3] * (K[3] - 1) / (1 + beta * (K[3] - 1)) == 0, beta, 0, 1)
    symbol: '\beta'
    formula: '\sum_i \frac{z_i (K_i - 1)}{1 + \beta (K_i - 1)} = 0'
    bounds: { min: 0, max: 1 }
    say: >-
      The balances $z_i = \beta y_i + (1 - \beta) x_i$, with $y_i = K_i x_i$ and $\sum (y_i - x_i) = 0$, give the
      Rachford–Rice equation. Its left side falls steadily from $\beta = 0$ to 1, so there is one root.
  x: { is: z / (1 + beta * (K - 1)), symbol: x_i, say: Each component's balance now gives the liquid. }
  y: { is: K * x, symbol: y_i, say: The vapor follows from the K-values. Check that both sets sum to 1. }
  r1:
    is: beta * y[1] / z[1]
    bounds: { min: 0, max: 1 }
    say: The recovery is the moles of component 1 in the vapor over those in the feed.
parts:
  a:
    ask: What are the K-values, $K_i = y_i/x_i$? Give four significant figures.
    answer: K
    rows: &components ["{{mix[1]}}", "{{mix[2]}}", "{{mix[3]}}"]
    hint: Solve Raoult's law for $y_i/x_i$.
  b:
    ask: Confirm that two phases form by evaluating $\sum_i z_i K_i$ and $\sum_i z_i/K_i$.
    answer: [bubbleSum, dewSum]
    hint: One sum equals 1 at the feed's bubble point, and the other at its dew point.
  c:
    ask: What fraction of the feed's moles leaves as vapor, $\beta = V/F$?
    answer: beta
    points: 3
    hint:
      - Use each component's balance to write $x_i$ and $y_i$ in terms of $\beta$, and set $\sum_i (y_i - x_i) = 0$.
      - 'Solve $\sum_i z_i (K_i - 1)/[1 + \beta (K_i - 1)] = 0$ between 0 and 1, by Newton''s method or by bisection.'
  d:
    ask: What are the compositions of the liquid and the vapor?
    answer: [x, y]
    rows: *components
    points: 2
    hint: Put $y_i = K_i x_i$ into each component's balance, and solve for $x_i$.
  e:
    ask: What fraction of the {{mix[1]}} in the feed leaves in the vapor?
    answer: r1
    hint: Take one mole of feed, and count the moles of component 1 in the vapor.
mistakes:
  liquid-fraction:
    instead: { beta: 1 - beta }
    say: That is the fraction that leaves as liquid. Check which phase $\beta$ multiplies in your balances.
  feed-as-liquid:
    instead: { y: K * z }
    say: The vapor is in equilibrium with the liquid that leaves, not with the feed.
  purity-for-recovery:
    instead: { r1: "y[1]" }
    say: That is the vapor's purity. The recovery compares the moles of the component in the vapor with those fed.
