import { ThermoError } from "../errors.ts";
import { subtract, type Vector } from "../numerics/vectors.ts";
import type { Phase } from "./k-value-model.ts";
import {
  descendSplit,
  findInstability,
  splitEstimate,
  type KnownPhase,
  type PhaseSplit,
  type TrialStart,
} from "./stability.ts";

const MAX_EXCHANGES = 5;

/**
 * The two phases of least Gibbs energy that a feed forms when one function describes both, or undefined if the feed is
 * stable. Each split is tested in turn, and a phase that would lower the energy further replaces one of the two.
 */
export function stableSplit(
  feed: KnownPhase,
  phase: Phase,
  startsFor: (x: Vector) => TrialStart[],
): PhaseSplit | undefined {
  const instability = findInstability(feed, startsFor(feed.x));
  if (!instability) return undefined;
  const splitFrom = (lnK: Vector): PhaseSplit => descendSplit(feed, { first: phase, second: phase }, lnK);
  let split = splitFrom(splitEstimate(instability));
  for (let exchange = 0; exchange < MAX_EXCHANGES; exchange++) {
    const { x, y, first, second } = split;
    const third = findInstability({ x, ...first }, startsFor(x), { x: y, ...second });
    if (!third) return split;
    const besideFirst = splitFrom(splitEstimate(third));
    const besideSecond = splitFrom(subtract(splitEstimate(third), split.u));
    const better = besideFirst.energy < besideSecond.energy ? besideFirst : besideSecond;
    if (better.energy >= split.energy) break;
    split = better;
  }
  throw new ThermoError("no-solution", "This feed forms three phases, and a flash can give only two.");
}
