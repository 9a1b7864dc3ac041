title: Condensing solvents out of nitrogen
topics: [dew-p, flash]
difficulty: hard
minutes: 40
given:
  mix:
    component:
      - [benzene, toluene]
      - [n-hexane, n-heptane]
      - [n-heptane, n-octane]
      - [methanol, ethanol]
      - [ethanol, 1-propanol]
      - [cyclohexane, n-heptane]
  T: { from: 28, to: 45, step: 1, unit: °C }
  Psat: { is: "vaporPressure(mix, T)", unit: kPa, digits: 4 }
  dewAim: { from: 130, to: 220, step: 1, unit: kPa }
  dropAim: { from: 0.25, to: 0.65, step: 0.001 }
  z1: { is: "dropAim * Psat[1] / dewAim", decimals: 4 }
  z2: { is: "(1 - dropAim) * Psat[2] / dewAim", decimals: 4 }
  ratioAim: { from: 2, to: 3.5, step: 0.1 }
  P: { is: ratioAim * dewAim, unit: kPa, digits: 2 }
tables:
  constants: { rows: mix, columns: [Psat] }
statement: |
  Nitrogen leaves a dryer at atmospheric pressure carrying the vapors of {{mix[1]}} (1) and {{mix[2]}} (2), with the mole
  fractions $z_1 = {{z1}}$ and $z_2 = {{z2}}$. The rest is nitrogen. To recover the solvents, the gas is compressed, and
  cooled so that it stays at {{T}}.

  The gas is ideal, the two solvents form one liquid that follows Raoult's law, and nitrogen does not dissolve in it. The
  table gives the vapor pressures at {{T}}.

  {{constants}}
steps:
  Pdew:
    is: 1 / (z1 / Psat[1] + z2 / Psat[2])
    unit: kPa
    symbol: 'P_\text{dew}'
    say: >-
      The drop's mole fractions, $x_i = z_i P/P_i^\text{sat}$, must sum to 1. Nitrogen adds no term, since it is not in the
      drop, but it keeps $z_1$ and $z_2$ small and so raises the dew pressure.
  xDew:
    {
      is: "z1 * Pdew / Psat[1]",
      symbol: 'x_1^\text{dew}',
      bounds: { min: 0, max: 1 },
      say: Raoult's law gives the drop.,
    }
  K1: { is: "Psat[1] / P", say: Above the dew pressure this is a flash. Both solvents have small K-values. }
  K2: { is: "Psat[2] / P" }
  L:
    is: solve(z1 / (L + (1 - L) * K1) + z2 / (L + (1 - L) * K2) == 1, L, 0, z1 + z2)
    symbol: L
    bounds: { min: 0, max: 1 }
    say: >-
      Per mole of feed, each solvent's balance is $z_i = L x_i + (1 - L) K_i x_i$. Solve it for $x_i$ and require
      $x_1 + x_2 = 1$. The root lies between no liquid and all of the solvent.
  x1:
    {
      is: z1 / (L + (1 - L) * K1),
      say: The same balances give the condensate. It is richer in 1 than the first drop was.,
    }
  x2: { is: z2 / (L + (1 - L) * K2) }
  r1:
    is: L * x1 / z1
    bounds: { min: 0, max: 1 }
    say: The recovery is the moles in the liquid over the moles fed. More of the volatile solvent escapes with the nitrogen.
  r2: { is: L * x2 / z2, bounds: { min: 0, max: 1 } }
parts:
  a:
    ask: At what total pressure does the first drop of liquid appear?
    answer: Pdew
    points: 2
    hint:
      - Raoult's law holds for each solvent, with its mole fraction in the whole gas.
      - Only two mole fractions sum to 1 in the drop.
  b:
    ask: What is the mole fraction of {{mix[1]}} in that drop?
    answer: xDew
    hint: Compare its partial pressure at the dew point with its vapor pressure.
  c:
    ask: The compression ends at {{P}}. How many moles of liquid $L$ have formed per mole of gas fed, nitrogen included?
    answer: L
    points: 3
    hint:
      - The gas has lost solvent, so its mole fractions are no longer $z_i$. Balance each solvent over both phases.
      - Use $y_i = K_i x_i$ to write each $x_i$ in terms of $L$, and find the $L$ at which they sum to 1.
  d:
    ask: What fraction $r_i$ of each solvent fed is recovered as liquid at {{P}}?
    answer: [r1, r2]
    points: 2
    hint: Find the liquid's composition at this pressure first. It is not that of the first drop.
mistakes:
  nitrogen-free-basis:
    instead: { Pdew: "(z1 + z2) / (z1 / Psat[1] + z2 / Psat[2])" }
    say: That is only the solvents' share of the pressure at the dew point. The total includes the nitrogen's.
  solvents-condense-alone:
    instead: { Pdew: "min(Psat[1] / z1, Psat[2] / z2)" }
    say: That is where one solvent would condense as a pure liquid. The two dissolve in each other, so liquid forms sooner.
  everything-condenses:
    instead: { L: z1 + z2 }
    say: Not all of the solvent condenses. The nitrogen leaves saturated with it.
  first-drop-kept:
    instead: { x1: xDew, x2: 1 - xDew }
    say: The liquid does not keep the first drop's composition. It grows richer in the volatile solvent as more condenses.
