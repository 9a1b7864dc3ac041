import { lnGammaAt } from "../activity/coefficients.ts";
import { componentCount, requireActivityModel, type ActivityModel } from "../activity/model.ts";
import { normalize, type Vector } from "../numerics/vectors.ts";
import { requireComposition, requirePositive } from "../validate.ts";
import type { Phase } from "../vle/k-value-model.ts";
import { stableSplit } from "../vle/phase-split.ts";
import { knownPhase, nearlyPureStarts, type TrialStart } from "../vle/stability.ts";

/** One liquid: its mole fractions, and its moles for each mole of feed. */
export interface Liquid {
  x: number[];
  fraction: number;
}

/** The one or two liquids that a feed forms at T in K. Of two, the one richer in the first component present comes first. */
export function liquidFlash(model: ActivityModel, { z, T }: { z: Vector; T: number }): [Liquid] | [Liquid, Liquid] {
  requireActivityModel(model);
  requireComposition(z, "z", componentCount(model));
  requirePositive(T, "T");
  const lnGamma = lnGammaAt(model, T);
  const liquid: Phase = (x) => ({ lnPhi: lnGamma(x), packing: 1 });
  const split = stableSplit(knownPhase(liquid, normalize(z)), liquid, (x) => trialLiquids(liquid, x));
  if (!split) return [{ x: [...z], fraction: 1 }];
  const one = { x: split.x, fraction: 1 - split.vaporFraction };
  const other = { x: split.y, fraction: split.vaporFraction };
  const first = z.findIndex((fraction) => fraction > 0);
  return one.x[first] > other.x[first] ? [one, other] : [other, one];
}

/** Each component nearly pure, and halfway there, since NRTL can hide a minimum between x and a corner. */
function trialLiquids(liquid: Phase, x: Vector): TrialStart[] {
  const corners = nearlyPureStarts(liquid, x);
  const halfway = corners.map(({ u }) => ({ phase: liquid, u: u.map((value) => Math.log(1 + Math.exp(value))) }));
  return [...corners, ...halfway];
}
