import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { phaseKinds } from "./reference/phase-kinds.ts";
import { propertyKinds } from "./reference/property-kinds.ts";

const KINDS = new Map(Object.entries({ ...phaseKinds, ...propertyKinds }));
const FILE = process.env.TIELINE_REFERENCE || new URL("./reference/reference.jsonl", import.meta.url);

const cases = readFileSync(FILE, "utf8")
  .split("\n")
  .filter((line) => line.trim() !== "")
  .map((line) => JSON.parse(line));

/** Every place where `got` misses `expected`. Fields that a case does not list are ignored. */
function mismatches(got, expected, tolerance, path = "result") {
  const miss = [`${path} is ${JSON.stringify(got)}, not ${JSON.stringify(expected)}`];
  if (typeof expected === "number") {
    const allowed = tolerance.atol + tolerance.rtol * Math.abs(expected);
    return typeof got === "number" && Math.abs(got - expected) <= allowed ? [] : miss;
  }
  if (expected === null || typeof expected !== "object") return got === expected ? [] : miss;
  if (Array.isArray(expected) && got?.length !== expected.length) return miss;
  return Object.entries(expected).flatMap(([key, value]) => mismatches(got?.[key], value, tolerance, `${path}.${key}`));
}

describe("reference cases", () => {
  for (const { id, kind, label, input, expected, rtol, atol = 0 } of cases) {
    it(`${id}: ${label}`, () => {
      const compute = KINDS.get(kind);
      if (!compute) throw new Error(`Unknown kind "${kind}".`);
      expect(mismatches(compute(input), expected, { rtol, atol })).toEqual([]);
    });
  }
});
