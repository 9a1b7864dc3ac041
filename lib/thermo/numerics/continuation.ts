import { addScaled, subtract, type Vector } from "./vectors.ts";

const MAX_ATTEMPTS = 1000;
const SMALLEST_RELATIVE_STEP = 1e-7;

export interface PathPoint {
  s: number;
  u: Vector;
}

/**
 * Follows the solution `start` at s = 0 toward s = 1, halving the step wherever `solveAt` fails from the extrapolated
 * guess. The last point has s < 1 if the solution ends on the way.
 */
export function followSolution(
  start: Vector,
  solveAt: (s: number, guess: Vector, last: PathPoint) => Vector | undefined,
  maxStep: number,
): PathPoint[] {
  let last: PathPoint = { s: 0, u: start };
  let slope = start.map(() => 0);
  let step = maxStep;
  const path = [last];
  for (let attempt = 0; attempt < MAX_ATTEMPTS && last.s < 1; attempt++) {
    if (step < SMALLEST_RELATIVE_STEP * Math.max(last.s, SMALLEST_RELATIVE_STEP)) break;
    const s = last.s + step > 1 - Number.EPSILON * MAX_ATTEMPTS ? 1 : last.s + step;
    const taken = s - last.s;
    const u = solveAt(s, addScaled(last.u, taken, slope), last);
    step = u ? Math.min(maxStep, 1.5 * taken) : taken / 2;
    if (!u) continue;
    slope = subtract(u, last.u).map((change) => change / taken);
    last = { s, u };
    path.push(last);
  }
  return path;
}
