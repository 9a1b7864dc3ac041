title: K-values and relative volatility
topics: [k-values]
difficulty: easy
minutes: 20
given:
  mix:
    component:
      - [benzene, toluene, m-xylene]
      - [n-hexane, n-heptane, n-octane]
      - [toluene, ethylbenzene, o-xylene]
      - [p-xylene, m-xylene, o-xylene]
      - [p-xylene, m-xylene, cumene]
      - [n-heptane, isooctane, n-octane]
      - [toluene, p-xylene, m-xylene]
      - [benzene, p-xylene, m-xylene]
      - [n-hexane, n-heptane, isooctane]
  belowLimit: { from: 2, to: 30, step: 1, unit: K, difference: true }
  T: { is: min(mix.antoine.Tmax) - belowLimit, unit: °C, decimals: 0 }
  pressureAim: { from: 0.25, to: 0.75, step: 0.01 }
  P:
    is: "pressureAim * vaporPressure(mix[1], T) + (1 - pressureAim) * vaporPressure(mix[3], T)"
    unit: kPa
    decimals: 0
  x1: { from: 0.1, to: 0.5, step: 0.01 }
require:
  - abs(alpha12 - 1.05) > 0.008 and abs(alpha23 - 1.05) > 0.008
tables:
  constants: { rows: mix, columns: [mix.antoine] }
statement: |
  A stream of {{mix[1]}} (1), {{mix[2]}} (2) and {{mix[3]}} (3) is to be separated into its three components. To see
  whether distillation can do it, you look at a typical tray, at {{T}} and {{P}}. The mixture follows Raoult's law.

  {{constants}}

  The K-value of a component is $K_i = y_i/x_i$, and the relative volatility of a pair is $\alpha_{ij} = K_i/K_j$.
steps:
  Psat1:
    { is: "vaporPressure(mix[1], T)", unit: kPa, say: Start with the three vapor pressures at the tray's temperature. }
  Psat2: { is: "vaporPressure(mix[2], T)", unit: kPa }
  Psat3: { is: "vaporPressure(mix[3], T)", unit: kPa }
  K1:
    is: Psat1 / P
    say: By Raoult's law $y_i P = x_i P_i^\text{sat}$, so a K-value does not depend on the composition.
  K2: { is: Psat2 / P }
  K3: { is: Psat3 / P, say: A component with $K < 1$ gathers in the liquid. }
  alpha12:
    { is: K1 / K2, say: "The total pressure cancels in the ratio, which therefore changes little along a column." }
  alpha23: { is: K2 / K3 }
  ruledOut:
    is: "0.95 <= alpha12 <= 1.05 ? 'first' : (0.95 <= alpha23 <= 1.05 ? 'second' : 'neither')"
    say: >-
      Compare $\alpha_{12} = {{alpha12}}$ and $\alpha_{23} = {{alpha23}}$ with the band. Inside it, a tray hardly changes
      the ratio of the two components, and the split would take hundreds of trays.
  alpha13: { is: alpha12 * alpha23, say: Relative volatilities multiply along the series. }
  y1:
    is: alpha13 * x1 / (1 + (alpha13 - 1) * x1)
    say: For a binary, $y_1/(1 - y_1) = \alpha_{13}\,x_1/(1 - x_1)$. Solve this for $y_1$.
parts:
  a:
    ask: What are the three K-values on the tray? Give four significant figures.
    answer: [K1, K2, K3]
    points: 2
    tolerance: { relative: 0.005 }
    hint: Solve Raoult's law for $y_i/x_i$. The Antoine constants give bar.
  b:
    ask: What are the relative volatilities of the two neighboring pairs? Give four significant figures.
    answer: [alpha12, alpha23]
    tolerance: { relative: 0.005 }
    hint: The component named first in the subscript goes on top.
  c:
    ask: A rule of thumb excludes ordinary distillation when $0.95 \le \alpha \le 1.05$. Which split does it exclude here?
    answer: ruledOut
    options: { first: Component 1 from component 2, second: Component 2 from component 3, neither: Neither }
    hint: Judge each pair by its relative volatility, not by how near its K-values are to 1.
  d:
    ask: >-
      A liquid of components 1 and 3 alone, with $x_1 = {{x1}}$, boils at the same temperature under its own bubble
      pressure. What is $y_1$ in its vapor?
    answer: y1
    hint:
      - The pressure is not the tray's, so the K-values have changed. Their ratio has not.
      - Write $\alpha_{13}$ in terms of mole fractions, with $x_3 = 1 - x_1$ and $y_3 = 1 - y_1$.
mistakes:
  k-inverted:
    instead: { K1: P / Psat1, K2: P / Psat2, K3: P / Psat3 }
    say: The ratio is upside down. The higher a component's vapor pressure, the larger its K-value.
  alpha-inverted:
    instead: { alpha12: K2 / K1, alpha23: K3 / K2 }
    say: In $\alpha_{ij}$ the K-value of $i$ is on top.
  alpha-as-k:
    instead: { y1: alpha13 * x1 }
    say: The relative volatility is not a K-value. It relates the ratio $y_1/y_3$ to the ratio $x_1/x_3$.
