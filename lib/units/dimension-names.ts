import { divideDimensions, raiseDimension, sameDimension, type Dimension } from "./dimension.ts";
import { layOutUnit, type UnitStyle } from "./spelling/print.ts";
import { parseUnit } from "./unit.ts";

const FAMILIAR: readonly [siUnit: string, description?: string][] = [
  ["1", "a pure number"],
  ["K", "a temperature"],
  ["Pa", "a pressure"],
  ["mol", "an amount of substance"],
  ["kg", "a mass"],
  ["s", "a time"],
  ["m", "a length"],
  ["m2", "an area"],
  ["m3", "a volume"],
  ["N", "a force"],
  ["W", "a power"],
  ["J", "an energy"],
  ["J/mol", "a molar energy"],
  ["J/kg", "an energy per mass"],
  ["J/K", "an entropy or heat capacity"],
  ["J/(mol K)", "a molar entropy or heat capacity"],
  ["J/(kg K)", "an entropy or heat capacity per mass"],
  ["m3/mol", "a molar volume"],
  ["m3/kg", "a volume per mass"],
  ["kg/m3", "a density"],
  ["mol/m3", "a molar concentration"],
  ["mol/kg", "a molality"],
  ["kg/mol", "a molar mass"],
  ["mol/s", "a molar flow rate"],
  ["kg/s", "a mass flow rate"],
  ["m3/s", "a volumetric flow rate"],
  ["m/s", "a speed"],
  ["N/m"],
  ["W/K"],
  ["Pa s"],
  ["Pa m6 K^0.5/mol2"],
  ["Pa m6/mol2"],
];

const BASE_SYMBOLS = ["kg", "m", "s", "K", "mol"];
const ASCII: UnitStyle = { times: " ", raise: (symbol, power) => symbol + (power.includes(".") ? "^" : "") + power };

function findFamiliar(dimension: Dimension): (typeof FAMILIAR)[number] | undefined {
  return FAMILIAR.find(([siUnit]) => sameDimension(parseUnit(siUnit).dimension, dimension));
}

/** "a pressure", or "a quantity in K/Pa" for a dimension with no common name. */
export function describeDimension(dimension: Dimension): string {
  return findFamiliar(dimension)?.[1] ?? `a quantity in ${siUnitOf(dimension)}`;
}

/** A conventional SI spelling that `parseUnit` reads back. */
export function siUnitOf(dimension: Dimension): string {
  const familiar = findFamiliar(dimension);
  if (familiar) return familiar[0];
  const spellings = ["kg", "Pa", "J"].map((symbol) => spellWith(symbol, dimension));
  return spellings.reduce((shortest, spelling) => (spelling.length < shortest.length ? spelling : shortest));
}

/** Lets one unit carry all of the mass, and base units the rest. */
function spellWith(symbol: string, dimension: Dimension): string {
  const [mass] = dimension;
  const rest = divideDimensions(dimension, raiseDimension(parseUnit(symbol).dimension, mass));
  const symbols = [{ symbol, power: mass }, ...rest.map((power, base) => ({ symbol: BASE_SYMBOLS[base], power }))];
  const present = symbols.filter(({ power }) => Math.abs(power) > 1e-3);
  // The mole goes first, as in J/(mol K); "kg mol" would read as a kilomole.
  present.sort((a, b) => Number(b.symbol === "mol") - Number(a.symbol === "mol"));
  return layOutUnit(present, ASCII);
}
