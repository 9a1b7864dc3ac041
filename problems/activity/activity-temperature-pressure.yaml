title: An activity coefficient at another temperature and pressure
topics: [activity-t-p]
difficulty: medium
minutes: 25
given:
  pair:
    units: { mix: component, A: J/mol, B: J/mol, C: cm3/mol }
    oneOf:
      - { mix: [benzene, cyclohexane], A: 1320, B: 3200, C: 2.6 }
      - { mix: [benzene, n-heptane], A: 1400, B: 3700, C: 2.4 }
      - { mix: [benzene, n-hexane], A: 1540, B: 3550, C: 1.6 }
      - { mix: [toluene, cyclohexane], A: 1100, B: 2500, C: 2.3 }
      - { mix: [acetone, cyclohexane], A: 4450, B: 6300, C: 4.4 }
      - { mix: [acetone, n-hexane], A: 4300, B: 6300, C: 4.2 }
  A: { is: pair.A, unit: J/mol }
  B: { is: pair.B, unit: J/mol }
  C: { is: pair.C, unit: cm3/mol }
  x1: { from: 0.1, to: 0.35, step: 0.01 }
  T0: { value: 25, unit: °C }
  P0: { value: 2, unit: bar }
  T: { from: 45, to: 65, step: 1, unit: °C }
  P: { from: 250, to: 500, step: 10, unit: bar }
statement: |
  A liquid of {{pair.mix[1]}} (1) and {{pair.mix[2]}} (2), with $x_1 = {{x1}}$, is stored at $T_0 = {{T0}}$ and $P_0 = {{P0}}$. On its way
  to a high-pressure chromatography column it is warmed to $T = {{T}}$ and then pumped to $P = {{P}}$. It stays one liquid throughout.

  At the storage conditions a simple model of its excess properties is

  $$g^E = A\,x_1 x_2 \qquad h^E = B\,x_1 x_2 \qquad v^E = C\,x_1 x_2$$

  with $A = {{A}}$, $B = {{B}}$ and $C = {{C}}$. Take $h^E$ as constant during the warming and $v^E$ as constant during the
  pumping, at these values. Activity coefficients refer to the pure liquid at the mixture's temperature and pressure.
  Give them to four significant figures.
steps:
  x2: { is: 1 - x1, say: The mole fractions sum to 1. }
  gammaStored:
    is: exp(A * x2^2 / (R * T0))
    symbol: '\gamma_1(T_0, P_0)'
    say: >-
      For any property of the form $m^E = k\,x_1 x_2$, the partial molar value is $\bar m_1^E = k\,x_2^2$. That of $g^E$
      is $RT\ln\gamma_1$.
  hE1: { is: B * x2^2, unit: J/mol, symbol: '\bar h_1^E', say: The enthalpy has the same form. }
  vE1: { is: C * x2^2, unit: cm3/mol, symbol: '\bar v_1^E', say: So has the volume. }
  gammaWarm:
    is: gammaStored * exp(hE1 / R * (1 / T - 1 / T0))
    symbol: '\gamma_1(T, P_0)'
    say: >-
      Integrate $(\partial\ln\gamma_1/\partial T)_{P,x} = -\bar h_1^E/RT^2$. These liquids absorb heat on mixing, so
      warming brings them closer to an ideal solution.
  gammaPumped:
    is: gammaWarm * exp(vE1 * (P - P0) / (R * T))
    symbol: '\gamma_1(T, P)'
    say: >-
      Integrate $(\partial\ln\gamma_1/\partial P)_{T,x} = \bar v_1^E/RT$ at the new temperature. Hundreds of bar change
      $\gamma_1$ by a few percent at most, which is why a few bar are ignored.
parts:
  a:
    ask: What is the activity coefficient of {{pair.mix[1]}} in storage?
    answer: gammaStored
    tolerance: { relative: 0.003 }
    hint: '$RT\ln\gamma_1$ is the partial molar excess Gibbs energy of component 1.'
  b:
    ask: What are its partial molar excess enthalpy and volume?
    answer: [hE1, vE1]
    hint: 'For a binary, $\bar m_1 = m + x_2\,dm/dx_1$.'
  c:
    ask: What is its activity coefficient after the warming, at {{T}} and {{P0}}?
    answer: gammaWarm
    points: 2
    tolerance: { relative: 0.003 }
    hint:
      - $A$ holds at {{T0}} only. The Gibbs–Helmholtz equation says how $g^E/RT$ changes.
      - 'Integrate $\partial\ln\gamma_1/\partial T = -\bar h_1^E/RT^2$.'
  d:
    ask: What is it after the pumping, at {{T}} and {{P}}?
    answer: gammaPumped
    points: 2
    tolerance: { relative: 0.003 }
    hint: 'Integrate $\partial\ln\gamma_1/\partial P = \bar v_1^E/RT$. Note that $1\ \mathrm{cm^3\,bar} = 0.1\ \mathrm{J}$.'
mistakes:
  mixture-values:
    instead: { hE1: B * x1 * x2, vE1: C * x1 * x2 }
    say: Those belong to the whole mixture. One component's activity coefficient follows its own partial molar values.
  temperature-sign:
    instead: { gammaWarm: gammaStored * exp(-hE1 / R * (1 / T - 1 / T0)) }
    say: Check the sign of the temperature term. The integral of $-1/T^2$ is $+1/T$.
  constant-excess-gibbs:
    instead: { gammaWarm: exp(A * x2^2 / (R * T)) }
    say: Holding $g^E$ constant assumes that there is no excess entropy. Here $h^E$ differs from $g^E$.
  pressure-ignored:
    instead: { gammaPumped: gammaWarm }
    say: The effect of pressure is small, but over hundreds of bar it shows in the figures asked for.
