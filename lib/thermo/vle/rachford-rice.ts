import { ThermoError } from "../errors.ts";
import type { Vector } from "../numerics/index.ts";
import { requireComposition, requireNonNegative } from "../validate.ts";

const MAX_ITERATIONS = 200;

/** A single phase has the feed's composition, and null for the phase that is absent. */
export type FlashResult =
  | { phase: "two-phase"; vaporFraction: number; x: number[]; y: number[] }
  | { phase: "liquid"; vaporFraction: 0; x: number[]; y: null }
  | { phase: "vapor"; vaporFraction: 1; x: null; y: number[] };

/** A feed shared between two phases. Where a phase's fraction is zero, its composition is that of its first trace. */
export interface Split {
  vaporFraction: number;
  x: number[];
  y: number[];
}

export function singlePhase(phase: "liquid" | "vapor", z: Vector): FlashResult {
  return phase === "liquid"
    ? { phase, vaporFraction: 0, x: [...z], y: null }
    : { phase, vaporFraction: 1, x: null, y: [...z] };
}

/** The flash of a feed at fixed K-values, any of which may be zero. Traces keep their relative precision. */
export function rachfordRice({ z, K }: { z: Vector; K: Vector }): FlashResult {
  requireComposition(z, "z", K.length);
  for (const value of K) requireNonNegative(value, "Every K");
  return flashResult(z, splitFeed(z, K));
}

export function flashResult(z: Vector, { vaporFraction, x, y }: Split): FlashResult {
  if (vaporFraction === 0) return singlePhase("liquid", z);
  return vaporFraction === 1 ? singlePhase("vapor", z) : { phase: "two-phase", vaporFraction, x, y };
}

/** Solves for whichever phase is the smaller, since 1 − V would lose the digits of a trace of liquid. */
export function splitFeed(z: Vector, K: Vector): Split {
  let imbalanceAtHalf = 0;
  for (let i = 0; i < z.length; i++) imbalanceAtHalf += (z[i] * (K[i] - 1)) / (K[i] + 1);
  const isMostlyVapor = imbalanceAtHalf > 0;
  const minor = minorFraction(z, K, isMostlyVapor);
  return isMostlyVapor ? splitAt(z, K, 1 - minor, minor) : splitAt(z, K, minor);
}

/** The compositions, each scaled to sum to 1, that the mole balances give at the fractions V and L. */
export function splitAt(z: Vector, K: Vector, V: number, L = 1 - V): Split {
  const x = new Array<number>(z.length);
  const y = new Array<number>(z.length);
  let sumX = 0;
  let sumY = 0;
  for (let i = 0; i < z.length; i++) {
    x[i] = z[i] === 0 ? 0 : z[i] / (L + V * K[i]);
    y[i] = K[i] * x[i];
    sumX += x[i];
    sumY += y[i];
  }
  for (let i = 0; i < z.length; i++) {
    x[i] /= sumX;
    y[i] /= sumY;
  }
  return { vaporFraction: V, x, y };
}

/**
 * The root s in [0, ½] of Σ z rise/(base + s rise). Multiplied by the distance to its nearest pole the sum is concave
 * (Nichita and Leibovici, Fluid Phase Equilib. 353, 38, 2013), so Newton's method descends from ½ without overshooting.
 */
function minorFraction(z: Vector, K: Vector, isLiquid: boolean): number {
  let atZero = 0;
  let pole = Infinity;
  for (let i = 0; i < z.length; i++) {
    if (z[i] === 0) continue;
    const relativeRise = isLiquid ? (1 - K[i]) / K[i] : K[i] - 1;
    atZero += z[i] * relativeRise;
    if (relativeRise * pole > 1) pole = 1 / relativeRise;
  }
  if (!(atZero > 0)) return 0;

  let s = 0.5;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    let imbalance = 0;
    let magnitude = 0;
    let slope = 0;
    for (let i = 0; i < z.length; i++) {
      const base = isLiquid ? K[i] : 1;
      const rise = isLiquid ? 1 - K[i] : K[i] - 1;
      const share = 1 / (base + s * rise);
      const term = z[i] * rise * share;
      imbalance += term;
      magnitude += Math.abs(term);
      slope += term * (base - pole * rise) * share;
    }
    const step = ((s + pole) * imbalance) / slope;
    // Only rounding can carry a step to zero or beyond, when the root is far smaller than s.
    s = Math.max(s - step, 1e-10 * s);
    if (Math.abs(step) < 1e-9 * s || Math.abs(imbalance) < 4 * Number.EPSILON * magnitude) return s;
  }
  throw new ThermoError("not-converged", "The Rachford–Rice equation did not converge.");
}
