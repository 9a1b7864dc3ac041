import { addScaled, largest, subtract, type Matrix, type Vector } from "./vectors.ts";

const DIFFERENCE_STEP = 1e-5;
const ROUNDING = 1e-14;
const MAX_ITERATIONS = 25;

/** Central-difference derivatives of `f`, a row for each unknown. The unknowns should be of order 1, as logarithms are. */
export function partialDerivatives(f: (u: Vector) => Vector, u: Vector, step = DIFFERENCE_STEP): number[][] {
  return u.map((value, j) => {
    const rise = subtract(f(u.with(j, value + step)), f(u.with(j, value - step)));
    return rise.map((change) => change / (2 * step));
  });
}

/**
 * The step that solves (J + damping·I) step = −residual, with J given as by `partialDerivatives`, shortened if need be
 * to change no unknown by more than `limit`. A singular J gives NaN.
 */
export function newtonStep(derivatives: Matrix, residual: Vector, damping: number, limit: number): number[] {
  const rows = residual.map((value, i) => [...derivatives.map((by, j) => by[i] + (i === j ? damping : 0)), -value]);
  const step = eliminate(rows);
  const scale = Math.min(1, limit / largest(step));
  return step.map((change) => change * scale);
}

/** Gauss–Jordan elimination with pivoting. On systems this small, a matrix library's objects cost more than the sums. */
function eliminate(rows: number[][]): number[] {
  const size = rows.length;
  for (let k = 0; k < size; k++) {
    for (let i = k + 1; i < size; i++) {
      if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) [rows[i], rows[k]] = [rows[k], rows[i]];
    }
    for (let i = 0; i < size; i++) {
      const factor = i === k ? 0 : rows[i][k] / rows[k][k];
      for (let j = k; j <= size; j++) rows[i][j] -= factor * rows[k][j];
    }
  }
  return rows.map((row, i) => row[size] / row[i]);
}

/** A root of `f` near `start` by Newton's method, or undefined. Callers have other starts to fall back on. */
export function solveSystem(f: (u: Vector) => Vector, start: Vector): Vector | undefined {
  let u = start;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const residual = f(u);
    if (largest(residual) < ROUNDING) return u;
    const step = newtonStep(partialDerivatives(f, u), residual, 0, 1);
    if (!Number.isFinite(largest(step))) return undefined;
    u = addScaled(u, 1, step);
    if (largest(step) < 1e-8 && largest(residual) < 1e-7) return u;
  }
  return undefined;
}
