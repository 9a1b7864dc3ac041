import { lnGammaAt } from "../activity/coefficients.ts";
import { requireActivityModel, type ActivityModel } from "../activity/model.ts";
import { findAllRoots } from "../numerics/find-all-roots.ts";
import { differentiate, findRoot } from "../numerics/index.ts";
import { evenlySpaced } from "../numerics/vectors.ts";
import { requirePositive } from "../validate.ts";

// Compositions are handled as u = ln(x1/x2), which resolves a trace of either component.
const SPINODAL_GRID = evenlySpaced(-14, 14, 141);
const NEARLY_PURE = 600;
// Keeps rounding from splitting a liquid that is exactly at its consolute point.
const CURVATURE_NOISE = 1e-9;

/** The mole fractions of component 1 in two coexisting liquids. */
export interface MiscibilityGap {
  x1Lean: number;
  x1Rich: number;
}

/** A range of u over which one liquid is stable to small changes. */
type Branch = [from: number, to: number];

/** ln a1 and ln a2 as a function of u. */
type LnActivities = (u: number) => [number, number];

/** The two liquids into which a binary splits at T in K, or null if it mixes in all proportions. Of two gaps, the wider. */
export function miscibilityGap(model: ActivityModel, T: number): MiscibilityGap | null {
  requireActivityModel(model, 2);
  requirePositive(T, "T");
  const lnGamma = lnGammaAt(model, T);
  const lnActivities: LnActivities = (u) => {
    const x = [fractionAt(u), fractionAt(-u)];
    const [lnGamma1, lnGamma2] = lnGamma(x);
    return [Math.log(x[0]) + lnGamma1, Math.log(x[1]) + lnGamma2];
  };
  const gaps = commonTangents(lnActivities, stableBranches(lnActivities));
  return gaps.toSorted((one, other) => other.x1Rich - other.x1Lean - (one.x1Rich - one.x1Lean))[0] ?? null;
}

function fractionAt(u: number): number {
  return 1 / (1 + Math.exp(-u));
}

/** The slope of ΔG/RT of mixing against x1. */
function gibbsSlope(lnActivities: LnActivities, u: number): number {
  const [lnA1, lnA2] = lnActivities(u);
  return lnA1 - lnA2;
}

function stableBranches(lnActivities: LnActivities): Branch[] {
  const curvature = (u: number): number =>
    differentiate((at) => gibbsSlope(lnActivities, at), u, 0.01) + CURVATURE_NOISE;
  const ends = [-NEARLY_PURE, ...findAllRoots(curvature, [-NEARLY_PURE, ...SPINODAL_GRID, NEARLY_PURE]), NEARLY_PURE];
  return ends.flatMap((from, i): Branch[] => (i % 2 === 0 ? [[from, ends[i + 1]]] : []));
}

/** The lower convex hull of ΔG: from each branch, the common tangent of least slope leads to the next that it touches. */
function commonTangents(lnActivities: LnActivities, [lean, ...richer]: Branch[]): MiscibilityGap[] {
  const [first] = richer
    .flatMap((rich, index) => commonTangent(lnActivities, lean, rich).map((tangent) => ({ ...tangent, index })))
    .toSorted((one, other) => one.slope - other.slope);
  return first ? [first.gap, ...commonTangents(lnActivities, richer.slice(first.index))] : [];
}

/** Points of equal slope on two branches share a tangent where their activities are equal too. Gives one or none. */
function commonTangent(
  lnActivities: LnActivities,
  lean: Branch,
  rich: Branch,
): { slope: number; gap: MiscibilityGap }[] {
  const slopeAt = (u: number): number => gibbsSlope(lnActivities, u);
  const touching = (branch: Branch, slope: number): number => findRoot((u) => slopeAt(u) - slope, ...branch);
  const mismatch = (slope: number): number =>
    lnActivities(touching(lean, slope))[0] - lnActivities(touching(rich, slope))[0];
  const least = Math.max(slopeAt(lean[0]), slopeAt(rich[0]));
  const greatest = Math.min(slopeAt(lean[1]), slopeAt(rich[1]));
  if (least >= greatest || mismatch(least) * mismatch(greatest) > 0) return [];
  const slope = findRoot(mismatch, least, greatest);
  return [{ slope, gap: { x1Lean: fractionAt(touching(lean, slope)), x1Rich: fractionAt(touching(rich, slope)) } }];
}
