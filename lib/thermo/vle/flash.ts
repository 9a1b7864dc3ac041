import { criticalPacking } from "../eos/equations.ts";
import type { CubicMixture } from "../eos/mixing-rules.ts";
import { dot, normalize, subtract, type Vector } from "../numerics/vectors.ts";
import { requireComposition } from "../validate.ts";
import type { KValueModel, Phase, Phases } from "./k-value-model.ts";
import { requireState } from "./k-values.ts";
import { flashResult, singlePhase, splitFeed, type FlashResult } from "./rachford-rice.ts";
import { raoultKValues } from "./raoult.ts";
import {
  descendSplit,
  findInstability,
  knownPhase,
  nearlyPureStarts,
  splitEstimate,
  type TrialStart,
} from "./stability.ts";
import { stableSplit } from "./stable-split.ts";

// About that of a saturated liquid at Tr = 0.85; no compressed gas comes near it.
const LIQUID_PACKING = 0.65;

/** A feed of mole fractions z at T in K and P in Pa. */
export interface FlashConditions {
  z: Vector;
  T: number;
  P: number;
}

/**
 * The phases that a feed forms at T and P. With a cubic, the less densely packed of two phases is the vapor; a feed
 * that forms two liquids is "liquid"; and one phase is "liquid" when denser than a critical fluid, unless every
 * component is above its Tc.
 */
export function flash(model: KValueModel, { z, T, P }: FlashConditions): FlashResult {
  requireComposition(z, "z", model.antoine.length);
  requireState(model, T, P);
  const K = raoultKValues(model.antoine, T, P);
  if (!model.phasesAt) return flashResult(z, splitFeed(z, K));
  const phases = model.phasesAt(T, P);
  const lnK = K.map((value) => Math.log(value));
  const { stable } = phases;
  if (!model.mixture || !stable) return flashWithOneLiquid(phases, z, lnK);
  return flashWithCubic(model.mixture, { ...phases, stable }, { z, T, P }, lnK);
}

/** Where to look for a liquid in a phase of composition y. */
export function liquidStarts(liquid: Phase, y: Vector, lnK: Vector): TrialStart[] {
  return [{ phase: liquid, u: lnK.map((value) => -value) }, ...nearlyPureStarts(liquid, y)];
}

function flashWithOneLiquid({ liquid, vapor }: Phases, z: Vector, lnK: Vector): FlashResult {
  const asLiquid = knownPhase(liquid, normalize(z));
  const asVapor = knownPhase(vapor, asLiquid.x);
  const isVapor = dot(z, subtract(asVapor.lnPhi, asLiquid.lnPhi)) < 0;
  const feed = isVapor ? asVapor : asLiquid;
  const instability = findInstability(feed, isVapor ? liquidStarts(liquid, z, lnK) : [{ phase: vapor, u: lnK }]);
  if (!instability) return singlePhase(isVapor ? "vapor" : "liquid", z);
  const estimate = splitEstimate(instability).map((value) => (isVapor ? -value : value));
  return flashResult(z, descendSplit(feed, { first: liquid, second: vapor }, estimate));
}

function flashWithCubic(
  { equation, fluids }: CubicMixture,
  { liquid, vapor, stable }: Required<Phases>,
  { z, T }: FlashConditions,
  lnK: Vector,
): FlashResult {
  const feed = knownPhase(stable, normalize(z));
  const split = stableSplit(feed, stable, (x) => [{ phase: vapor, u: lnK }, ...liquidStarts(liquid, x, lnK)]);
  if (!split) {
    const canCondense = fluids.some(({ Tc }, i) => z[i] > 0 && T < Tc);
    return singlePhase(canCondense && feed.packing > criticalPacking(equation) ? "liquid" : "vapor", z);
  }
  const { first, second, vaporFraction, x, y } = split;
  if (Math.min(first.packing, second.packing) > LIQUID_PACKING) return singlePhase("liquid", z);
  return flashResult(z, first.packing > second.packing ? split : { vaporFraction: 1 - vaporFraction, x: y, y: x });
}
