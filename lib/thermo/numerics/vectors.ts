export type Vector = readonly number[];
export type Matrix = readonly Vector[];

export function sum(values: Vector): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** Amounts scaled to sum to 1. */
export function normalize(amounts: Vector): number[] {
  const total = sum(amounts);
  return amounts.map((amount) => amount / total);
}

/** The largest absolute difference between matching entries. */
export function distance(a: Vector, b: Vector): number {
  let largest = 0;
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(a[i] - b[i]));
  return largest;
}

/** `count` evenly spaced values from `first` to `last`, both included. */
export function evenlySpaced(first: number, last: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => (i === count - 1 ? last : first + ((last - first) * i) / (count - 1)));
}

/** The largest absolute entry. */
export function largest(values: Vector): number {
  let size = 0;
  for (let i = 0; i < values.length; i++) size = Math.max(size, Math.abs(values[i]));
  return size;
}

/** a + factor·b */
export function addScaled(a: Vector, factor: number, b: Vector): number[] {
  const result = new Array<number>(a.length);
  for (let i = 0; i < a.length; i++) result[i] = a[i] + factor * b[i];
  return result;
}

export function subtract(a: Vector, b: Vector): number[] {
  return addScaled(a, -1, b);
}

export function exponentials(values: Vector): number[] {
  const result = new Array<number>(values.length);
  for (let i = 0; i < values.length; i++) result[i] = Math.exp(values[i]);
  return result;
}

export function zeros(count: number): number[] {
  const result = new Array<number>(count);
  for (let i = 0; i < count; i++) result[i] = 0;
  return result;
}

export function squareMatrix(size: number, entry: (i: number, j: number) => number): number[][] {
  const rows = new Array<number[]>(size);
  for (let i = 0; i < size; i++) {
    rows[i] = new Array<number>(size);
    for (let j = 0; j < size; j++) rows[i][j] = entry(i, j);
  }
  return rows;
}
