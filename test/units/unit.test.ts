import fc from "fast-check";
import { expect, test } from "vitest";
import {
  describeDimension,
  fromSI,
  parseUnit,
  sameDimension,
  siUnitOf,
  toSI,
  UnitError,
  unitToTex,
  unitToText,
} from "../../lib/units/index.ts";
import { CATALOG } from "../../lib/units/spelling/catalog.ts";
import { expectClose, expectToRender } from "./expectations.ts";

test.each([
  ["", [0, 0, 0, 0, 0], 1],
  ["1", [0, 0, 0, 0, 0], 1],
  ["ppm", [0, 0, 0, 0, 0], 1e-6],
  ["1/°F", [0, 0, 0, -1, 0], 1.8],
  ["K/Pa", [-1, 1, 2, 1, 0], 1],
  ["KPa", [1, -1, -2, 0, 0], 1e3],
  ["mPa", [1, -1, -2, 0, 0], 1e-3],
  ["psi", [1, -1, -2, 0, 0], 6894.757293],
  ["g/cm3", [1, -3, 0, 0, 0], 1000],
  ["g mol-1", [1, 0, 0, 0, -1], 1e-3],
  ["kmol/h", [0, 0, -1, 0, 1], 1 / 3.6],
  ["J/mol K", [1, 2, -2, -1, -1], 1],
  ["Btu/(lb F)", [0, 2, -2, -1, 0], 4186.8],
  ["bar cm6 K0.5/mol2", [1, 5, -2, 0.5, -2], 1e-7],
])("parses %j", (text, dimension, scale) => {
  const unit = parseUnit(text);
  expect(unit).toMatchObject({ dimension, offset: 0 });
  expectClose(unit.scale, scale, 1e-9);
});

test.each([
  ["furlong", /“furlong” is not a known unit/],
  ["J/(mol K", /never closed/],
  ["J/", /ends at a slash/],
  ["m^0", /cannot be the power/],
  ["mw", /MW or mW/],
  ["GPa30 GPa30", /too large/],
  ["mj ".repeat(20), /too many parts/],
  ["m".repeat(201), /at most 200/],
])("refuses %s", (text, cause) => {
  expect(() => parseUnit(text)).toThrow(UnitError);
  expect(() => parseUnit(text)).toThrow(cause);
});

test.each([
  [212, "°F", false, 373.15],
  [-40, "°C", false, 233.15],
  [9, "°F", true, 5],
  [1, "barg", false, 201325],
  [2, "J/°C", false, 2],
])("converts %d %s both ways", (value, text, difference, si) => {
  expectClose(toSI(value, parseUnit(text), difference), si, 1e-14);
  expectClose(fromSI(si, parseUnit(text), difference), value, 1e-14);
});

test.each([
  ["1", "", ""],
  ["cm3/mol", "cm³/mol", "\\mathrm{cm^{3}/mol}"],
  ["J K-1 mol-1", "J/(K·mol)", "\\mathrm{J/(K\\,mol)}"],
  ["1/K", "K⁻¹", "\\mathrm{K^{-1}}"],
  ["Pa K0.5", "Pa·K^0.5", "\\mathrm{Pa\\,K^{0.5}}"],
  ["kPa gauge", "kPa(g)", "\\mathrm{kPa(g)}"],
])("prints %s", (written, text, tex) => {
  expect([unitToText(parseUnit(written)), unitToTex(parseUnit(written))]).toEqual([text, tex]);
});

test("every symbol means what the catalog says, renders, and reads back as printed", () => {
  for (const { symbol, scale, dimension, prefixes } of CATALOG) {
    expect(parseUnit(symbol).dimension, symbol).toEqual(dimension);
    expectClose(parseUnit(symbol).scale, scale, 1e-14);
    for (const prefix of ["", ...(prefixes?.split(" ") ?? [])]) {
      const unit = parseUnit(`${prefix}${symbol}^2/s`);
      expectToRender(unitToTex(unit));
      expect(unitToText(unit)).toBe(`${prefix}${symbol}²/s`);
      expect(parseUnit(unitToText(unit)).scale).toBe(unit.scale);
    }
  }
});

test.each([
  ["atm", "a pressure", "Pa"],
  ["L bar/mol", "a molar energy", "J/mol"],
  ["%", "a pure number", "1"],
  ["°C/bar", "a quantity in K/Pa", "K/Pa"],
  ["L2/mol2", "a quantity in m6/mol2", "m6/mol2"],
])("describes %s", (text, description, siUnit) => {
  const { dimension } = parseUnit(text);
  expect([describeDimension(dimension), siUnitOf(dimension)]).toEqual([description, siUnit]);
});

test("the SI unit of any dimension reads back", () => {
  const exponent = fc.integer({ min: -8, max: 8 }).map((halves) => halves / 2);
  const readsBack = fc.property(fc.tuple(exponent, exponent, exponent, exponent, exponent), (dimension) => {
    const unit = parseUnit(siUnitOf(dimension));
    expect(sameDimension(unit.dimension, dimension)).toBe(true);
    expect(unit.scale).toBe(1);
  });
  fc.assert(readsBack, { seed: 1, numRuns: 3000 });
});
