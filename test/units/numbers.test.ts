import fc from "fast-check";
import { expect, test } from "vitest";
import { numberToTex, numberToText, roundToDigits } from "../../lib/units/index.ts";

test.each([
  [0.1 + 0.2, undefined, "0.3"],
  [-0, undefined, "0"],
  [120000, undefined, "120000"],
  [1e6, undefined, "1×10⁶"],
  [0.0001, undefined, "0.0001"],
  [-1.5e-5, undefined, "-1.5×10⁻⁵"],
  [1.2, 4, "1.200"],
  [-0.012, 3, "-0.0120"],
  [123456, 3, "123000"],
  [9.9996, 4, "10.00"],
  [999999.7, 4, "1.000×10⁶"],
  [-Infinity, 3, "-∞"],
])("prints %d to %s digits as %s", (value, digits, text) => {
  expect(numberToText(value, digits)).toBe(text);
});

test("prints TeX", () => {
  expect(numberToTex(-1.2e-7, 3)).toBe("-1.20 \\times 10^{-7}");
  expect(numberToTex(Infinity)).toBe("\\infty");
});

test("rounding agrees with toPrecision, at ties and beside powers of ten too", () => {
  const decimal = fc.tuple(fc.integer({ min: -99999, max: 99999 }), fc.integer({ min: -30, max: 30 }));
  const nearPower = fc.tuple(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -20, max: 20 }));
  const value = fc.oneof(
    fc.double({ noNaN: true }).filter((double) => double !== 0),
    decimal.map(([digits, power]) => Number(`${digits}5e${power}`)),
    nearPower.map(([steps, power]) => 10 ** power * (1 + steps * Number.EPSILON)),
  );
  const agrees = fc.property(value, fc.integer({ min: 1, max: 17 }), (number, digits) => {
    return roundToDigits(number, digits) === Number(number.toPrecision(digits));
  });
  fc.assert(agrees, { seed: 1, numRuns: 50_000 });
});
