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
  return grid.slice(1).flatMap((x, before) => {
    const [left, middle, right] = values.slice(before, before + 3);
    if (left > 0 !== middle > 0) return [findRoot(f, grid[before], x)];
    const side = middle > 0 ? 1 : -1;
    if (!(side * middle < side * left && side * middle <= side * right)) return [];
    const dip = findMinimum((at) => side * f(at), grid[before], grid[before + 2]);
    return side * f(dip) < 0 ? [findRoot(f, grid[before], dip), findRoot(f, dip, grid[before + 2])] : [];
  });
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
