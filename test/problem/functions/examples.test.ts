import katex from "katex";
import { describe, expect, it } from "vitest";
import { LIBRARY } from "../../../lib/problem/expression/library-calls.ts";
import { STEP_BUDGET } from "../../../lib/problem/graph/evaluation.ts";
import { expectNear } from "../../thermo/assertions.ts";
import { argumentsOf, call, expectOfType } from "./calls.ts";
import { PHASE_EXAMPLES } from "./phase-examples.ts";
import { PROPERTY_EXAMPLES } from "./property-examples.ts";

const EXAMPLES = [...PROPERTY_EXAMPLES, ...PHASE_EXAMPLES];
const IDENTITY = ["id", "name", "formula", "cas"];

function expectGives(got, expected, within) {
  if (typeof expected === "object")
    for (const key of Object.keys(expected)) expectGives(got[key], expected[key], within);
  else if (expected === 0) expect(got).toBeCloseTo(0, 6);
  else if (typeof expected === "number") expectNear(got, expected, within);
  else expect(got).toBe(expected);
}

/** Makes it a failure to read a component's field that `reads` leaves out. */
function guarded(value, reads = []) {
  if (Array.isArray(value)) return value.map((item) => guarded(item, reads));
  if (!value.id) return value;
  return new Proxy(value, {
    get: (component, field) => (expect([...IDENTITY, ...reads]).toContain(field), component[field]),
  });
}

it("has an example of every function", () => {
  expect(new Set(EXAMPLES.map(({ name }) => name))).toEqual(new Set(LIBRARY.keys()));
});

it("has no function that the step budget cannot afford", () => {
  expect([...LIBRARY.values()].filter(({ cost }) => cost > STEP_BUDGET)).toEqual([]);
});

describe.each(EXAMPLES)("$name", ({ name, args, gives, within, trial }) => {
  const { reads, returns, symbol, formula, substitution, iteration } = LIBRARY.get(name);

  it("gives the known result, in its declared shape, from the data it declares", () => {
    const result = call(name, guarded(args, reads));
    expectGives(result, gives, within);
    expectOfType(result, returns);
  });

  it("has working that typesets, and trials that end at the solution", () => {
    const named = argumentsOf(name, args);
    const trials = iteration?.(named, call(name, args));
    expectGives(trials?.test.at(trials.unknown.value), trial, within);
    const working = [
      symbol,
      formula,
      substitution?.(named),
      trials?.equation,
      trials?.unknown.symbol,
      trials?.test.symbol,
    ];
    for (const text of working.filter(Boolean)) katex.renderToString(text, { strict: "error" });
  });
});
