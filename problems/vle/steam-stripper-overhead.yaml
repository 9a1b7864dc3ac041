title: Dew point of hydrocarbons mixed with steam
topics: [dew-t]
difficulty: hard
minutes: 40
given:
  mix:
    component:
      - [benzene, toluene, water]
      - [n-heptane, n-octane, water]
      - [isooctane, n-octane, water]
      - [n-octane, n-nonane, water]
      - [toluene, ethylbenzene, water]
      - [toluene, m-xylene, water]
  P: { from: 70, to: 125, step: 1, unit: kPa }
  lightAim: { from: 0.35, to: 0.7, step: 0.01 }
  # The steam content is set to one side or the other of that at which both liquids appear together.
  Tboth:
    is: >-
      solve(vaporPressure(mix[3], t) + 1 / (lightAim / vaporPressure(mix[1], t) +
      (1 - lightAim) / vaporPressure(mix[2], t)) == P, t, '300 K', '420 K')
    unit: K
  steamShift: { oneOf: [-0.18, -0.15, -0.12, -0.09, -0.07, 0.06, 0.08, 0.1, 0.12, 0.14] }
  y3: { is: "vaporPressure(mix[3], Tboth) / P + steamShift", decimals: 2 }
  y1: { is: lightAim * (1 - y3), decimals: 2 }
  y2: { is: 1 - y1 - y3, decimals: 2 }
require:
  - abs(Tw - Th) > '2 K'
tables:
  constants: { rows: mix, columns: [mix.antoine] }
statement: |
  The vapor from a steam stripper contains {{mix[1]}} (1), {{mix[2]}} (2) and water (3), with $y_1 = {{y1}}$,
  $y_2 = {{y2}}$ and $y_3 = {{y3}}$. It is cooled at a constant {{P}} until it has all condensed, and the condensate stays
  in equilibrium with the remaining vapor throughout.

  The vapor is an ideal gas. Liquid water and the hydrocarbons do not dissolve in each other, so two liquids can form:
  pure water, and a hydrocarbon solution that follows Raoult's law. Give temperatures to 0.1 K.

  {{constants}}
steps:
  p3:
    {
      is: y3 * P,
      unit: kPa,
      symbol: p_3,
      say: Pure water can condense once its vapor pressure has fallen to its partial pressure.,
    }
  Tw: { is: "saturationTemperature(mix[3], p3)", unit: K, symbol: 'T_\text{w}' }
  Th:
    is: "solve(y1 * P / vaporPressure(mix[1], Th) + y2 * P / vaporPressure(mix[2], Th) == 1, Th, '280 K', '460 K')"
    unit: K
    symbol: 'T_\text{h}'
    formula: '\frac{y_1 P}{P_1^\text{sat}(T_\text{h})} + \frac{y_2 P}{P_2^\text{sat}(T_\text{h})} = 1'
    say: A hydrocarbon drop can form once its two mole fractions sum to 1. Steam only dilutes the vapor, and adds no term.
  first:
    is: "Tw > Th ? 'water' : 'hydrocarbon'"
    say: >-
      Cooling reaches the higher of {{Tw}} and {{Th}} first, and that is the dew point. The lower one is never a real
      dew point, because by then the vapor's composition has changed.
  x1:
    is: y1 / (y1 + y2)
    say: At the end, the hydrocarbon liquid holds all of components 1 and 2, and no water.
  Tend:
    is: >-
      solve(x1 * vaporPressure(mix[1], Tend) + (1 - x1) * vaporPressure(mix[2], Tend) + vaporPressure(mix[3], Tend) == P,
      Tend, '280 K', '460 K')
    unit: K
    symbol: 'T_\text{end}'
    formula: 'x_1 P_1^\text{sat} + (1 - x_1) P_2^\text{sat} + P_3^\text{sat} = P'
    say: >-
      The last bubble is in equilibrium with both liquids, and each exerts its own full pressure. The mixture therefore
      finishes condensing below the boiling point of either liquid alone.
  Psat3:
    {
      is: "vaporPressure(mix[3], Tend)",
      unit: kPa,
      say: "Liquid water is pure, so its partial pressure is its vapor pressure.",
    }
  yEnd: { is: Psat3 / P, symbol: 'y_3^\text{end}', bounds: { min: 0, max: 1 } }
parts:
  a:
    ask: If no hydrocarbon condensed first, at what temperature would liquid water appear?
    answer: Tw
    tolerance: { absolute: 0.3 }
    hint: Compare the partial pressure of water with its vapor pressure.
  b:
    ask: If no water condensed first, at what temperature would the hydrocarbon liquid appear?
    answer: Th
    points: 2
    tolerance: { absolute: 0.3 }
    hint:
      - Write Raoult's law for each hydrocarbon, with its mole fraction in the whole vapor.
      - Find by trial the temperature at which $x_1 + x_2 = 1$.
  c:
    ask: Which liquid really appears first?
    answer: first
    options: { water: Water, hydrocarbon: The hydrocarbon solution }
    hint: The vapor starts hot. Follow it as it cools.
  d:
    ask: At what temperature does the last bubble of vapor condense?
    answer: Tend
    points: 3
    tolerance: { absolute: 0.3 }
    hint:
      - Both liquids are present by then. A mole balance gives the composition of each.
      - The three partial pressures over the two liquids must add up to the total pressure.
  e:
    ask: What is the mole fraction of water in that last bubble?
    answer: yEnd
    tolerance: { relative: 0.015 }
    hint: The bubble is in equilibrium with pure liquid water.
mistakes:
  total-pressure-for-water:
    instead: { p3: P }
    say: That is where pure steam would condense. In a mixture it is the partial pressure of water that counts.
  steam-free-basis:
    instead:
      Th: "solve(y1 * P / vaporPressure(mix[1], Th) + y2 * P / vaporPressure(mix[2], Th) == y1 + y2, Th, '280 K', '460 K')"
    say: You gave the hydrocarbons the whole pressure. The steam dilutes them, and lowers their partial pressures.
  one-ideal-liquid:
    instead: { Tend: "solve(sum([y1, y2, y3] * vaporPressure(mix, Tend)) == P, Tend, '280 K', '460 K')" }
    say: That treats the condensate as one ideal solution. There are two liquids, and neither dilutes the other.
