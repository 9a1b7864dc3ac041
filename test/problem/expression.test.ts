import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NoSoundDrawError, StepBudgetError, TemplateError } from "../../lib/problem/index.ts";
import { GAS_CONSTANT, valueOf } from "./examples.ts";

describe("a formula's value", () => {
  test.each([
    ["1 + 2 * 3", 7],
    ["-2^2", -4],
    ["2^3^2", 512],
    ["2^-1", 0.5],
    ["8 / 4 / 2", 1],
    ["10 - 4 - 3", 3],
    ["2 ** 3 × 2 − 1", 15],
    ["1.5e3 + .5", 1500.5],
    ["1 < 2 and not 2 <= 1 ? 5 : 6", 5],
    ["1 > 2 or false ? 5 : 2 != 2 ? 6 : 7", 7],
    ["1 < 3 < 2 ? 5 : 6", 6],
    ["0.1 + 0.2 == 0.3 ? 5 : 6", 5],
    ["[4, 5, 6][2]", 5],
    ["sum([1, 2] * [3, 4])", 11],
    ["sum([1, 2] * sum([1, 2] * [[1, 2], [3, 4]]))", 27],
    ["product([2, 3]^[2, -1]) * 3", 4],
    ["min(3, 1, 2) + max([3, 9]) + abs(-2) + round(2.6)", 15],
    ["ln(exp(2)) + log10(1000) + sqrt(16)", 9],
    ["count([7, 8, 9]) * 100 + indexOfMax([1, 5, 2]) * 10 + indexOfMin([4, 5, 2])", 323],
    ["any([1, 2] > 1) and not all([1, 2] > 1) ? 5 : 6", 5],
    ["sum(sequence(0, 1, 5))", 2.5],
    ["'2 bar' / '50 kPa'", 4],
    ["'25 °C' / '1 K'", 298.15],
    ["R * '1 mol K/J'", GAS_CONSTANT],
    ["sqrt('4 m2') / '1 m' + ('8 m3')^(1/3) / '1 m'", 4],
    ["'1 bar' > 0 ? 5 : 6", 5],
    ["solve(y^2 == 2, y, 0, 2)", Math.SQRT2],
    ["solve(x / (1 - x) - 3, x, 0, 1)", 0.75],
    ["solve((y - 0.3)^2 == 0.01, y, 0, 0.35)", 0.2],
    ["solve(1 / (y - 0.52) == 5, y, 0, 1)", 0.72],
    ["integrate('1 J' / v, v, '1 m3', '3 m3') / '1 J'", Math.log(3)],
    ["derivative(y^3, y, 2)", 12],
    ["sum(at(y^2, y, [1, 2, 3]))", 14],
  ])("%s is %d", (formula, expected) => {
    expect(valueOf(formula)).toBeCloseTo(expected, 8);
  });

  test("is shown in its step's unit", () => {
    expect(valueOf("R * '300 K' / '1 bar'", { unit: "L/mol" })).toBeCloseTo(GAS_CONSTANT * 3, 8);
    expect(valueOf("'300 K'", { unit: "°C" })).toBeCloseTo(26.85, 10);
  });

  test("maps a library function over a list of components", () => {
    const antoine = (A, B, C) => 10 ** (A - B / (350 + C)) / 1e5;
    const given = "{ mix: { component: [[benzene, toluene]] } }";
    expect(valueOf("sum([0.4, 0.6] * vaporPressure(mix, '350 K'))", { unit: "bar", given })).toBeCloseTo(
      0.4 * antoine(8.98523, 1184.24, -55.578) + 0.6 * antoine(9.05043, 1327.62, -55.525),
      8,
    );
  });

  test("agrees with JavaScript on random arithmetic", () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof({ maxDepth: 4 }, fc.integer({ min: 1, max: 9 }).map(String), tie("pair")),
      pair: fc
        .tuple(tie("tree"), fc.constantFrom("+", "-", "*"), tie("tree"), fc.boolean())
        .map(([a, operator, b, isBracketed]) => (isBracketed ? `(${a} ${operator} ${b})` : `${a} ${operator} ${b}`)),
    }));
    fc.assert(
      fc.property(tree, (formula) => valueOf(formula) === new Function(`return ${formula}`)()),
      { seed: 1, numRuns: 100 },
    );
  });
});

