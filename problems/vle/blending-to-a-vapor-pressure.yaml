title: Blending a fuel up to a vapor-pressure limit
topics: [bubble-p]
difficulty: medium
minutes: 30
given:
  mix:
    component:
      - [n-hexane, n-heptane, n-octane, isopentane]
      - [n-hexane, n-heptane, n-octane, n-pentane]
      - [n-hexane, n-heptane, isooctane, isopentane]
      - [methylcyclopentane, n-heptane, isooctane, n-pentane]
      - [methylcyclopentane, isooctane, n-octane, isopentane]
      - [cyclohexane, isooctane, n-octane, n-pentane]
  T: { from: 30, to: 45, step: 1, unit: °C }
  w1: { from: 0.2, to: 0.4, step: 0.01 }
  w2: { from: 0.2, to: 0.4, step: 0.01 }
  w3: { is: 1 - w1 - w2, decimals: 2 }
  m: { from: 200, to: 900, step: 50, unit: kg }
  M: { is: mix.molarMass, unit: g/mol, decimals: 2, symbol: M }
  Psat: { is: "vaporPressure(mix, T)", unit: kPa, digits: 4 }
  additiveAim: { from: 0.15, to: 0.35, step: 0.01 }
  Pmax:
    is: "additiveAim * Psat[4] + (1 - additiveAim) * (w1 * Psat[1] + w2 * Psat[2] + w3 * Psat[3])"
    unit: kPa
    decimals: 0
    symbol: 'P_\text{max}'
tables:
  constants: { rows: mix, columns: [M, Psat] }
statement: |
  A batch of {{m}} of a test fuel is made of {{mix[1]}} (1), {{mix[2]}} (2) and {{mix[3]}} (3), with the **mass** fractions
  $w_1 = {{w1}}$, $w_2 = {{w2}}$ and $w_3 = {{w3}}$. To help a cold engine start, pure {{mix[4]}} (4) will be blended in
  until the fuel's bubble pressure at {{T}} reaches the limit of {{Pmax}}.

  The liquid follows Raoult's law, and no vapor is lost in blending. The vapor pressures in the table are at {{T}}.

  {{constants}}
steps:
  n1: { is: "w1 * m / M[1]", unit: kmol, say: "Raoult's law counts molecules, so turn each mass into moles." }
  n2: { is: "w2 * m / M[2]", unit: kmol }
  n3: { is: "w3 * m / M[3]", unit: kmol }
  n: { is: n1 + n2 + n3, unit: kmol }
  x1: { is: n1 / n, say: The lightest molecule has a larger share by moles than by mass. }
  x2: { is: n2 / n }
  x3: { is: n3 / n }
  P0:
    is: x1 * Psat[1] + x2 * Psat[2] + x3 * Psat[3]
    unit: kPa
    say: The bubble pressure of the batch is the sum of its partial pressures.
  x4:
    is: (Pmax - P0) / (Psat[4] - P0)
    say: >-
      Blending scales $x_1$, $x_2$ and $x_3$ by the same factor, $1 - x_4$. The batch therefore acts as one component,
      and $P_\text{max} = (1 - x_4) P_0 + x_4 P_4^\text{sat}$.
  n4:
    { is: n * x4 / (1 - x4), unit: kmol, say: "The mole fraction is of the finished blend, so $x_4 = n_4/(n + n_4)$." }
  m4: { is: "n4 * M[4]", unit: kg }
  y1:
    is: (1 - x4) * x1 * Psat[1] / Pmax
    say: The vapor follows from the blend's mole fractions, which for component 1 is the diluted one.
  y4:
    is: x4 * Psat[4] / Pmax
    say: The additive has a far larger share of the vapor than of the liquid, so an open tank loses it first.
parts:
  a:
    ask: What are the mole fractions in the batch before blending?
    answer: [x1, x2, x3]
    hint: Find the moles of each component from its mass.
  b:
    ask: What is the bubble pressure of the batch before blending?
    answer: P0
    hint: Add the three partial pressures.
  c:
    ask: What is the mole fraction of {{mix[4]}} in the finished blend?
    answer: x4
    points: 2
    hint:
      - The additive dilutes the other three components, but leaves their ratios as they were.
      - Treat the blend as a binary of the additive and the original batch.
  d:
    ask: What mass of {{mix[4]}} must be added?
    answer: m4
    points: 2
    hint: The total number of moles grows as the additive goes in.
  e:
    ask: What are the mole fractions of {{mix[1]}} and of {{mix[4]}} in the first bubble from the finished blend?
    answer: [y1, y4]
    hint: Use the liquid mole fractions after blending.
mistakes:
  mass-fractions:
    instead: { x1: w1, x2: w2, x3: w3 }
    say: Those are mass fractions. Raoult's law needs mole fractions.
  dilution-ignored:
    instead: { x4: "(Pmax - P0) / Psat[4]" }
    say: The additive also dilutes the other components, so their partial pressures fall as it goes in.
  fraction-of-the-batch:
    instead: { n4: n * x4 }
    say: The mole fraction is of the finished blend, which has more moles than the original batch.
  undiluted-liquid:
    instead: { y1: "x1 * Psat[1] / Pmax" }
    say: You used the mole fraction of component 1 before blending. The additive has lowered it.
