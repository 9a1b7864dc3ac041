import { describe, expect, test } from "vitest";
import { grade, parseTemplate, solve } from "../../lib/problem/index.ts";
import { gradeOne, instanceOf, templateWith, verdictsOf } from "./examples.ts";

describe("a choice", () => {
  const instance = instanceOf(
    templateWith(`
given: { P: { value: 2, unit: bar } }
steps:
  Psat: { is: "'3 bar'", unit: bar }
  phase: "P > Psat ? 'liquid' : 'vapor'"
  boils: Psat > P
  below: "[P, 2 * P, P / 2] < Psat"
  nearest: indexOfMin(abs([P / 2, P] - Psat))
  Z: "phase == 'liquid' ? 0.01 : 0.98"
parts:
  a: { ask: Q, answer: Psat }
  b: { ask: Q, answer: phase, options: { liquid: Compressed liquid, vapor: Superheated vapor, solid: Ice } }
  c: { ask: Q, answer: boils }
  d: { ask: Q, answer: below, options: ["At {{P}}", At twice that, At half] }
  e: { ask: Q, answer: nearest, options: [Half, Whole] }
  f: { ask: Q, answer: Z }
mistakes:
  backwards: { instead: { phase: "P < Psat ? 'liquid' : 'vapor'" }, say: Pressure condenses a vapor. }`),
  );

  test("has a computed key", () => {
    expect(Object.values(solve(instance)).map(({ value }) => value)).toEqual([3, "vapor", "yes", "1; 3", "2", 0.98]);
  });

  test.each([
    ["b", "vapor", "correct"],
    ["b", " superheated VAPOR ", "correct"],
    ["b", "solid", "incorrect"],
    ["b", "plasma", "unreadable"],
    ["b", "vapor; liquid", "unreadable"],
    ["b", "", "blank"],
    ["c", "Yes", "correct"],
    ["c", "no", "incorrect"],
    ["d", "3;1", "correct"],
    ["d", "1, 3", "correct"],
    ["d", "1", "incorrect"],
    ["d", "1; 2; 3", "incorrect"],
    ["d", "none", "incorrect"],
    ["e", "Whole", "correct"],
  ])("in part %s, %j is %s", (id, answer, verdict) => {
    expect(gradeOne(instance, id, answer).verdict).toBe(verdict);
  });

  test("gets a mistake's words", () => {
    expect(gradeOne(instance, "b", "liquid").mistake).toBe("backwards");
    expect(gradeOne(instance, "b", "solid").mistake).toBeUndefined();
  });

  test("is carried from a number, and carries into one", () => {
    const answers = { a: 1.5, b: "liquid", c: "no", d: "3", e: "1", f: 0.01 };
    expect(verdictsOf(instance, answers)).toEqual(["incorrect", "carried", "carried", "carried", "carried", "carried"]);
    expect(gradeOne(instance, "f", 0.01, { b: "liquid" }).carriedFrom).toEqual(["b"]);
  });

  test("must list every option that can be right", () => {
    const yaml = templateWith(
      `steps: { k: "1 > 2 ? 'a' : 'c'" }\nparts: { p: { ask: Q, answer: k, options: [a, b] } }`,
    );
    expect(() => parseTemplate(yaml)).toThrow("k can be 'c', which is not among the options");
  });
});

