import { describe, expect, test } from "vitest";
import { drawInstance, grade, parseTemplate, restoreInstance, solve } from "../../lib/problem/index.ts";
import { problemAsText } from "../../lib/problem/present/index.ts";
import { instanceOf, templateWith } from "./examples.ts";

const drawsOf = (yaml, count = 300) => {
  const template = parseTemplate(yaml);
  return Array.from({ length: count }, (_, seed) => drawInstance(template, seed));
};

const asking = (given, step, more = "") =>
  templateWith(`given: ${given}\nsteps: { k: ${step} }\nparts: { a: { ask: Q, answer: k } }\n${more}`);
const keysOf = (yaml, count?) => drawsOf(yaml, count).map((instance) => solve(instance).a.value as number);
const distinct = (values) => [...new Set(values)].sort((a: number, b: number) => a - b);

describe("drawing", () => {
  const twoRanges = asking("{ a: { from: 1, to: 1000, step: 1 }, b: { from: 1, to: 1000, step: 1 } }", "a + b / 1e4");

  test("gives the same instance for the same seed, also from a second parse", () => {
    expect(instanceOf(twoRanges, 12345)).toEqual(instanceOf(twoRanges, 12345));
  });

  test("gives neighbouring seeds, and seeds beyond 32 bits, different instances", () => {
    expect(distinct(keysOf(twoRanges)).length).toBeGreaterThan(297);
    expect(instanceOf(twoRanges, 2 ** 32 + 5).givens).not.toEqual(instanceOf(twoRanges, 5).givens);
    expect(() => instanceOf(twoRanges, 1.5)).toThrow("whole number");
  });

  test("covers a range's grid evenly and exactly, both ends included", () => {
    const keys = keysOf(asking("{ x: { from: -0.3, to: 0.3, step: 0.1 } }", "x"), 1400);
    expect(distinct(keys)).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
    for (const value of distinct(keys))
      expect(Math.abs(keys.filter((key) => key === value).length - 200)).toBeLessThan(55);
  });

  test("picks different components, in their listed order", () => {
    const picks = drawsOf(asking("{ mix: { component: [methane, ethane, propane], pick: 2 } }", "1"), 60);
    const names = picks.map(({ givens }) => (givens.mix as { id: string }[]).map(({ id }) => id).join());
    expect([...new Set(names)].sort()).toEqual(["ethane,propane", "methane,ethane", "methane,propane"]);
  });

  test("grades with a derived given as it is printed", () => {
    const instance = instanceOf(`
title: T
given: { a: { value: 2 }, P: { is: "a / 3 * '1 bar'", unit: kPa, digits: 2 }, T: { is: "'300 K' + a * '0.1234 K'", unit: °C, decimals: 1 } }
statement: It is {{P}} at {{T}}.
steps: { twice: { is: 2 * P, unit: kPa }, K: { is: T, unit: K } }
parts: { a: { ask: Q, answer: twice }, b: { ask: Q, answer: K } }`);
    expect(problemAsText(instance)).toContain("It is 67 kPa at 27.1 °C.");
    expect(solve(instance).a.value).toBeCloseTo(134, 10);
    expect(solve(instance).b.value).toBeCloseTo(300.25, 10);
  });

  test("treats a difference in °C as a difference", () => {
    const given = "{ T: { value: 20, unit: °C }, dT: { value: 10, unit: °C, difference: true } }";
    expect(keysOf(asking(given, "{ is: T + dT, unit: °F }"), 1)[0]).toBeCloseTo(86, 10);
    expect(keysOf(asking(given, "{ is: 2 * dT, unit: °F, difference: true }"), 1)[0]).toBeCloseTo(36, 10);
  });
});

