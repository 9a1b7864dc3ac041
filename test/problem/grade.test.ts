import { describe, expect, test } from "vitest";
import { grade, gradePart } from "../../lib/problem/index.ts";
import { presentFeedback } from "../../lib/problem/present/index.ts";
import { COMPRESSED_LIQUID, FUGACITY, gradeOne, instanceOf, POYNTING, templateWith, verdictsOf } from "./examples.ts";

const liquid = instanceOf(COMPRESSED_LIQUID);

describe("grade", () => {
  test("scores by points, and a missing answer is blank", () => {
    const { score, parts } = grade(liquid, { a: "7", b: `${FUGACITY * 100} kPa` });
    expect(score).toBe(0.5);
    expect([parts.a.verdict, parts.b.verdict, parts.c.verdict]).toEqual(["incorrect", "correct", "blank"]);
  });

  test.each([
    ["0.69 kJ", "pressure"],
    ["1,200", "1,200"],
    ["9".repeat(201), "200"],
  ])("finds %.20s unreadable and says why", (text, cause) => {
    expect(gradeOne(liquid, "b", text)).toMatchObject({
      verdict: "unreadable",
      credit: 0,
      feedback: expect.stringContaining(cause),
    });
  });

  test("reads with the course's decimal mark", () => {
    expect(grade(liquid, { a: "1,382" }, { decimalMark: "," }).parts.a).toMatchObject({
      verdict: "correct",
      value: 1.382,
    });
  });

  test("keeps what was typed as text in the feedback", () => {
    const html = presentFeedback(gradeOne(liquid, "b", "1 <img src=x> $a$ **b**").feedback);
    expect(html).not.toMatch(/<img|<strong|katex/);
  });

  test("gives the ratio to the key for one submission only", () => {
    expect(gradePart(liquid, "b", String(3 * FUGACITY)).ratio).toBeCloseTo(3, 8);
    expect(gradeOne(liquid, "b", 3 * FUGACITY)).not.toHaveProperty("ratio");
    expect(() => gradePart(liquid, "z", "1")).toThrow("no part z");
  });

  test("is not misled by part ids that objects already have", () => {
    const instance = instanceOf(templateWith("steps: { k: 2 }\nparts: { constructor: { ask: Q, answer: k } }"));
    expect(verdictsOf(instance, {})).toEqual(["blank"]);
  });
});

describe("tolerance", () => {
  const asked = (step, part = "") =>
    instanceOf(templateWith(`steps: { k: ${step} }\nparts: { a: { ask: Q, answer: k, ${part} } }`));
  const pressure = `{ is: "'2 bar'", unit: kPa }`;

  test.each([
    ["1 % by default", asked(pressure), ["198", "202", "2.02 bar"], ["197.99", "202.01"]],
    [
      "0.5 K for a temperature",
      asked(`{ is: "'298.15 K'", unit: K }`),
      ["298.65", "297.65", "25.5 °C"],
      ["298.66", "301"],
    ],
    ["0.5 K on any scale", asked(`{ is: "'25 °C'", unit: °F }`), ["77.9", "76.1"], ["77.91"]],
    [
      "1 % for a temperature difference",
      asked(`{ is: "'2 K'", unit: K, difference: true }`),
      ["2.02", "2 °C"],
      ["2.1"],
    ],
    [
      "absolute in the step's unit, and then only that",
      asked(pressure, "tolerance: { absolute: 0.5 }"),
      ["200.5"],
      ["200.6"],
    ],
    ["the wider of two", asked(pressure, "tolerance: { relative: 0.001, absolute: 5 }"), ["205"], ["205.1"]],
    ["around a negative key", asked("-50"), ["-50.5", "−49.5"], ["-50.6", "50"]],
    ["exact for a key of zero", asked("0"), ["0"], ["1e-9"]],
  ])("is %s, inclusive", (_, instance, passing, failing) => {
    expect(passing.map((a) => gradeOne(instance, "a", a).verdict)).toEqual(passing.map(() => "correct"));
    expect(failing.map((a) => gradeOne(instance, "a", a).verdict)).toEqual(failing.map(() => "incorrect"));
  });

  test("unitRequired refuses a bare number", () => {
    const instance = asked(pressure, "unitRequired: true");
    expect(["200", "2 bar"].map((a) => gradeOne(instance, "a", a).verdict)).toEqual(["unreadable", "correct"]);
  });
});