describe("a faulty formula", () => {
  const given =
    "{ P: { value: 1, unit: bar }, T: { value: 300, unit: K }, Psat: { value: 1, unit: bar }, n: { oneOf: [1, 2] }, c: { component: water } }";

  test.each([
    ["T + P", "adds a pressure to a temperature"],
    ["T - P", "subtracts a pressure from a temperature"],
    ["P > T ? 1 : 2", "compares a pressure with a temperature"],
    ["n > 1 ? P : T", "a pressure in one case and a temperature in the other"],
    ["ln(P)", "takes ln of a pressure"],
    ["2^P", "a pressure as an exponent"],
    ["P^n", "a power that varies"],
    ["Psta / P", "no given or step named Psta; did you mean Psat?"],
    ["log(2)", "write ln or log10"],
    ["n(1 + n)", "to multiply, write n * (…)"],
    ["vaporPresure(c, T)", "did you mean vaporPressure?"],
    ["vaporPressure(c, P)", "T of vaporPressure must be a temperature, not a pressure"],
    ["vaporPressure(c)", "takes (component, T), but 1 is given"],
    ["c.Tcc", "did you mean Tc?"],
    ["[1, 2][0]", "the first item of a list is [1]"],
    ["(1 + 2", 'ends where ")" should come'],
    ["2 bar", "'2 bar'"],
    ["'2 blips'", "blips"],
    ["n = 2", "there is no assignment"],
    ["T / '1 °C'", "does not start at zero"],
    ["solve(T == '1 K', T, '0 K', '9 K')", "give the unknown a new name"],
    ["solve(n == 1, y, 0, 1)", "the equation has no y in it"],
    ["c.constructor", "no field named constructor"],
    ["constructor", "no given or step named constructor"],
    ["toString(1)", "no function named toString"],
    ["(".repeat(500) + "1" + ")".repeat(500), "nested more than 100 deep"],
    ["1+".repeat(1500) + "1", "longer than 2000 characters"],
  ])("%.40s is refused before it runs", (formula, cause) => {
    expect(() => valueOf(formula, { given })).toThrow(TemplateError);
    expect(() => valueOf(formula, { given })).toThrow(cause);
  });

  test.each([
    ["1 / 0", "step x: is not a finite number"],
    ["ln(-1) > 0 ? 1 : 2", "not a number"],
    ["[1, 2][3]", "asks for item 3 of a list of 2"],
    ["sum([1, 2] * [1, 2, 3])", "pairs a list of 2 with a list of 3"],
    ["solve(1 / (y - 0.52), y, 0, 1)", "has no solution between its bounds"],
    ["vaporPressure(c, '600 K') / P", "water"],
    ["solve(vaporPressure(c, y) == '50 bar', y, '300 K', '700 K') / T", "water"],
  ])("%s has no sound draw", (formula, cause) => {
    expect(() => valueOf(formula, { given })).toThrow(NoSoundDrawError);
    expect(() => valueOf(formula, { given })).toThrow(cause);
  });

  test("stops at the step budget", () => {
    const nested = [..."abcdefg"].reduce((body, name) => `integrate(${name} * ${body}, ${name}, 0, 1)`, "1");
    expect(() => valueOf(nested)).toThrow(StepBudgetError);
    expect(() => valueOf(nested)).toThrow("step x runs past the step budget");
  });

  test("is never a crash, whatever is typed", () => {
    const pieces = fc.constantFrom(
      ..."+-*/^()[],.?:<'",
      " ",
      "==",
      " and ",
      "not ",
      "0",
      "2",
      "P",
      "n",
      "c",
      "R",
      "y",
      "'1 bar'",
      "sum(",
      "solve(",
      "at(",
      "max(",
      "vaporPressure(",
      "Tc",
    );
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 9 }), (parts) => {
        try {
          valueOf(parts.join(""), { given });
        } catch (error) {
          expect(["TemplateError", "NoSoundDrawError"]).toContain((error as Error).name);
        }
      }),
      { seed: 2, numRuns: 600 },
    );
  });
});
