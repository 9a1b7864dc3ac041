import type { ActivityModel } from "../activity/model.ts";
import { solveSystem } from "../numerics/newton.ts";
import { distance, dot, exponentials, subtract, type Vector } from "../numerics/vectors.ts";
import type { Phase } from "../vle/k-value-model.ts";
import { splitAt } from "../vle/rachford-rice.ts";
import { activityModelStarts, findInstability, knownPhase } from "../vle/stability.ts";
import { liquidFlash, liquidPhase } from "./liquid-flash.ts";

/** A tie line that has shrunk by more than this from its neighbor is on its way to the trivial solution. */
const LEAST_LENGTH_RATIO = 0.3;

/** The mole fractions of two coexisting liquids. */
export type TieLine = [Vector, Vector];

/** The tie line through a feed at T in K, if it splits. */
export function tieLineThrough(model: ActivityModel, z: Vector, T: number): TieLine | undefined {
  const [one, other] = liquidFlash(model, { z, T });
  return other && [one.x, other.x];
}

/** The same for a feed near the middle of a known tie line, from which Newton's method is far quicker than a flash. */
export function neighboringTieLine(model: ActivityModel, z: Vector, T: number, known: TieLine): TieLine | undefined {
  const liquid = liquidPhase(model, T);
  const [first, second] = known.map((x) => liquid(x).lnPhi);
  const u = solveSystem((lnRatios) => activityMismatch(liquid, z, lnRatios), subtract(first, second));
  if (!u) return undefined;
  const { x, y } = splitAt(z, exponentials(u), 0.5);
  if (distance(x, y) < LEAST_LENGTH_RATIO * distance(...known)) return undefined;
  const third = findInstability(knownPhase(liquid, x), activityModelStarts(liquid, x), knownPhase(liquid, y));
  return third ? tieLineThrough(model, z, T) : [x, y];
}

/** ln(activity in the second liquid/that in the first), when each component is shared between them as exp(u) to 1. */
function activityMismatch(liquid: Phase, z: Vector, u: Vector): Vector {
  const ratios = exponentials(u);
  const { x, y } = splitAt(z, ratios, 0.5);
  const lnAmountRatio = Math.log(dot(x, ratios));
  const difference = subtract(liquid(y).lnPhi, liquid(x).lnPhi);
  return difference.map((value, i) => value + u[i] - lnAmountRatio);
}