describe("an error carried forward", () => {
  test("earns full credit through several parts, and points at where it began", () => {
    const { score, parts } = grade(liquid, { a: "1.9", b: "0.95", c: "0.0095" });
    expect(score).toBe(0.75);
    expect(parts.b).toMatchObject({ verdict: "carried", carriedFrom: ["a"] });
    expect(parts.c).toMatchObject({
      verdict: "carried",
      carriedFrom: ["a"],
      feedback: expect.stringContaining("part (a)"),
    });
  });

  test("passes over a part left blank or unreadable", () => {
    expect(verdictsOf(liquid, { a: 1.9, c: 0.0095 })).toEqual(["incorrect", "blank", "carried"]);
    expect(verdictsOf(liquid, { a: 1.9, b: "?", c: 0.0095 })).toEqual(["incorrect", "unreadable", "carried"]);
  });

  test("starts anew from a second error", () => {
    expect(gradeOne(liquid, "c", 0.03, { a: "1.9", b: "300 kPa" })).toMatchObject({
      verdict: "carried",
      carriedFrom: ["b"],
    });
  });

  test("works across separate submissions", () => {
    expect(gradePart(liquid, "b", "0.95", { earlier: { a: "1.9" } }).verdict).toBe("carried");
    expect(gradePart(liquid, "b", "0.95").verdict).toBe("incorrect");
  });

  test("does not stop a right answer being correct", () => {
    expect(verdictsOf(liquid, { a: 1.9, b: FUGACITY })).toEqual(["incorrect", "correct", "blank"]);
  });

  test("never runs backwards", () => {
    expect(verdictsOf(liquid, { a: 1.9, b: 0.95 })[0]).toBe("incorrect");
  });

  test("earns the part's carriedCredit", () => {
    const instance = instanceOf(COMPRESSED_LIQUID.replace("points: 2", "points: 2, carriedCredit: 0.5"));
    expect(grade(instance, { a: "1.9", b: "0.95" }).score).toBe(0.25);
  });

  test("is correct, not carried, from an accepted rounded answer", () => {
    const steps = `{ lnK: 10.04, K: exp(lnK), half: K / 2 }`;
    const parts = "{ a: { ask: Q, answer: lnK }, b: { ask: Q, answer: K }, c: { ask: Q, answer: half } }";
    const instance = instanceOf(templateWith(`steps: ${steps}\nparts: ${parts}`));
    expect(verdictsOf(instance, { a: 10, b: Math.exp(10), c: Math.exp(10) / 2 })).toEqual([
      "correct",
      "correct",
      "correct",
    ]);
    expect(verdictsOf(instance, { a: 10.04, b: Math.exp(10) })[1]).toBe("incorrect");
  });

  test("may use one wrong answer and not another", () => {
    const parts = "{ a: { ask: Q, answer: p }, b: { ask: Q, answer: q }, c: { ask: Q, answer: r } }";
    const instance = instanceOf(templateWith(`steps: { p: 3, q: 5, r: p * q }\nparts: ${parts}`));
    expect(gradeOne(instance, "c", 21, { a: "4", b: "7" }).carriedFrom).toEqual(["b"]);
    expect(gradeOne(instance, "c", 28, { a: "4", b: "7" }).feedback).toContain("parts (a) and (b)");
  });

  test("is given up, not the submission, if it runs past the step budget", () => {
    const slow = [..."uvwxyz"].reduce((body, name) => `integrate(${body}, ${name}, 0, 1)`, "1");
    const parts = "{ a: { ask: Q, answer: p }, b: { ask: Q, answer: q } }";
    const instance = instanceOf(templateWith(`steps: { p: 1, q: "p > 2 ? ${slow} : 7" }\nparts: ${parts}`));
    expect(verdictsOf(instance, { a: 3, b: 1 })).toEqual(["incorrect", "incorrect"]);
  });

  test("goes through a correlation outside its range", () => {
    const steps = `{ T: { is: "'350 K'", unit: K }, P: { is: "vaporPressure(c, T)", unit: bar } }`;
    const parts = "{ a: { ask: Q, answer: T }, b: { ask: Q, answer: P } }";
    const instance = instanceOf(templateWith(`given: { c: { component: benzene } }\nsteps: ${steps}\nparts: ${parts}`));
    expect(verdictsOf(instance, { a: 400, b: 10 ** (3.98523 - 1184.24 / (400 - 55.578)) })).toEqual([
      "incorrect",
      "carried",
    ]);
  });
});

describe("nothing is carried from", () => {
  const doubling = (name, step, unit = "1", ask = "Q") =>
    instanceOf(
      templateWith(
        `steps: { ${name}: ${step}, twice: { is: 2 * ${name}, unit: "${unit}" } }\nparts: { a: { ask: ${ask}, answer: ${name} }, b: { ask: Q, answer: twice } }`,
      ),
    );
  const carries = (instance, wrong) => gradeOne(instance, "b", 2 * wrong, { a: String(wrong) }).verdict === "carried";

  test("zero", () => {
    expect(verdictsOf(liquid, { a: 0, b: 0, c: 0 })).toEqual(["incorrect", "incorrect", "incorrect"]);
  });

  test("a negative pressure or factor, and the feedback says so", () => {
    expect(verdictsOf(liquid, { a: -POYNTING, b: -FUGACITY, c: -FUGACITY / 100 })).toEqual([
      "incorrect",
      "incorrect",
      "incorrect",
    ]);
    expect(gradeOne(liquid, "c", -0.02, { b: "-2" }).feedback).toContain(
      "part (b), which is zero or not physically possible",
    );
  });

  test("a fraction above 1", () => {
    expect(carries(doubling("y1", "0.4"), 1.3)).toBe(false);
    expect(carries(doubling("share", "0.4", "1", "What fraction?"), 1.3)).toBe(false);
    expect(carries(doubling("y1", "0.4"), 0.7)).toBe(true);
    expect(carries(doubling("phi", "0.9"), 1.3)).toBe(true);
  });

  test("outside the step's bounds", () => {
    const latentHeat = doubling("h", `{ is: "'30 J/mol'", unit: J/mol, bounds: { min: 0 } }`, "J/mol");
    expect([carries(latentHeat, -30), carries(latentHeat, 40)]).toEqual([false, true]);
  });

  test("but an energy or a logarithm may have either sign", () => {
    expect(carries(doubling("g", `{ is: "'30 J/mol'", unit: J/mol }`, "J/mol"), -30)).toBe(true);
    expect(carries(doubling("g", `{ is: "'-30 J/mol'", unit: J/mol }`, "J/mol"), 30)).toBe(true);
    expect(carries(doubling("k", "ln(5)"), -1)).toBe(true);
  });
});
