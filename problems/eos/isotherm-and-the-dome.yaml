title: Saturation on a P–v diagram
topics: [saturation-from-eos, cubic-roots]
difficulty: medium
minutes: 18
given:
  fluid: { component: [ethane, propane, n-butane, isobutane, n-pentane, ethylene, propylene, carbon-dioxide, r134a] }
  Tr: { from: 0.86, to: 0.94, step: 0.005 }
  T: { is: Tr * fluid.Tc, unit: K, decimals: 0 }
  saturation: { is: "cubicSaturation(fluid, T, 'PR')" }
  pressureAim: { oneOf: [0.76, 0.8, 0.84, 1.1, 1.12] }
  P: { is: pressureAim * saturation.Psat, unit: bar, decimals: 1 }
  vaporAim: { from: 0.15, to: 0.4, step: 0.01 }
  v: { is: saturation.Vliquid + vaporAim * (saturation.Vvapor - saturation.Vliquid), unit: cm3/mol, digits: 3 }
require:
  - cubicRoots(fluid, T, P, 'PR').count == 3
figures:
  diagram:
    x: { label: Molar volume $v$, unit: cm3/mol, log: true, variable: volume, from: 0.7 * saturation.Vliquid, to: 2 * saturation.Vvapor }
    y: { label: $P$, unit: bar, from: 0, to: 1.1 * fluid.Pc }
    let:
      dome: saturationDome(fluid, 'PR', 0.45 * fluid.Tc)
    caption: "{{fluid}} by the Peng–Robinson equation. The volume scale is logarithmic."
    marks:
      - { area: [dome.Vliquid, dome.Psat], to: [dome.Vvapor, dome.Psat] }
      - { curve: [volume, "cubicPressure(fluid, T, volume, 'PR')"], label: "Isotherm at {{T}}" }
      - { curve: [dome.Vliquid, dome.Psat], label: Saturation dome }
      - { curve: [dome.Vvapor, dome.Psat], label: Saturation dome }
      - { point: ["dome[count(dome)].Vvapor", fluid.Pc], label: Critical point }
    solution:
      - { tieLine: [vL, Psat], to: [vV, Psat] }
      - { point: [vL, Psat], label: $v^L$ }
      - { point: [vV, Psat], label: $v^V$ }
      - { point: [v, Psat], label: Tank }
statement: |
  The Peng–Robinson equation is used to describe {{fluid}} at {{T}}, below its critical temperature. Its isotherm has a
  loop, so at some pressures it gives three volumes. The diagram shows that isotherm, and the saturation dome that the same
  equation predicts.
steps:
  Psat:
    is: saturation.Psat
    unit: bar
    digits: 3
    formula: \text{reading where the isotherm crosses the dome}
    say: >-
      The isotherm crosses the dome twice, both times at the pressure where its outer roots have equal fugacities. The real
      fluid follows the horizontal line between the crossings, not the loop.
  vL: { is: saturation.Vliquid, unit: cm3/mol, digits: 3, formula: '\text{reading at the left crossing}' }
  vV: { is: saturation.Vvapor, unit: cm3/mol, digits: 3, formula: '\text{reading at the right crossing}' }
  work:
    is: Psat * (vV - vL)
    unit: J/mol
    symbol: w
    digits: 3
    bounds: { min: 0 }
    say: The fluid boils at constant pressure, so the work is the area of the rectangle under the tie line, on a linear scale.
  quality:
    is: (v - vL) / (vV - vL)
    symbol: q
    digits: 3
    say: Volumes add, so the lever rule applies to $v$. Use the values, since lengths on a logarithmic scale mislead.
  root:
    is: "P > Psat ? 'smallest' : 'largest'"
    say: >-
      Above the vapor pressure the liquid root has the lower fugacity, and below it the vapor root. The middle root, where
      $P$ rises with $v$, is never stable.
parts:
  a:
    ask: Place the tie line that joins the saturated liquid and the saturated vapor at {{T}}.
    figure: diagram
    place: tieLine
    answer: [vL, vV, Psat]
    tolerance: [{ relative: 0.1 }, { relative: 0.12 }, { relative: 0.06 }]
    points: 2
    hint: Each saturated phase lies on the isotherm and on the dome.
  b:
    ask: How much work does a mole of the saturated liquid do on a piston as it evaporates completely at {{T}}?
    answer: work
    tolerance: { relative: 0.06 }
    hint: The pressure is constant, and $1\ \mathrm{bar\,cm^3} = 0.1\ \mathrm{J}$.
  c:
    ask: A rigid tank holds {{fluid}} at {{T}}, with an overall molar volume of {{v}}. What fraction of the moles is vapor?
    answer: quality
    tolerance: { absolute: 0.035 }
    hint: $v = (1 - q)\,v^L + q\,v^V$.
  d:
    ask: At {{T}} and {{P}} the equation has three roots. Which one is the stable state?
    answer: root
    options: { smallest: The smallest volume, middle: The middle volume, largest: The largest volume }
    hint: Compare this pressure with that of your tie line.
mistakes:
  lever-on-log-scale:
    instead: { quality: ln(v / vL) / ln(vV / vL) }
    say: You measured the lever's arms along a logarithmic scale. Read off the volumes, and take their differences.
  wrong-arm:
    instead: { quality: (vV - v) / (vV - vL) }
    say: That is the liquid's share. The nearer the overall volume is to the vapor's, the more vapor there is.
  no-liquid-volume:
    instead: { work: Psat * vV }
    say: This near the critical point, the liquid's volume cannot be neglected beside the vapor's.
