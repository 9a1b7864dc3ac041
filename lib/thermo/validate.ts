import { ThermoError } from "./errors.ts";

/** The most components that a mixture may have. */
export const MAX_COMPONENTS = 100;

const COMPOSITION_TOLERANCE = 1e-6;

function refuse(name: string, requirement: string, found: unknown): never {
  throw new ThermoError("invalid-input", `${name} must ${requirement}, not ${String(found)}.`);
}

export function requireFinite(value: number, name: string): void {
  if (!Number.isFinite(value)) refuse(name, "be a finite number", value);
}

export function requirePositive(value: number, name: string): void {
  if (!(Number.isFinite(value) && value > 0)) refuse(name, "be a positive number", value);
}

export function requireNonNegative(value: number, name: string): void {
  if (!(Number.isFinite(value) && value >= 0)) refuse(name, "be zero or a positive number", value);
}

export function requireFraction(value: number, name: string): void {
  if (!(Number.isFinite(value) && value >= 0 && value <= 1)) refuse(name, "lie between 0 and 1", value);
}

export function requireNotEmpty(list: readonly unknown[], name: string): void {
  if (list.length === 0) throw new ThermoError("invalid-input", `${name} must not be empty.`);
}

/** Mole fractions: none negative, summing to 1 within 1e-6, and `count` of them where that is given. */
export function requireComposition(fractions: readonly number[], name: string, count = fractions.length): void {
  if (fractions.length !== count) refuse(name, `have ${count} mole fractions, one a component`, fractions.length);
  if (count > MAX_COMPONENTS) refuse(name, `have at most ${MAX_COMPONENTS} mole fractions`, count);
  let total = 0;
  for (let i = 0; i < count; i++) {
    if (!(Number.isFinite(fractions[i]) && fractions[i] >= 0)) refuse(name, "hold mole fractions", fractions[i]);
    total += fractions[i];
  }
  if (Math.abs(total - 1) > COMPOSITION_TOLERANCE) refuse(name, "sum to 1", total);
}

/** Lists that pair up entry by entry, by name: `requireSameLength({ x, y })`. */
export function requireSameLength(lists: Readonly<Record<string, readonly unknown[]>>): void {
  const lengths = Object.values(lists).map((list) => list.length);
  if (lengths.some((length) => length !== lengths[0])) {
    refuse(Object.keys(lists).join(" and "), "have the same length", lengths.join(" and "));
  }
}

export function requireSquareMatrix(matrix: readonly (readonly number[])[], name: string, size: number): void {
  if (matrix.length !== size) refuse(name, `have ${size} rows`, matrix.length);
  for (const row of matrix) {
    if (row.length !== size) refuse(name, `have ${size} entries in each row`, row.length);
    for (const entry of row) if (!Number.isFinite(entry)) refuse(name, "hold finite numbers", entry);
  }
}
