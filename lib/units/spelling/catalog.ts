import { DIMENSIONLESS, TEMPERATURE, type Dimension } from "../dimension.ts";

/** A unit that has a symbol of its own, such as kPa. */
export interface NamedUnit {
  symbol: string;
  dimension: Dimension;
  /** Its size in SI units. */
  scale: number;
  /** Where the zero of a temperature scale lies, in K. */
  offset?: number;
}

/** Each list is separated by spaces. */
export interface CatalogEntry extends NamedUnit {
  /** Other short spellings, which take the prefixes' symbols. */
  also?: string;
  /** Long names, which take the prefixes' names and a plural s. */
  names?: string;
  prefixes?: string;
  /** The symbol is read only in this case and as a whole word, since it hides in too many others. */
  strict?: boolean;
}

export const PREFIXES: Readonly<Record<string, { name: string; scale: number }>> = {
  G: { name: "giga", scale: 1e9 },
  M: { name: "mega", scale: 1e6 },
  k: { name: "kilo", scale: 1e3 },
  h: { name: "hecto", scale: 1e2 },
  d: { name: "deci", scale: 1e-1 },
  c: { name: "centi", scale: 1e-2 },
  m: { name: "milli", scale: 1e-3 },
  μ: { name: "micro", scale: 1e-6 },
  n: { name: "nano", scale: 1e-9 },
};

export const PRESSURE: Dimension = [1, -1, -2, 0, 0];
export const STANDARD_ATMOSPHERE = 101325;

const STANDARD_GRAVITY = 9.80665;
const POUND = 0.45359237;
const POUND_FORCE = POUND * STANDARD_GRAVITY;
const INCH = 0.0254;
const FOOT = 0.3048;
const PSI = POUND_FORCE / INCH ** 2;
const GALLON = 231 * INCH ** 3;
const BTU = 1055.05585262; // International Table, so that 1 Btu/lb is 2.326 kJ/kg
const RANKINE = 5 / 9;
const METER_OF_MERCURY = 13595.1 * STANDARD_GRAVITY;
const METER_OF_WATER = 1000 * STANDARD_GRAVITY;

type Row = [symbol: string, scale: number, details?: Omit<CatalogEntry, "symbol" | "scale" | "dimension">];

function unitsOf(dimension: Dimension, ...rows: Row[]): CatalogEntry[] {
  return rows.map(([symbol, scale, details]) => ({ symbol, scale, dimension, ...details }));
}

