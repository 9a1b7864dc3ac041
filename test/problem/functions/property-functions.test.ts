import katex from "katex";
import { describe, expect, it } from "vitest";
import { antoineFromPrinted } from "../../../lib/problem/functions/antoine-form.ts";
import { LIBRARY_FUNCTIONS } from "../../../lib/problem/functions/index.ts";
import { findComponent, R } from "../../../lib/thermo/index.ts";
import { expectNear, expectRefusal } from "../../thermo/assertions.ts";
import { AREAS, EXAMPLES } from "./property-examples.ts";

const KEY = { textbook: false, extrapolate: false };
const DECLARATIONS = LIBRARY_FUNCTIONS.filter(({ area }) => AREAS.includes(area)).flatMap(({ functions }) => functions);
const named = (name) => DECLARATIONS.find((declaration) => declaration.name === name);

function argumentsOf(name, values) {
  return Object.fromEntries(values.map((value, i) => [Object.keys(named(name).parameters)[i], value]));
}

function call(name, values, mode = {}) {
  return named(name).run(argumentsOf(name, values), { ...KEY, ...mode });
}

function expectOfType(value, type) {
  if (type.kind === "number") expect(Number.isFinite(value)).toBe(true);
  if (type.kind === "text") expect(type.options).toContain(value);
  if (type.kind === "list") for (const item of value) expectOfType(item, type.item);
  if (type.kind === "record") {
    expect(Object.keys(value).toSorted()).toEqual(Object.keys(type.fields).toSorted());
    for (const [field, fieldType] of Object.entries(type.fields)) expectOfType(value[field], fieldType);
  }
}

function expectValues(got, expected, tolerance) {
  if (typeof expected === "number") expectNear(got, expected, tolerance);
  else if (typeof expected === "string") expect(got).toBe(expected);
  else for (const [key, value] of Object.entries(expected)) expectValues(got[key], value, tolerance);
}

/** The same argument, with each component stripped of the data that `reads` does not list. */
function withOnly(reads, value) {
  if (Array.isArray(value)) return value.map((item) => withOnly(reads, item));
  if (!value.id) return value;
  const kept = ["id", "name", "formula", "cas", ...reads];
  return Object.fromEntries(
    Object.entries(value).map(([field, datum]) => [field, kept.includes(field) ? datum : null]),
  );
}

it("has an example of every function", () => {
  expect(new Set(EXAMPLES.map(({ name }) => name))).toEqual(new Set(DECLARATIONS.map(({ name }) => name)));
});

describe.each(EXAMPLES)("$name", ({ name, args, gives, within, trial }) => {
  const declaration = named(name);

  it("gives the known result, in its declared shape, from the data it declares", () => {
    const result = call(name, withOnly(declaration.reads ?? [], args));
    expectValues(result, gives, within);
    expectOfType(result, declaration.returns);
  });

  it("has working that typesets, and trials that end at the solution", () => {
    const iteration = declaration.iteration?.(argumentsOf(name, args), call(name, args));
    const { symbol, formula, substitution } = declaration;
    const texts = [
      symbol,
      formula,
      substitution?.(argumentsOf(name, args)),
      iteration?.equation,
      iteration?.unknown.symbol,
      iteration?.test.symbol,
    ];
    for (const text of texts.filter(Boolean)) katex.renderToString(text, { strict: "error" });
    expect(iteration === undefined).toBe(trial === undefined);
    if (iteration) expectNear(iteration.test.at(iteration.unknown.value), trial, within);
  });
});

describe("modes", () => {
  const benzene = findComponent("benzene");
  const ammonia = ["N2", "H2", "NH3"].map(findComponent);

  it.each([
    ["vaporPressure", [benzene, 500], /500 K .* Antoine equation of benzene/],
    ["saturationTemperature", [benzene, 20e5], /Antoine equation of benzene/],
    ["heatCapacity", [benzene, 2000], /heat capacity of benzene/],
    ["equilibriumConstant", [ammonia, [-1, -3, 2], 1800], /heat capacity of nitrogen/],
    ["leeKesler", [5, 1, 0], /Tr from 0.3 to 4/],
    ["leeKesler", [0.6, 2, 0, "vapor"], /no vapor/],
  ])("%s leaves its range only when extrapolating", (name, args, cause) => {
    expectRefusal(() => call(name, args), "out-of-range", cause);
    expectOfType(call(name, args, { extrapolate: true }), named(name).returns);
  });

  it("uses R = 8.314 as a textbook does", () => {
    expectNear(
      call("equilibriumConstantFromGibbs", [-8e5, 300], { textbook: true }),
      Math.exp(8e5 / (8.314 * 300)),
      1e-12,
    );
    expectNear(call("equilibriumConstantFromGibbs", [-8e5, 300]), Math.exp(8e5 / (R * 300)), 1e-12);
    expectNear(call("poyntingFactor", [300, 1e8, 0, 1e-4], { textbook: true }), Math.exp(1e4 / (8.314 * 300)), 1e-12);
  });

  it("refuses a key whose reaction is unbalanced or whose data are missing", () => {
    expectRefusal(() => call("equilibriumConstant", [ammonia, [-1, -1, 2], 500]), "invalid-input", /not balanced in H/);
    expectRefusal(() => call("equilibriumConstant", [ammonia, [-1, 2], 500]), "invalid-input", /3 species but 2/);
    expectRefusal(
      () => call("troutonLatentHeat", [findComponent("CO2")]),
      "invalid-input",
      /No Tb is known for carbon dioxide/,
    );
  });
});

it("substitutes into Antoine's equation as the data table prints it", () => {
  const builtIn = { ...findComponent("benzene"), antoine: { A: 8.98523, B: 1184.24, C: -55.578 } };
  expect(named("vaporPressure").substitution({ component: builtIn, T: 350 })).toMatch(
    /^10\^.*3\.98523 - 1184\.24\/\(350 - 55\.578\).*bar/,
  );

  const antoineForm = { log: "ln", P: "kPa", T: "°C" };
  const own = {
    ...builtIn,
    antoineForm,
    antoine: antoineFromPrinted({ A: 13.7819, B: 2726.81, C: 217.572, ...antoineForm }),
  };
  expect(named("vaporPressure").substitution({ component: own, T: 353.15 })).toMatch(
    /exp.*13\.7819 - 2726\.81\/\(80 \+ 217\.572\).*kPa/,
  );
  expect(named("saturationTemperature").substitution({ component: own, P: 1e5 })).toMatch(
    /2726\.81}{13\.7819 - \\ln\(100\)} - 217\.572/,
  );
});
