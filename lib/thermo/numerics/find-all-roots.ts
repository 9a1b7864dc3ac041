import { findRoot } from "./find-root.ts";
import type { Vector } from "./vectors.ts";

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
const GOLDEN_STEPS = 35;

/**
 * Every point where a smooth `f` changes sign over the ascending `grid`. Wherever the samples dip toward zero, the dip is
 * searched too, so that two roots closer together than the grid are found.
 */
export function findAllRoots(f: (x: number) => number, grid: Vector): number[] {
  const values = grid.map((x) => f(x));
  const roots: number[] = [];
  for (let i = 1; i < grid.length; i++) {
    const side = values[i] > 0 ? 1 : -1;
    if (values[i - 1] > 0 !== values[i] > 0) {
      roots.push(findRoot(f, grid[i - 1], grid[i]));
    } else if (side * values[i] < side * values[i - 1] && side * values[i] <= side * values[i + 1]) {
      const dip = findMinimum((at) => side * f(at), grid[i - 1], grid[i + 1]);
      if (side * f(dip) < 0) roots.push(findRoot(f, grid[i - 1], dip), findRoot(f, dip, grid[i + 1]));
    }
  }
  return roots;
}

/** Golden-section search. */
function findMinimum(f: (x: number) => number, from: number, to: number): number {
  let [near, far] = [from, to];
  let best = near + GOLDEN_RATIO * (far - near);
  let fBest = f(best);
  for (let step = 0; step < GOLDEN_STEPS; step++) {
    const trial = near + GOLDEN_RATIO * (best - near);
    const fTrial = f(trial);
    if (fTrial < fBest) [far, best, fBest] = [best, trial, fTrial];
    else [near, far] = [far, trial];
  }
  return best;
}