describe("a vector or table", () => {
  const instance = instanceOf(
    templateWith(`
given: { x: { value: [0.2, 0.8] }, Psat: { value: [3, 0.5], unit: bar } }
steps:
  p: { is: x * Psat, unit: kPa }
  y: p / sum(p)
  ratio: y[1] / y[2]
  K: y / x
parts:
  a: { ask: Q, answer: [p, y], tolerance: [{ absolute: 5 }, { relative: 0.01 }], points: 4 }
  b: { ask: Q, answer: ratio }
  c: { ask: Q, answer: K }
mistakes:
  upside-down: { instead: { K: x / y }, say: Vapor over liquid. }`),
  );

  test("has a key that can be typed back", () => {
    expect(solve(instance).a).toEqual({ value: "60 kPa; 0.6; 40 kPa; 0.4", unit: "1" });
    expect(solve(instance).c).toEqual({ value: "3; 0.5", unit: "1" });
  });

  test.each(["3; 0.5", "3;0,5", "[3, 0.5]", "3\n1/2"])("reads %j", (answer) => {
    expect(gradeOne(instance, "c", answer).verdict).toBe("correct");
  });

  test("gives credit cell by cell, with each column's tolerance", () => {
    const { score, parts } = grade(instance, { a: "0.64 bar; 60 %; 77; " });
    expect(parts.a.cells.map(({ verdict }) => verdict)).toEqual(["correct", "correct", "incorrect", "blank"]);
    expect(parts.a).toMatchObject({ verdict: "incorrect", credit: 0.5, feedback: "2 of 4 values earn credit." });
    expect(score).toBeCloseTo(2 / 6, 12);
  });

  test("carries from column to column, and on to later parts", () => {
    const { parts } = grade(instance, { a: "60; 0.75; 20; 0.25", b: "3", c: "3.75; 0.3125" });
    expect(parts.a.cells.map(({ verdict }) => verdict)).toEqual(["correct", "carried", "incorrect", "carried"]);
    expect([parts.b.verdict, parts.c.verdict]).toEqual(["carried", "carried"]);
  });

  test("gets a mistake's words", () => {
    expect(gradeOne(instance, "c", "0.3333; 2").mistake).toBe("upside-down");
  });

  test.each([
    ["3", "unreadable", "needs 2 values"],
    ["3; 0.5 bar", "unreadable", "Value 2: "],
    ["; ", "blank", "No answer"],
  ])("finds %j %s", (answer, verdict, cause) => {
    expect(gradeOne(instance, "c", answer)).toMatchObject({ verdict, feedback: expect.stringContaining(cause) });
  });
});

describe("an expression", () => {
  const instance = instanceOf(
    templateWith(`
given: { c: { value: 500, unit: J/mol }, n0: { value: 2, unit: mol } }
variables:
  x1: { from: 0, to: 1 }
  x2: { is: 1 - x1 }
  xi: { from: 0, to: n0 / 2, unit: mol }
steps:
  H1: { is: "'400 J/mol' + c * x2^2", unit: J/mol }
  dilute: { is: "at(H1, x1, 0)", unit: J/mol }
  y: "('4 mol' + 3 * xi) / ('8 mol' + 2 * xi)"
  extent: { is: "solve(y == 0.6, xi, 0, n0 / 2)", unit: mol }
  V: { is: "sum([x1, x2] * ['90 cm3/mol', '-50 cm3/mol'])", unit: cm3/mol }
parts:
  a: { ask: Q, answer: H1, constants: [c] }
  b: { ask: Q, answer: dilute }
  c: { ask: Q, answer: y }
  d: { ask: Q, answer: extent }
  e: { ask: Q, answer: V }
mistakes:
  wrong-fraction: { instead: { H1: "'400 J/mol' + c * x1^2" }, say: Check the limit. }`),
  );

  test.each([
    ["a", "400 + 500x2^2", "correct"],
    ["a", "400 + 500 (1 − x₁)²", "correct"],
    ["a", "900 - 1000x_1 + 500x1^2", "correct"],
    ["a", "400x1 + 400x2 + c x2^2", "correct"],
    ["a", "400 + 500x2", "incorrect"],
    ["a", "400 + 500z", "unreadable"],
    ["a", "400 + xi", "unreadable"],
    ["a", "1/(x1 - x1)", "unreadable"],
    ["c", "(4 + 3ξ)/(8 + 2ξ)", "correct"],
    ["c", "1.5 - 4/(4 + xi)", "correct"],
    ["c", "(4 + 3xi)/8", "incorrect"],
    ["e", "140.1x1 - 50", "correct"],
    ["e", "130x1 - 50", "incorrect"],
  ])("in part %s, %s is %s", (id, answer, verdict) => {
    expect(gradeOne(instance, id, answer).verdict).toBe(verdict);
  });

  test("has a key that can be typed back", () => {
    const keys = solve(instance);
    expect(keys.a).toEqual({ value: "400+500*x2^2", unit: "J/mol" });
    expect(keys.d.value).toBeCloseTo(0.8 / 1.8, 10);
    expect(
      grade(instance, Object.fromEntries(Object.entries(keys).map(([id, { value }]) => [id, String(value)]))).score,
    ).toBe(1);
  });

  test("gets the template's and the built-in mistakes", () => {
    expect(gradeOne(instance, "a", "400 + 500x1^2").mistake).toBe("wrong-fraction");
    expect(gradeOne(instance, "e", "50 - 140x1").mistake).toBe("lost-sign");
  });

  test("carries into a value and into an equation", () => {
    expect(verdictsOf(instance, { a: "400 + 300x2^2", b: 700, c: "(4 + 3xi)/8", d: 0.8 / 3 }).slice(0, 4)).toEqual([
      "incorrect",
      "carried",
      "incorrect",
      "carried",
    ]);
  });
});
