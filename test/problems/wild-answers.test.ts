import fc from "fast-check";
import { expect, test } from "vitest";
import { drawInstance, grade, parseTemplate, solve } from "../../lib/problem/index.ts";
import { readBank } from "../../lib/server/bank.ts";

const FACTORS = [1, 0, -1, 0.5, 1.37, 40, 1e-9, 1e12, 1e-300, 1e290];

// A wrong answer is put into the graph to look for carried credit, so it reaches every solver behind it.
test.each(await readBank())("$bankId grades any numbers without failing, and its own key as right", ({ source }) => {
  const template = parseTemplate(source);
  const factors = fc.array(fc.constantFrom(...FACTORS), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(fc.nat(), factors, (seed, scales) => {
      const instance = drawInstance(template, seed);
      const keys = Object.entries(solve(instance)).map(([id, { value }]) => [id, String(value)]);
      expect(grade(instance, Object.fromEntries(keys)).score).toBe(1);

      let count = 0;
      const scaled = (text) =>
        text.replace(/(?<![\w.^])\d[\d.]*(e-?\d+)?/g, (number) => String(number * scales[count++ % scales.length]));
      const { score } = grade(instance, Object.fromEntries(keys.map(([id, key]) => [id, scaled(key)])));
      expect(score).toBeGreaterThanOrEqual(0);
      expect(score).toBeLessThanOrEqual(1);
    }),
    { seed: 5, numRuns: 15 },
  );
});
