import { lnGammaAt } from "../activity/coefficients.ts";
import { componentCount, requireActivityModel, type ActivityModel } from "../activity/model.ts";
import { normalize, type Vector } from "../numerics/vectors.ts";
import { requireComposition, requirePositive } from "../validate.ts";
import type { Phase } from "../vle/k-value-model.ts";
import { stableSplit } from "../vle/phase-split.ts";
import { activityModelStarts, knownPhase } from "../vle/stability.ts";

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
  const liquid = liquidPhase(model, T);
  const split = stableSplit(knownPhase(liquid, normalize(z)), liquid, (x) => activityModelStarts(liquid, x));
  if (!split) return [{ x: [...z], fraction: 1 }];
  const one = { x: split.x, fraction: 1 - split.vaporFraction };
  const other = { x: split.y, fraction: split.vaporFraction };
  const first = z.findIndex((fraction) => fraction > 0);
  return one.x[first] > other.x[first] ? [one, other] : [other, one];
}

export function liquidPhase(model: ActivityModel, T: number): Phase {
  const lnGamma = lnGammaAt(model, T);
  return (x) => ({ lnPhi: lnGamma(x), packing: 1 });
}