export const CATALOG: readonly CatalogEntry[] = [
  ...unitsOf(
    DIMENSIONLESS,
    ["%", 1e-2, { names: "percent pct" }],
    ["mol%", 1e-2],
    ["wt%", 1e-2],
    ["vol%", 1e-2],
    ["‰", 1e-3, { names: "permille" }],
    ["ppm", 1e-6, { also: "ppmv ppmw" }],
    ["ppb", 1e-9, { also: "ppbv ppbw" }],
  ),
  ...unitsOf(
    [1, 0, 0, 0, 0],
    ["g", 1e-3, { names: "gram gramme gm", prefixes: "M k m μ n" }],
    ["t", 1e3, { names: "tonne", strict: true }],
    ["lb", POUND, { also: "lbm lbs", names: "pound" }],
    ["oz", POUND / 16, { names: "ounce" }],
  ),
  ...unitsOf(
    [0, 1, 0, 0, 0],
    ["m", 1, { names: "meter metre", prefixes: "k d c m μ n" }],
    ["Å", 1e-10, { names: "angstrom" }],
    ["in", INCH, { names: "inch inches" }],
    ["ft", FOOT, { names: "foot feet" }],
  ),
  ...unitsOf(
    [0, 0, 1, 0, 0],
    ["s", 1, { names: "second sec", prefixes: "m" }],
    ["min", 60, { names: "minute min" }],
    ["h", 3600, { names: "hour hr" }],
    ["d", 86400, { names: "day", strict: true }],
    ["yr", 365.25 * 86400, { names: "year yr" }],
  ),
  ...unitsOf(
    TEMPERATURE,
    ["K", 1, { also: "°K", names: "kelvin", prefixes: "m" }],
    ["°C", 1, { also: "C oC", names: "celsius celcius centigrade", offset: 273.15 }],
    ["°F", RANKINE, { also: "F", names: "fahrenheit farenheit", offset: 459.67 * RANKINE }],
    ["°R", RANKINE, { also: "R Ra", names: "rankine" }],
  ),
  ...unitsOf(
    [0, 0, 0, 0, 1],
    ["mol", 1, { also: "mole mols moles gmol gmole gmols gmoles", names: "mole mol", prefixes: "M k m μ n" }],
    ["lbmol", 1e3 * POUND, { names: "lbmol lbmole" }],
  ),
  ...unitsOf(
    [0, 3, 0, 0, 0],
    ["L", 1e-3, { also: "l", names: "liter litre lit ltr", prefixes: "k d c m μ" }],
    ["cc", 1e-6, { also: "ccm" }],
    ["gal", GALLON, { names: "gallon gal" }],
    ["bbl", 42 * GALLON, { names: "barrel" }],
  ),
  ...unitsOf(
    [1, 1, -2, 0, 0],
    ["N", 1, { names: "newton", prefixes: "M k m" }],
    ["dyn", 1e-5, { names: "dyne" }],
    ["kgf", STANDARD_GRAVITY],
    ["lbf", POUND_FORCE],
  ),
  ...unitsOf(
    PRESSURE,
    ["Pa", 1, { names: "pascal", prefixes: "G M k h m μ" }],
    ["bar", 1e5, { also: "bars bara", names: "bar", prefixes: "k m μ" }],
    ["atm", STANDARD_ATMOSPHERE, { names: "atmosphere atm" }],
    ["at", 1e4 * STANDARD_GRAVITY, { strict: true }],
    ["Torr", STANDARD_ATMOSPHERE / 760, { names: "torr", prefixes: "m" }],
    ["psi", PSI, { prefixes: "k" }],
    ["psia", PSI],
    ["ksi", 1e3 * PSI],
    ["psf", POUND_FORCE / FOOT ** 2],
    ["mmHg", 1e-3 * METER_OF_MERCURY],
    ["cmHg", 1e-2 * METER_OF_MERCURY],
    ["inHg", INCH * METER_OF_MERCURY],
    ["mmH₂O", 1e-3 * METER_OF_WATER, { also: "mmWC" }],
    ["cmH₂O", 1e-2 * METER_OF_WATER, { also: "cmWC" }],
    ["mH₂O", METER_OF_WATER, { also: "mWC" }],
    ["inH₂O", INCH * METER_OF_WATER, { also: "inWC" }],
    ["ftH₂O", FOOT * METER_OF_WATER, { also: "ftWC" }],
  ),
  ...unitsOf(
    [1, 2, -2, 0, 0],
    ["J", 1, { names: "joule", prefixes: "G M k m μ" }],
    ["cal", 4.184, { also: "cals", names: "calorie", prefixes: "G M k" }],
    ["Btu", BTU, { also: "Btus", prefixes: "k" }],
    ["MMBtu", 1e6 * BTU],
    ["erg", 1e-7, { names: "erg" }],
    ["Wh", 3600, { also: "Whr", prefixes: "G M k" }],
    ["eV", 1.602176634e-19],
  ),
  ...unitsOf(
    [1, 2, -3, 0, 0],
    ["W", 1, { names: "watt", prefixes: "G M k m" }],
    ["hp", 550 * FOOT * POUND_FORCE, { names: "horsepower" }],
  ),
  ...unitsOf(
    [0, -3, 0, 0, 1],
    ["M", 1e3, { names: "molar", strict: true }],
    ["mM", 1, { names: "millimolar", strict: true }],
    ["μM", 1e-3, { names: "micromolar", strict: true }],
  ),
  ...unitsOf([1, 0, 0, 0, -1], ["Da", 1e-3, { names: "dalton amu", strict: true }]),
  ...unitsOf([-1, 0, 0, 0, 1], ["molal", 1]),
  ...unitsOf([0, 3, -1, 0, 0], ["gpm", GALLON / 60], ["cfm", FOOT ** 3 / 60]),
  ...unitsOf([1, -1, -1, 0, 0], ["cP", 1e-3, { names: "centipoise", strict: true }]),
];

/** What a symbol means when it stands alone and its usual meaning has the wrong dimension: Cp = 3.5 R, or 0.1 m NaCl. */
export const LONE_MEANINGS: ReadonlyMap<string, NamedUnit> = new Map([
  ["R", { symbol: "R", dimension: [1, 2, -2, -1, -1], scale: 8.31446261815324 }],
  ["m", { symbol: "molal", dimension: [-1, 0, 0, 0, 1], scale: 1 }],
]);
