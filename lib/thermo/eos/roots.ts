import { ThermoError } from "../errors.ts";
import type { CubicEquation } from "./equations.ts";

const MAX_POLISHING_STEPS = 4;

/**
 * The one or three roots with V > b, ascending, each as the free volume W = Z − B, for A = aP/(RT)² and B = bP/(RT).
 * In W the physical roots are simply the positive ones, and ln(Z − B) loses no digits in a dense liquid.
 */
export function freeVolumeRoots({ epsilon, sigma }: CubicEquation, A: number, B: number): number[] {
  const linear = (2 + epsilon + sigma) * B;
  const product = (1 + epsilon) * (1 + sigma) * B * B;
  const c2 = linear - 1;
  const c1 = A + product - linear;
  const first = polish(largestRealRoot(c2, c1, -product), c2, c1, -product);
  if (!(first > 0 && product > 0)) {
    throw new ThermoError("out-of-range", `The cubic cannot be solved at so extreme a state (A = ${A}, B = ${B}).`);
  }

  // The closed form cannot resolve roots of 1e-10 beside one of 1, so the other two come from Vieta's formulas,
  // by whichever of them does not cancel.
  const pairProduct = product / first;
  const pairSum = first * first > pairProduct ? (c1 - pairProduct) / first : -c2 - first;
  const discriminant = pairSum * pairSum - 4 * pairProduct;
  if (discriminant < 0 || pairSum <= 0) return [first];
  const upper = (pairSum + Math.sqrt(discriminant)) / 2;
  const lower = pairProduct / upper;
  return upper <= first ? [lower, upper, first] : [Math.min(first, lower), Math.max(first, lower), upper];
}

/** Of x³ + c2 x² + c1 x + c0, by the formulas of Viète and Cardano. */
function largestRealRoot(c2: number, c1: number, c0: number): number {
  const shift = c2 / 3;
  const q = shift * shift - c1 / 3;
  const r = shift * (shift * shift - c1 / 2) + c0 / 2;
  const excess = r * r - q * q * q;
  if (excess < 0) {
    const rootQ = Math.sqrt(q);
    const cosine = Math.max(-1, Math.min(1, -r / (q * rootQ)));
    return 2 * rootQ * Math.cos(Math.acos(cosine) / 3) - shift;
  }
  const term = -Math.sign(r) * Math.cbrt(Math.abs(r) + Math.sqrt(excess));
  return (term === 0 ? 0 : term + q / term) - shift;
}

/** Newton steps for as long as they help, which at a multiple root is not at all. */
function polish(estimate: number, c2: number, c1: number, c0: number): number {
  let root = estimate;
  let residual = ((root + c2) * root + c1) * root + c0;
  for (let step = 0; step < MAX_POLISHING_STEPS; step++) {
    const next = root - residual / ((3 * root + 2 * c2) * root + c1);
    const nextResidual = ((next + c2) * next + c1) * next + c0;
    if (!(Math.abs(nextResidual) < Math.abs(residual))) break;
    root = next;
    residual = nextResidual;
  }
  return root;
}
