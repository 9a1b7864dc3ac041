import { newtonStep, partialDerivatives } from "./newton.ts";
import { addScaled, largest, subtract, type Matrix, type Vector } from "./vectors.ts";

const TOLERANCE = 1e-12;
const MAX_ITERATIONS = 100;
const FREE_SUBSTITUTIONS = 3;
const SLOW_CONTRACTION = 0.3;
const MAX_NEWTON_STEP = 2;
const DIFFERENCE_STEPS = [2e-4, 4e-4];
const DAMPINGS = [0, ...Array.from({ length: 26 }, (_, power) => 1e-11 * 4 ** power)];

/** Differences in a dimensionless energy that are smaller than this are rounding. */
export const ENERGY_NOISE = 1e-14;

/** A point of a problem in which a short enough step along −`residual` always lowers `energy`. */
export interface DescentPoint {
  u: Vector;
  residual: Vector;
  energy: number;
}

export function isConverged({ residual }: DescentPoint): boolean {
  return largest(residual) < TOLERANCE;
}

/** Substitution, then Newton steps if need be. */
export function descend<Point extends DescentPoint>(
  evaluate: (u: Vector) => Point,
  start: Vector,
  isDone: (point: Point) => boolean,
): Point | undefined {
  return descendByNewton(evaluate, descendBySubstitution(evaluate, start, isDone), isDone);
}

/** Successive substitution, u ← u − residual, until `isDone`, or for as long as it goes downhill and converges quickly. */
export function descendBySubstitution<Point extends DescentPoint>(
  evaluate: (u: Vector) => Point,
  start: Vector,
  isDone: (point: Point) => boolean,
): Point {
  let point = evaluate(start);
  for (let iteration = 0; iteration < MAX_ITERATIONS && !isDone(point); iteration++) {
    const next = evaluate(subtract(point.u, point.residual));
    if (!isDownhill(next, point)) break;
    if (iteration >= FREE_SUBSTITUTIONS && largest(next.residual) > SLOW_CONTRACTION * largest(point.residual))
      return next;
    point = next;
  }
  return point;
}

/**
 * Newton steps, each damped until it goes downhill, so that they end neither on a saddle nor at a trivial solution.
 * Gives the point at which `isDone`, or undefined if none is reached.
 */
export function descendByNewton<Point extends DescentPoint>(
  evaluate: (u: Vector) => Point,
  start: Point,
  isDone: (point: Point) => boolean,
): Point | undefined {
  let point: Point | undefined = start;
  for (let iteration = 0; point && iteration < MAX_ITERATIONS; iteration++) {
    if (isDone(point)) return point;
    point = dampedStep(evaluate, point);
  }
  return undefined;
}

function dampedStep<Point extends DescentPoint>(evaluate: (u: Vector) => Point, point: Point): Point | undefined {
  // Near a critical point the least eigenvalue is about 1e-10, so the derivatives are extrapolated to beat that.
  const [fine, coarse] = DIFFERENCE_STEPS.map((step) => partialDerivatives((u) => evaluate(u).residual, point.u, step));
  const derivatives = fine.map((row, j) => addScaled(row, 1 / 3, subtract(row, coarse[j])));
  for (const damping of DAMPINGS) {
    if (!isPositiveDefinite(derivatives.map((row, j) => row.with(j, row[j] + damping)))) continue;
    const step = newtonStep(derivatives, point.residual, damping, MAX_NEWTON_STEP);
    const next = evaluate(addScaled(point.u, 1, step));
    if (isDownhill(next, point)) return next;
  }
  return undefined;
}

/** By the signs of the pivots, which holds for any symmetric matrix with its rows and columns rescaled, as these are. */
function isPositiveDefinite([first, ...rest]: Matrix): boolean {
  if (!first) return true;
  return first[0] > 0 && isPositiveDefinite(rest.map((row) => addScaled(row, -row[0] / first[0], first).slice(1)));
}

function isDownhill(next: DescentPoint, point: DescentPoint): boolean {
  return next.energy <= point.energy + ENERGY_NOISE * (1 + Math.abs(point.energy));
}
