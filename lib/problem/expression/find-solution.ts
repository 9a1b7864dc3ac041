import { findRoot } from "../../thermo/index.ts";
import { EvaluationError } from "./errors.ts";

const SCAN_INTERVALS = 40;
// An end of the range is often singular (an extent that uses up a reactant), so it is approached but not touched.
const END_MARGIN = 1e-13;
// A sign change across a pole leaves a residual larger than those beside it; across a root, a far smaller one.
const ROOT_RESIDUAL_SHARE = 1e-3;

/** Where `residual` is zero between `low` and `high`. With several roots, which one is not defined. */
export function findSolution(residual: (x: number) => number, low: number, high: number): number {
  const root = rootBetween(residual, low, high) ?? scanForRoot(residual, low, high);
  if (root === null) throw new EvaluationError("has no solution between its bounds");
  return root;
}

function scanForRoot(residual: (x: number) => number, low: number, high: number): number | null {
  const width = (high - low) / SCAN_INTERVALS;
  for (let i = 0; i < SCAN_INTERVALS; i++) {
    const root = rootBetween(residual, low + i * width, low + (i + 1) * width);
    if (root !== null) return root;
  }
  return null;
}

function rootBetween(residual: (x: number) => number, low: number, high: number): number | null {
  const a = definedEnd(residual, low, high);
  const b = definedEnd(residual, high, low);
  if (!(Math.sign(a.value) * Math.sign(b.value) <= 0)) return null;
  const root = findRoot(residual, a.at, b.at);
  const beside = Math.abs(residual(root + (root - low < high - root ? high - root : low - root) / SCAN_INTERVALS));
  return Math.abs(residual(root)) <= ROOT_RESIDUAL_SHARE * beside ? root : null;
}

function definedEnd(residual: (x: number) => number, end: number, other: number): { at: number; value: number } {
  const value = residual(end);
  if (!Number.isNaN(value)) return { at: end, value };
  const at = end + END_MARGIN * (other - end);
  return { at, value: residual(at) };
}
