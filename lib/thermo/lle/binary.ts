import { lnGammaAt } from "../activity/coefficients.ts";
import type { LnGamma } from "../activity/local-composition.ts";
import { requireActivityModel, type ActivityModel } from "../activity/model.ts";
import { findAllRoots } from "../numerics/find-all-roots.ts";
import { findRoot } from "../numerics/index.ts";
import { evenlySpaced, type Vector } from "../numerics/vectors.ts";
import { requirePositive } from "../validate.ts";

// Compositions are handled as u = ln(x1/x2), which resolves a trace of either component.
const SPINODAL_GRID = evenlySpaced(-14, 14, 141);
const NEARLY_PURE = 600;
const CURVATURE_STEP = 2e-5;
// Keeps rounding from splitting a liquid that is exactly at its consolute point.
const CURVATURE_NOISE = 1e-9;

/** The mole fractions of component 1 in two coexisting liquids. */
export interface MiscibilityGap {
  x1Lean: number;
  x1Rich: number;
}

/** A range of u over which one liquid is stable to small changes. */
type Branch = [from: number, to: number];

/** The two liquids into which a binary splits at T in K, or null if it mixes in all proportions. Of two gaps, the wider. */
export function miscibilityGap(model: ActivityModel, T: number): MiscibilityGap | null {
  const lnGamma = binaryLnGamma(model, T);
  const gaps = commonTangents(lnGamma, stableBranches(lnGamma));
  return gaps.toSorted((one, other) => other.x1Rich - other.x1Lean - (one.x1Rich - one.x1Lean))[0] ?? null;
}

/** Whether a binary has a miscibility gap at T in K, which is quicker to tell than where it lies. */
export function hasMiscibilityGap(model: ActivityModel, T: number): boolean {
  return stableBranches(binaryLnGamma(model, T)).length > 1;
}

function binaryLnGamma(model: ActivityModel, T: number): LnGamma {
  requireActivityModel(model, 2);
  requirePositive(T, "T");
  return lnGammaAt(model, T);
}

function compositionAt(u: number): Vector {
  const ratio = Math.exp(u);
  return [ratio / (1 + ratio), 1 / (1 + ratio)];
}

function lnActivity1(lnGamma: LnGamma, u: number): number {
  const x = compositionAt(u);
  return Math.log(x[0]) + lnGamma(x)[0];
}

/** The slope of ΔG/RT of mixing against x1. */
function gibbsSlope(lnGamma: LnGamma, u: number): number {
  const values = lnGamma(compositionAt(u));
  return u + values[0] - values[1];
}

function stableBranches(lnGamma: LnGamma): Branch[] {
  const curvature = (u: number): number =>
    (gibbsSlope(lnGamma, u + CURVATURE_STEP) - gibbsSlope(lnGamma, u - CURVATURE_STEP)) / (2 * CURVATURE_STEP) +
    CURVATURE_NOISE;
  const ends = [-NEARLY_PURE, ...findAllRoots(curvature, [-NEARLY_PURE, ...SPINODAL_GRID, NEARLY_PURE]), NEARLY_PURE];
  return ends.flatMap((from, i): Branch[] => (i % 2 === 0 ? [[from, ends[i + 1]]] : []));
}

/** The lower convex hull of ΔG: from each branch, the common tangent of least slope leads to the next that it touches. */
function commonTangents(lnGamma: LnGamma, [lean, ...richer]: Branch[]): MiscibilityGap[] {
  const [first] = richer
    .flatMap((rich, index) => commonTangent(lnGamma, lean, rich).map((tangent) => ({ ...tangent, index })))
    .toSorted((one, other) => one.slope - other.slope);
  return first ? [first.gap, ...commonTangents(lnGamma, richer.slice(first.index))] : [];
}

/** Points of equal slope on two branches share a tangent where their activities are equal too. Gives one or none. */
function commonTangent(lnGamma: LnGamma, lean: Branch, rich: Branch): { slope: number; gap: MiscibilityGap }[] {
  const slopeAt = (u: number): number => gibbsSlope(lnGamma, u);
  const touching = (branch: Branch, slope: number): number => findRoot((u) => slopeAt(u) - slope, ...branch);
  const mismatch = (slope: number): number =>
    lnActivity1(lnGamma, touching(lean, slope)) - lnActivity1(lnGamma, touching(rich, slope));
  const least = Math.max(slopeAt(lean[0]), slopeAt(rich[0]));
  const greatest = Math.min(slopeAt(lean[1]), slopeAt(rich[1]));
  if (least >= greatest || mismatch(least) * mismatch(greatest) > 0) return [];
  const slope = findRoot(mismatch, least, greatest);
  const [x1Lean, x1Rich] = [lean, rich].map((branch) => compositionAt(touching(branch, slope))[0]);
  return [{ slope, gap: { x1Lean, x1Rich } }];
}
