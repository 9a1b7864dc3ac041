import type { Matrix, Vector } from "../numerics/vectors.ts";

/** A sum of multiples of the original rows, scaled so that `nu[pivot]` is 1; no other row has an entry there. */
export interface TableauRow {
  pivot: number;
  nu: Vector;
  /** How much of each original row it holds. */
  multiples: Vector;
}

// A difference this small beside its terms is the rounding of coefficients such as 1/3.
const CANCELLATION = 1e-11;
// Tighter for amounts, where a slight excess of one reactant matters, but above the rounding of a reduced row.
const SUM_CANCELLATION = 1e-13;

function subtractMultiple(from: Vector, factor: number, other: Vector): number[] {
  return from.map((entry, i) => {
    const difference = entry - factor * other[i];
    return Math.abs(difference) <= CANCELLATION * Math.abs(entry) ? 0 : difference;
  });
}

/** The same rows, recombined so that `chosen` alone has an entry in `column`. */
export function pivotOn(rows: readonly TableauRow[], chosen: TableauRow, column: number): TableauRow[] {
  const scale = (entries: Vector): number[] => entries.map((entry) => entry / chosen.nu[column]);
  const unit = { pivot: column, nu: scale(chosen.nu), multiples: scale(chosen.multiples) };
  return rows.map((row) => {
    if (row === chosen) return unit;
    return {
      pivot: row.pivot,
      nu: subtractMultiple(row.nu, row.nu[column], unit.nu),
      multiples: subtractMultiple(row.multiples, row.nu[column], unit.multiples),
    };
  });
}

/**
 * Reduced row echelon form, with pivots taken as early in the list of `columns` as they can be.
 * A row that depends on the others is dropped, so the length of the result is the rank.
 */
export function reduceRows(matrix: Matrix, columns: Iterable<number>): TableauRow[] {
  let rows: TableauRow[] = matrix.map((nu, j) => ({ pivot: -1, nu, multiples: matrix.map((_, k) => Number(j === k)) }));
  for (const column of columns) {
    const candidates = rows.filter((row) => row.pivot < 0 && row.nu[column] !== 0);
    if (candidates.length === 0) continue;
    const largest = candidates.reduce((a, b) => (Math.abs(b.nu[column]) > Math.abs(a.nu[column]) ? b : a));
    rows = pivotOn(rows, largest, column);
  }
  return rows.filter((row) => row.pivot >= 0);
}

/** A basis of the vectors at right angles to every row: one for each of the `width` columns that is not a pivot. */
export function nullSpace(rows: readonly TableauRow[], width: number): number[][] {
  const columns = Array.from({ length: width }, (_, column) => column);
  const free = columns.filter((column) => rows.every((row) => row.pivot !== column));
  return free.map((column) => {
    const vector = columns.map((other) => Number(other === column));
    for (const row of rows) vector[row.pivot] = 0 - row.nu[column];
    return vector;
  });
}

/** The indices of `values`, from that of the least to that of the greatest. */
export function ascendingOrder(values: Vector): number[] {
  return [...values.keys()].sort((i, j) => Number(values[i] > values[j]) - Number(values[i] < values[j]));
}

/**
 * A sum in which terms that cancel but for rounding cancel exactly. A feed of 0.1 and 0.3 is then in the ratio 1:3,
 * and a trace that stands beside it is kept.
 */
export function cancellingSum(terms: Vector): number {
  const largestFirst = terms.toSorted((a, b) => Math.abs(b) - Math.abs(a));
  let total = 0;
  let magnitude = 0;
  for (const term of largestFirst) {
    total += term;
    magnitude += Math.abs(term);
    if (Math.abs(total) <= SUM_CANCELLATION * magnitude) total = magnitude = 0;
  }
  return total;
}