describe("a draw is served only if", () => {
  const digit = "{ x: { from: 0, to: 9, step: 1 } }";

  test("require holds, of givens and of steps", () => {
    expect(distinct(keysOf(asking(digit, "x * 2", "require: [x > 2, k < 12]")))).toEqual([6, 8, 10]);
  });

  test("every step is finite, asked for or not", () => {
    const yaml = templateWith(
      `given: ${digit}\nsteps: { k: x, other: "sqrt(3 - x) / x" }\nparts: { a: { ask: Q, answer: k } }`,
    );
    expect(distinct(keysOf(yaml))).toEqual([1, 2, 3]);
  });

  test("every step keeps its bounds", () => {
    expect(distinct(keysOf(asking(digit, "{ is: x, bounds: { min: 7 } }")))).toEqual([7, 8, 9]);
  });

  test("each correlation is inside its range", () => {
    const given = "{ c: { component: benzene }, T: { from: 250, to: 400, step: 25, unit: K } }";
    const temperatures = drawsOf(asking(given, `{ is: "vaporPressure(c, T)", unit: bar }`)).map(
      ({ givens }) => givens.T,
    );
    expect(distinct(temperatures)).toEqual([300, 325, 350, 375]);
  });

  test("everything that the statement prints is known", () => {
    const yaml = asking("{ c: { component: [carbon-dioxide, argon] } }", "1").replace(
      "statement: Test.",
      "statement: It boils at {{c.Tb}}.",
    );
    for (const instance of drawsOf(yaml, 20)) expect(problemAsText(instance)).toContain("87.27 K");
  });

  test("a hand solution with four figures passes", () => {
    const steps = "{ near: 1 + x, k: near - 1 }";
    const yaml = templateWith(
      `given: { x: { oneOf: [0.00123, 0.123] } }\nsteps: ${steps}\nparts: { a: { ask: Q, answer: k } }`,
    );
    for (const key of keysOf(yaml, 20)) expect(key).toBeCloseTo(0.123, 10);
  });

  test("a hand solution with R = 8.314 passes", () => {
    const yaml = asking("{ x: { oneOf: [8, 8.3] } }", `"R / '1 J/(mol K)' - x"`);
    for (const key of keysOf(yaml, 20)) expect(key).toBeCloseTo(0.31446, 5);
  });

  test("an asked temperature is above absolute zero", () => {
    expect(() => instanceOf(asking("{}", `{ is: "'-4222 K'", unit: K }`))).toThrow("say difference: true");
  });
});

describe("a template's own constants", () => {
  const template = (antoine) => `
title: T
components:
  benzene: { like: benzene, Tc: 290 °C, antoine: ${antoine} }
  invented: { name: fluid X, Pc: 40 bar }
given: { c: { component: benzene }, x: { component: invented } }
tables: { data: { rows: c, columns: [c.antoine, c.Tc, c.Pc] } }
statement: "{{x}} has {{x.Pc}}. {{data}}"
steps: { Psat: { is: "vaporPressure(c, '300 K')", unit: bar } }
parts: { a: { ask: Q, answer: Psat } }`;

  test("replace the built-in ones, and are printed as they were given", () => {
    const instance = instanceOf(template("{ A: 9.2806, B: 2788.51, C: -52.36, log: ln, P: bar, T: K }"));
    expect(solve(instance).a.value).toBeCloseTo(0.138105, 6);
    expect(problemAsText(instance)).toContain("Fluid X has 40 bar.");
    expect(problemAsText(instance)).toContain("| Benzene | 9.2806 | 2788.51 | -52.36 | 563.15 | 48.95 |");
    expect(problemAsText(instance)).toContain(String.raw`\ln(P^\text{sat}/\mathrm{bar})`);
  });

  test("may be in mmHg and °C", () => {
    const instance = instanceOf(template("{ A: 6.90565, B: 1211.033, C: 220.79, log: log10, P: mmHg, T: °C }"));
    expect(solve(instance).a.value).toBeCloseTo((10 ** (6.90565 - 1211.033 / (26.85 + 220.79)) / 760) * 1.01325, 6);
  });
});

describe("a stored instance", () => {
  const yaml = asking("{ c: { component: [water, benzene] }, x: { from: 1, to: 99, step: 1 } }", "x * c.omega");
  const instance = instanceOf(yaml, 4);
  const stored = JSON.parse(JSON.stringify(instance));

  test("grades the same after a trip through JSON", () => {
    expect(grade(stored, { a: String(solve(instance).a.value) }).score).toBe(1);
  });

  test("keeps its givens under a corrected template", () => {
    const corrected = restoreInstance(parseTemplate(yaml.replace("x * c.omega", "2 * x * c.omega")), 4, stored.givens);
    expect(solve(corrected).a.value).toBeCloseTo(2 * stored.givens.x * stored.givens.c.omega, 12);
  });

  test("is refused by a template that needs other givens", () => {
    expect(() => restoreInstance(parseTemplate(asking("{ y: { value: 1 } }", "y")), 4, stored.givens)).toThrow("no y");
  });
});
