import katex from "katex";
import { describe, expect, it } from "vitest";
import { LIBRARY_FUNCTIONS } from "../../../lib/problem/functions/index.ts";
import { findComponent, R } from "../../../lib/thermo/index.ts";
import { expectNear, expectRefusal } from "../../thermo/assertions.ts";
import { AREAS, EXAMPLES } from "./phase-examples.ts";

const DECLARATIONS = new Map(
  LIBRARY_FUNCTIONS.filter(({ area }) => AREAS.includes(area))
    .flatMap(({ functions }) => functions)
    .map((declaration) => [declaration.name, declaration]),
);

function argumentsOf(name, values) {
  const parameters = Object.keys(DECLARATIONS.get(name).parameters);
  return Object.fromEntries(values.map((value, i) => [parameters[i], value]));
}

function call(name, values, mode = {}) {
  return DECLARATIONS.get(name).run(argumentsOf(name, values), { textbook: false, extrapolate: false, ...mode });
}

/** A matcher for any value of a declared type. */
function shapeOf(type) {
  if (type.kind === "record") {
    return Object.fromEntries(Object.entries(type.fields).map(([field, fieldType]) => [field, shapeOf(fieldType)]));
  }
  if (type.kind === "list")
    return { asymmetricMatch: (list) => list.every((item) => (expect(item).toEqual(shapeOf(type.item)), true)) };
  if (type.kind === "number") return { asymmetricMatch: Number.isFinite };
  return type.kind === "text"
    ? expect.toBeOneOf([...type.options])
    : expect.any(type.kind === "boolean" ? Boolean : Object);
}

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
    get: (component, field) => (expect(["id", "name", ...reads]).toContain(field), component[field]),
  });
}

it("has an example of every function", () => {
  expect(new Set(EXAMPLES.map(({ name }) => name))).toEqual(new Set(DECLARATIONS.keys()));
});

it.each(EXAMPLES)("$name gives the known result in its declared shape, with working that typesets", (example) => {
  const { name, args, gives, within, trial } = example;
  const { reads, returns, symbol, formula, iteration } = DECLARATIONS.get(name);
  const result = call(name, guarded(args, reads));
  expectGives(result, gives, within);
  expect(result).toEqual(shapeOf(returns));

  const trials = iteration?.(argumentsOf(name, args), result);
  expectGives(trials?.test.at(trials.unknown.value), trial, within);
  const working = [symbol, formula, trials?.equation, trials?.unknown.symbol, trials?.test.symbol];
  for (const text of working.filter(Boolean)) katex.renderToString(text, { strict: "error" });
});

describe("modes", () => {
  const mix = ["benzene", "toluene"].map(findComponent);

  it.each([
    ["bubbleTemperature", [mix, [0.5, 0.5], 20e5]],
    ["dewPressure", [mix, [0.5, 0.5], 480]],
    ["flash", [mix, [0.5, 0.5], 480, 1e5]],
    ["pxyCurve", [mix, 480]],
  ])("%s leaves an Antoine range only when extrapolating", (name, args) => {
    expectRefusal(() => call(name, args), "out-of-range", /Antoine equation of benzene/);
    expect(call(name, args, { extrapolate: true })).toEqual(shapeOf(DECLARATIONS.get(name).returns));
  });

  it("rounds Ωb as a textbook does", () => {
    const { b } = call("cubicParameters", [mix[0], 300, "PR"], { textbook: true });
    expectNear(b, (0.0778 * R * mix[0].Tc) / mix[0].Pc, 1e-14);
  });
});

it("names what is missing or does not exist", () => {
  const mix = ["ethanol", "water"].map(findComponent);
  const mild = call("margules", [0.1]);
  const withoutOmega = { ...mix[0], omega: null };
  expect(call("cubicRoots", [withoutOmega, 600, 1e5, "RK"]).stable).toBe("single");
  expectRefusal(
    () => call("cubicRoots", [withoutOmega, 600, 1e5, "PR"]),
    "invalid-input",
    /No omega is known for ethanol/,
  );
  expectRefusal(
    () => call("activityCoefficients", [call("nrtl", [1, 1, 0.3, 300]), [0.5, 0.5]]),
    "invalid-input",
    /T must be given/,
  );
  expectRefusal(() => call("wilson", [-0.2, 0.5]), "invalid-input", /Λ12 must be a positive/);
  expectRefusal(() => call("azeotropeAtT", [mix, 350, mild]), "no-solution", /no azeotrope/);
  expectRefusal(() => call("miscibilityGap", [mild]), "no-solution", /all proportions/);
  expectRefusal(
    () => call("bubblePressure", [[...mix, mix[0]], [0.2, 0.3, 0.5], 350, mild]),
    "invalid-input",
    /2 components, not 3/,
  );
});
