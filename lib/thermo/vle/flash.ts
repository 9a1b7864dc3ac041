import { criticalPacking } from "../eos/equations.ts";
import { normalize, type Vector } from "../numerics/vectors.ts";
import { requireComposition } from "../validate.ts";
import type { KValueModel, Phase, PhaseState } from "./k-value-model.ts";
import { requireState } from "./k-values.ts";
import { stableSplit } from "./phase-split.ts";
import { flashResult, singlePhase, splitFeed, type FlashResult } from "./rachford-rice.ts";
import { raoultKValues } from "./raoult.ts";
import { activityModelStarts, knownPhase, nearlyPureStarts, type KnownPhase, type TrialStart } from "./stability.ts";

// About that of a saturated liquid at Tr = 0.85.
const LIQUID_PACKING = 0.65;

/** A feed of mole fractions z at T in K and P in Pa. */
export interface FlashConditions {
  z: Vector;
  T: number;
  P: number;
}

/**
 * The stable phases that a feed forms at T and P. A feed that forms two liquids is "liquid", and one that forms three
 * phases is refused. With a cubic, the less densely packed of two phases is the vapor, and one phase is "liquid" when
 * denser than a critical fluid, unless every component is above its Tc.
 */
export function flash(model: KValueModel, { z, T, P }: FlashConditions): FlashResult {
  requireComposition(z, "z", model.antoine.length);
  requireState(model, T, P);
  const K = raoultKValues(model.antoine, T, P);
  if (!model.phasesAt) return flashResult(z, splitFeed(z, K));
  const phases = model.phasesAt(T, P);
  const lnK = K.map((value) => Math.log(value));
  const feed = knownPhase(phases.stable, normalize(z));
  const startsFor = (x: Vector): TrialStart[] => [
    { phase: phases.vapor, u: lnK },
    ...liquidStarts(model, phases.liquid, x, lnK),
  ];
  const split = stableSplit(feed, phases.stable, startsFor);
  if (!split) return singlePhase(isLiquidAlone(model, T, feed) ? "liquid" : "vapor", z);
  const { first, second, vaporFraction, x, y } = split;
  if (isClearlyLiquid(model, T, x, first) && isClearlyLiquid(model, T, y, second)) return singlePhase("liquid", z);
  return flashResult(z, first.packing > second.packing ? split : { vaporFraction: 1 - vaporFraction, x: y, y: x });
}

/** Where to look for a liquid in a phase of composition y. */
export function liquidStarts({ mixture }: KValueModel, liquid: Phase, y: Vector, lnK: Vector): TrialStart[] {
  const byRaoult = { phase: liquid, u: lnK.map((value) => -value) };
  return [byRaoult, ...(mixture ? nearlyPureStarts(liquid, y) : activityModelStarts(liquid, y))];
}

function isLiquidAlone({ mixture }: KValueModel, T: number, { x, packing }: KnownPhase): boolean {
  if (!mixture) return packing > LIQUID_PACKING;
  return packing > criticalPacking(mixture.equation) && mixture.fluids.some(({ Tc }, i) => x[i] > 0 && T < Tc);
}

/** Too dense and too cold to pass for a compressed gas. */
function isClearlyLiquid({ mixture }: KValueModel, T: number, x: Vector, { packing }: PhaseState): boolean {
  return packing > LIQUID_PACKING && (!mixture || T < mixture.fluids.reduce((mean, { Tc }, i) => mean + x[i] * Tc, 0));
}
