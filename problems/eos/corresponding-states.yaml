title: A stand-in gas at a corresponding state
topics: [corresponding-states]
difficulty: easy
minutes: 20
given:
  gases:
    component:
      - [methane, argon]
      - [methane, krypton]
      - [xenon, argon]
      - [xenon, krypton]
      - [krypton, argon]
      - [oxygen, nitrogen]
      - [oxygen, argon]
      - [carbon-monoxide, argon]
      - [hydrogen-sulfide, ethane]
      - [hydrogen-sulfide, ethylene]
      - [n-butane, carbon-dioxide]
      - [ammonia, carbon-dioxide]
  Tc: { is: gases.Tc, unit: K, decimals: 1, symbol: T_c }
  Pc: { is: gases.Pc, unit: bar, digits: 4, symbol: P_c }
  temperatureAim: { from: 1.05, to: 1.45, step: 0.01 }
  volumeAim: { from: 1.4, to: 4, step: 0.05 }
  T1: { is: "temperatureAim * Tc[1]", unit: K, decimals: 0 }
  v1: { is: "volumeAim * 3 * R * Tc[1] / (8 * Pc[1])", unit: cm3/mol, digits: 3 }
tables:
  constants: { rows: gases, columns: [Tc, Pc] }
statement: |
  A process will handle {{gases[1]}} (1) at {{T1}} and a molar volume of {{v1}}. Your laboratory is set up for
  {{gases[2]}} (2), so you will study that gas at the corresponding state instead.

  {{constants}}

  Assume that both obey the van der Waals equation, whose reduced form is

  $$P_r = \frac{8T_r}{3v_r - 1} - \frac{3}{v_r^2}$$

  In $v_r = v/v_c$, use the critical volume that this equation predicts, $v_c = 3RT_c/(8P_c)$.
steps:
  vc:
    is: 3 * R * Tc[1] / (8 * Pc[1])
    unit: cm3/mol
    symbol: "v_{c,1}"
    say: The van der Waals equation has $Z_c = 3/8$ for every fluid. A measured critical volume would not fit it.
  vr: { is: v1 / vc, symbol: v_r, say: Reduce the volume with it. }
  Tr: { is: "T1 / Tc[1]", symbol: T_r, say: Reduce the temperature too. }
  Pr:
    is: 8 * Tr / (3 * vr - 1) - 3 / vr^2
    symbol: P_r
    say: No constant of the substance is left in the reduced equation. That is the principle of corresponding states.
  Z:
    is: 3 / 8 * Pr * vr / Tr
    say: Put the reduced variables into $Z = Pv/RT$. The result is the same for both gases.
  T2: { is: "Tr * Tc[2]", unit: K, say: Corresponding states have the same reduced temperature. }
  P2: { is: "Pr * Pc[2]", unit: bar, say: They have the same reduced pressure as well. }
parts:
  a:
    ask: What is the reduced volume of the {{gases[1]}}?
    answer: vr
    hint: With $P_c$ in Pa, the critical volume comes out in m³/mol.
  b:
    ask: What is its reduced pressure?
    answer: Pr
    hint: Find the reduced temperature, then use the reduced equation.
  c:
    ask: What is its compressibility factor?
    answer: Z
    tolerance: { relative: 0.007 }
    hint: "$Z = Pv/RT$, with the actual pressure, volume and temperature."
  d:
    ask: At what temperature should you hold the {{gases[2]}}?
    answer: T2
    tolerance: { relative: 0.004 }
    hint: What do two fluids in corresponding states have in common?
  e:
    ask: At what pressure should you hold it?
    answer: P2
    hint: Scale the reduced pressure with the right gas's critical constant.
mistakes:
  reduced-ideal-gas-law:
    instead: { Z: Pr * vr / Tr }
    say: Reducing $Pv/RT$ leaves a factor $P_cv_c/RT_c$, which is not 1.
  no-attraction:
    instead: { Pr: 8 * Tr / (3 * vr - 1) }
    say: You have left out the attraction term.
  ratio-inverted:
    instead: { T2: "T1 * Tc[1] / Tc[2]" }
    say: Your ratio of critical temperatures is upside down. Check that both gases have the same $T_r$.
  same-pressure:
    instead: { P2: "Pr * Pc[1]" }
    say: That is the pressure of gas 1. Corresponding states share their reduced pressure, not their actual one.
