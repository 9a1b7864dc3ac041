title: Compressing a vapor to its dew point
topics: [dew-p, bubble-p]
difficulty: easy
minutes: 15
given:
  mix:
    component:
      - [benzene, toluene, m-xylene]
      - [benzene, toluene, ethylbenzene]
      - [n-pentane, n-hexane, n-heptane]
      - [n-hexane, n-heptane, n-octane]
      - [n-heptane, n-octane, n-nonane]
      - [methanol, ethanol, 1-propanol]
      - [ethanol, 1-propanol, 1-butanol]
  belowLimit: { from: 2, to: 28, step: 1, unit: K, difference: true }
  T: { is: min(mix.antoine.Tmax) - belowLimit, unit: °C, decimals: 0 }
  y1: { from: 0.25, to: 0.5, step: 0.01 }
  y2: { from: 0.2, to: 0.35, step: 0.01 }
  y3: { is: 1 - y1 - y2, decimals: 2 }
  Psat: { is: "vaporPressure(mix, T)", unit: kPa, digits: 4 }
tables:
  constants: { rows: mix, columns: [Psat] }
statement: |
  An equilibrium cell with a piston holds a vapor of {{mix[1]}} (1), {{mix[2]}} (2) and {{mix[3]}} (3), with
  $y_1 = {{y1}}$, $y_2 = {{y2}}$ and $y_3 = {{y3}}$. Starting from a very low pressure, the piston is pushed in slowly while
  a bath keeps the cell at {{T}}. Nothing enters or leaves. The mixture follows Raoult's law, and the table gives the
  vapor pressures at this temperature.

  {{constants}}
steps:
  Pdew:
    is: 1 / (y1 / Psat[1] + y2 / Psat[2] + y3 / Psat[3])
    unit: kPa
    symbol: 'P_\text{dew}'
    say: >-
      The first drop is too small to change the vapor. Its mole fractions are $x_i = y_i P/P_i^\text{sat}$, and it can
      exist only when they sum to 1.
  x1: { is: "y1 * Pdew / Psat[1]", say: Raoult's law at the dew pressure gives the drop. }
  x2: { is: "y2 * Pdew / Psat[2]" }
  x3:
    {
      is: "y3 * Pdew / Psat[3]",
      say: The least volatile component is strongly enriched in it. Check that the three sum to 1.,
    }
  Pbub:
    is: y1 * Psat[1] + y2 * Psat[2] + y3 * Psat[3]
    unit: kPa
    symbol: 'P_\text{bub}'
    say: >-
      When only one bubble is left, the liquid has the composition that the vapor had at the start, and is at its bubble
      point. Unlike a pure vapor, a mixture condenses over a range of pressure.
parts:
  a:
    ask: At what pressure does the first drop of liquid appear?
    answer: Pdew
    points: 2
    hint:
      - You know the vapor. Write each $x_i$ from Raoult's law.
      - The mole fractions of the drop must sum to 1, and $P$ is the only unknown in that sum.
  b:
    ask: What is the composition of that drop?
    answer: [x1, x2, x3]
    points: 2
    hint: Use Raoult's law at the pressure that you have just found.
  c:
    ask: The compression goes on. At what pressure does the last of the vapor disappear?
    answer: Pbub
    hint: The cell is closed. What must the liquid's composition be when nearly everything has condensed?
mistakes:
  bubble-equation:
    instead: { Pdew: "y1 * Psat[1] + y2 * Psat[2] + y3 * Psat[3]" }
    say: Vapor pressures are averaged with a liquid's mole fractions. When the first drop forms, it is the vapor that you know.
  heaviest-alone:
    instead: { Pdew: "Psat[3] / y3" }
    say: That is where component 3 would condense as a pure liquid. The drop is a solution of all three, and forms sooner.
  k-inverted:
    instead: { x1: "y1 * Psat[1] / Pdew", x2: "y2 * Psat[2] / Pdew", x3: "y3 * Psat[3] / Pdew" }
    say: The pressure ratio is upside down. The drop must be poorer than the vapor in the most volatile component.
  first-drop-kept:
    instead: { Pbub: Pdew }
    say: Only a pure vapor condenses at one pressure. The liquid's composition changes as more of the mixture joins it.
