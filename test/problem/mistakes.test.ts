import { describe, expect, test } from "vitest";
import { BUILT_IN_MISTAKES } from "../../lib/problem/grade/built-in-mistakes.ts";
import { COMPRESSED_LIQUID, FUGACITY, GAS_CONSTANT, gradeOne, instanceOf, POYNTING, templateWith } from "./examples.ts";

const liquid = instanceOf(COMPRESSED_LIQUID);
const exponent = Math.log(POYNTING);
const withMistakes = (mistakes, steps = "{ k: 2 * a + b }") =>
  instanceOf(
    templateWith(
      `given: { a: { value: 3 }, b: { value: 11 } }\nsteps: ${steps}\nparts: { p: { ask: Q, answer: k } }\nmistakes: ${mistakes}`,
    ),
  );

describe("a template's mistake", () => {
  test("is found in every part that it reaches", () => {
    for (const [id, answer] of [
      ["a", 1],
      ["b", 0.5],
      ["c", 0.005],
    ]) {
      expect(gradeOne(liquid, id, answer)).toMatchObject({
        verdict: "incorrect",
        mistake: "no-poynting",
        feedback: "Pressure raises the fugacity.",
      });
    }
  });

  test("is carried once the student has made it in an earlier part", () => {
    expect(gradeOne(liquid, "b", 0.5, { a: "1" }).verdict).toBe("carried");
  });

  test("is found on top of the student's own wrong answer", () => {
    const instance = instanceOf(`${COMPRESSED_LIQUID}  over-psat: { instead: { phi: f / Psat }, say: Divide by P. }`);
    expect(gradeOne(instance, "c", 6, { b: "3" }).mistake).toBe("over-psat");
  });

  test("wins over a built-in one that fits too", () => {
    expect(gradeOne(withMistakes("{ flipped: { instead: { k: -k }, say: S } }"), "p", -17).mistake).toBe("flipped");
  });

  test("can swap two givens", () => {
    expect(gradeOne(withMistakes("{ swap: { instead: { a: b, b: a }, say: S } }"), "p", 25).mistake).toBe("swap");
  });

  test("feeds one replaced step into another", () => {
    const instance = withMistakes("{ both: { instead: { j: a * 7, k: j + 2 }, say: S } }", "{ j: a, k: j * b }");
    expect(gradeOne(instance, "p", 23).mistake).toBe("both");
  });

  test("that has no value is passed over", () => {
    expect(gradeOne(withMistakes("{ broken: { instead: { k: 1 / 0 }, say: S } }"), "p", 40).mistake).toBeUndefined();
  });
});

describe("built-in mistakes", () => {
  const single = (step, given = "{}") =>
    instanceOf(templateWith(`given: ${given}\nsteps: { k: ${step} }\nparts: { a: { ask: Q, answer: k } }`));
  const watson = instanceOf(
    templateWith(
      `steps: { Tr: 573.15 / 647, k: "((1 - Tr) / 0.42326)^0.38 * 2257" }\nparts: { a: { ask: Q, answer: k } }`,
    ),
  );
  const steep = instanceOf(templateWith("steps: { lnK: 12.14, k: exp(lnK) }\nparts: { a: { ask: Q, answer: k } }"));

  test.each([
    ["celsius-as-kelvin", liquid, Math.exp((90e-6 * 99.5e5) / (GAS_CONSTANT * 60))],
    ["celsius-as-kelvin", single(`{ is: "'351.3 K'", unit: K }`), 78.1],
    ["celsius-as-kelvin", single(`{ is: "'351.3 K'", unit: °C }`), 351.3],
    ["celsius-as-kelvin", single("T / Tc", "{ T: { value: 80, unit: °C }, Tc: { value: 500, unit: K } }"), 0.16],
    ["log10-for-ln", liquid, 10 ** exponent],
    ["log10-for-ln", single("3 * ln(7)"), 3 * Math.log10(7)],
    ["log10-for-ln", single("10^1.7"), Math.exp(1.7)],
    ["lost-sign", single("-31.7"), 31.7],
    ["power-of-ten", liquid, 1000 * POYNTING],
    ["power-of-ten", single("0.37"), 0.037],
    ["reciprocal", liquid, 1 / POYNTING],
    ["one-minus-x", single("0.37"), 0.63],
    ["one-minus-x", single(`{ is: 0.37, unit: "%" }`), 63],
    ["rounded-early", liquid, 1.4],
    ["rounded-early", watson, 1397],
    ["rounded-early", steep, Math.exp(12)],
  ])("%s (case %#)", (id, instance, answer) => {
    expect(gradeOne(instance, "a", answer)).toMatchObject({ verdict: "incorrect", mistake: id });
  });

  test("are found on top of the student's own wrong answer", () => {
    expect(gradeOne(liquid, "b", 95, { a: "1.9" }).mistake).toBe("power-of-ten");
  });

  test("give a stray number no diagnosis", () => {
    for (const factor of [0.31, 0.55, 0.87, 1.13, 1.37, 2.71, 7.7, 43, -3.3]) {
      const result = gradeOne(liquid, "b", factor * FUGACITY);
      expect(result).toMatchObject({ verdict: "incorrect", feedback: "That is not right." });
      expect(result).not.toHaveProperty("mistake");
    }
  });

  test("diagnose few of a spread of numbers, however loose the tolerance", () => {
    const loose = instanceOf(COMPRESSED_LIQUID.replace("relative: 0.02", "relative: 0.2"));
    const answers = Array.from({ length: 500 }, (_, i) => 10 ** (-6 + i / 61.7));
    const diagnosed = answers
      .map((answer) => gradeOne(loose, "c", answer).mistake)
      .filter((id) => id && id !== "no-poynting");
    expect(diagnosed.length).toBeLessThan(10);
  });

  test("say nothing of any number", () => {
    for (const { say } of BUILT_IN_MISTAKES) expect(say.replace(/\$.*?\$/g, "")).not.toMatch(/\d/);
  });
});
