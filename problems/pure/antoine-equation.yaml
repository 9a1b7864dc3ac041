title: Working with the Antoine equation
topics: [vapor-pressure]
difficulty: easy
minutes: 15
given:
  liquid:
    component:
      [
        n-hexane,
        n-heptane,
        n-octane,
        isooctane,
        cyclohexane,
        benzene,
        toluene,
        ethylbenzene,
        methanol,
        ethanol,
        1-propanol,
        2-propanol,
        acetone,
        ethyl-acetate,
        methyl-ethyl-ketone,
        chloroform,
      ]
  belowBoiling: { from: 5, to: 40, step: 1, unit: K, difference: true }
  T: { is: liquid.Tb - belowBoiling, unit: °C, decimals: 0 }
  P: { from: 150, to: 600, step: 5, unit: mmHg }
require:
  - abs(ln(Psat / P)) > 0.05
tables:
  constants: { rows: liquid, columns: [liquid.antoine] }
statement: |
  A vacuum line carries pure {{liquid}} at {{T}}. The absolute pressure in it is {{P}}, where 760 mmHg is
  1.01325 bar.

  {{constants}}
steps:
  Psat:
    is: vaporPressure(liquid, T)
    unit: kPa
    say: Antoine constants hold only for the units and the logarithm that they were fitted with. Convert afterwards.
  Tsat:
    is: saturationTemperature(liquid, P)
    unit: °C
    say: The equation can be solved for temperature directly. The pressure must go in as bar.
  Pline: { is: P, unit: kPa, symbol: 'P_\text{line}', say: Put the line's pressure in the unit of the vapor pressure. }
  phase:
    is: "Pline > Psat ? 'liquid' : 'vapor'"
    say: A pure substance is liquid above its vapor pressure and vapor below it. Both are present only at equality.
  Anew:
    is: ln(10) * liquid.antoine.A + ln(100)
    symbol: "A'"
    digits: 6
    say: Multiply the equation by $\ln 10$ to change the base. A pressure in kPa is 100 times its figure in bar.
  Bnew:
    is: ln(10) * liquid.antoine.B
    symbol: "B'"
    digits: 6
    say: The change of base scales the second constant too, but the unit of pressure does not touch it.
  Cnew:
    is: liquid.antoine.C + 273.15
    symbol: "C'"
    say: The denominator must keep its value when the temperature is put in as °C.
parts:
  a:
    ask: What is the vapor pressure at the temperature of the line?
    answer: Psat
    hint: Check which unit of temperature, which unit of pressure and which logarithm the constants are for.
  b:
    ask: What is the boiling point at the pressure of the line?
    answer: Tsat
    hint: Convert the pressure to the unit of the constants, then solve the equation for $T$.
  c:
    ask: What is in the line?
    answer: phase
    options: { liquid: Liquid only, vapor: Vapor only, both: Liquid and vapor in equilibrium }
    hint: Compare the pressure with the vapor pressure, in the same unit.
  d:
    ask: >-
      A simulator wants the same curve as $\ln(P^\text{sat}/\mathrm{kPa}) = A' - B'/(T/{}^\circ\mathrm{C} + C')$. Find its
      constants, to at least four figures.
    answer: [Anew, Bnew, Cnew]
    points: 2
    tolerance: { relative: 0.001 }
    hint:
      - '$\ln x = \ln 10 \cdot \log_{10} x$.'
      - Write the pressure in bar and the temperature in kelvin in terms of the new units, substitute, and match terms.
mistakes:
  pressure-unit-forgotten:
    instead: { Anew: ln(10) * liquid.antoine.A }
    say: You changed the base of the logarithm, but the pressure is still in bar.
  base-forgotten:
    instead: { Bnew: liquid.antoine.B }
    say: Changing the base of the logarithm scales the whole right-hand side.
  offset-sign:
    instead: { Cnew: liquid.antoine.C - 273.15 }
    say: The denominator must have the same value in both forms. Try it at one temperature.
