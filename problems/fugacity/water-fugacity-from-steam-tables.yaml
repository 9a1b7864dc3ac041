title: Fugacities of steam and liquid water from the steam tables
topics: [fugacity-from-data, steam]
difficulty: hard
minutes: 30
given:
  T: { from: 250, to: 340, step: 5, unit: °C }
  share: { from: 0.6, to: 0.95, step: 0.01 }
  PV: { is: share * steamSaturationPressure(T), unit: bar, decimals: 0 }
  PL: { from: 160, to: 300, step: 10, unit: bar }
  Pref: { value: 0.1, unit: bar, symbol: P^* }
  P: { is: "[Pref, PV, PL]", unit: bar, decimals: 1 }
  v: { is: "steamTP(T, P).v", unit: m3/kg, digits: 4 }
  h: { is: "steamTP(T, P).h", unit: kJ/kg, decimals: 1 }
  s: { is: "steamTP(T, P).s", unit: kJ/(kg K), decimals: 4 }
  M: { value: 18.015, unit: g/mol }
  states: { value: [low-pressure steam (1), superheated steam (2), compressed liquid (3)] }
tables:
  excerpt: { rows: states, columns: [P, v, h, s] }
statement: |
  A corrosion study needs the fugacity of water in two lines of a power plant, both at {{T}}. One carries superheated
  steam at {{PV}} and the other compressed liquid at {{PL}}. At that temperature the steam tables give:

  {{excerpt}}

  The steam of state 1 may be taken as an ideal gas. The molar mass of water is {{M}}, and $R = 8.314$ J/(mol K).
steps:
  dg2:
    is: h[2] - h[1] - T * (s[2] - s[1])
    unit: kJ/kg
    symbol: '\Delta g_2'
    say: The tables list no Gibbs energy, but $g = h - Ts$, with $T$ in kelvin. Take the difference from state 1.
  dg3: { is: "h[3] - h[1] - T * (s[3] - s[1])", unit: kJ/kg, symbol: '\Delta g_3' }
  fV:
    is: P[1] * exp(M * dg2 / (R * T))
    unit: bar
    symbol: f_2
    say: >-
      At constant temperature $dg = RT\,d\ln f$ per mole, and in the ideal state 1 the fugacity is the pressure. The
      molar mass turns kJ/kg into J/mol.
  phi:
    is: fV / P[2]
    symbol: '\phi_2'
    say: The coefficient compares the steam's fugacity with its own pressure.
  fL:
    is: P[1] * exp(M * dg3 / (R * T))
    unit: bar
    symbol: f_3
    say: >-
      The same relation holds for the liquid, since $g$ and $f$ are both continuous across the phase change. Its
      fugacity stays near that of saturated steam, far below its own pressure.
  Z:
    is: P[2] * v[2] * M / (R * T)
    symbol: Z_2
    say: The shortcut needs only the compressibility factor, from the specific volume.
  phiShortcut:
    is: exp(Z - 1)
    symbol: '\phi_2^\text{est}'
    say: >-
      If $Z - 1$ is proportional to $P$, the integral of $(Z - 1)/P$ is just $Z - 1$. Near saturation $Z$ falls faster
      than that, so the shortcut comes out low.
parts:
  a:
    ask: Find the specific Gibbs energies of states 2 and 3 relative to state 1, $\Delta g_i = g_i - g_1$. Give five figures.
    answer: [dg2, dg3]
    tolerance: { relative: 0.002 }
    hint: Use $g = h - Ts$, with the absolute temperature.
  b:
    ask: What is the fugacity of the superheated steam?
    answer: fV
    points: 2
    hint:
      - Integrate $dg = RT\,d\ln f$ from state 1, whose fugacity you know.
      - The tables are per kilogram, and $R$ is per mole.
  c:
    ask: What is its fugacity coefficient?
    answer: phi
    hint: Compare the fugacity with the pressure of the same state.
  d:
    ask: What is the fugacity of the compressed liquid?
    answer: fL
    hint: Nothing in the relation between $g$ and $f$ requires a gas. State 1 serves again.
  e:
    ask: >-
      With no $h$ or $s$ at hand, one might assume that $Z - 1$ is proportional to $P$ all the way up to state 2. What
      fugacity coefficient does that give for the superheated steam?
    answer: phiShortcut
    tolerance: { relative: 0.004 }
    hint:
      - Find $Z$ from the specific volume.
      - In $\ln\phi = \int_0^P (Z - 1)\,dP/P$ the integrand is then a constant.
mistakes:
  entropy-sign:
    instead: { dg2: "h[2] - h[1] + T * (s[2] - s[1])", dg3: "h[3] - h[1] + T * (s[3] - s[1])" }
    say: Check the sign of the entropy term in the Gibbs energy.
  reference-one-bar:
    instead: { fV: "'1 bar' * exp(M * dg2 / (R * T))", fL: "'1 bar' * exp(M * dg3 / (R * T))" }
    say: The exponential is a ratio of fugacities. Multiply it by the fugacity of state 1, which is not 1 bar.
  phi-taken-as-z:
    instead: { phiShortcut: Z }
    say: That is the compressibility factor itself. It still has to go into the integral for $\ln\phi$.
