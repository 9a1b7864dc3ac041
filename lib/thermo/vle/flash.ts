import { criticalPacking } from "../eos/equations.ts";
import type { CubicMixture } from "../eos/mixing-rules.ts";
import type { CubicFluid } from "../eos/parameters.ts";
import { dot, normalize, subtract, type Vector } from "../numerics/vectors.ts";
import { requireComposition } from "../validate.ts";
import type { KValueModel, Phase, Phases, PhaseState } from "./k-value-model.ts";
import { requireState } from "./k-values.ts";
import { splitUnstableFeed, stableSplit, type PhaseSplit } from "./phase-split.ts";
import { flashResult, singlePhase, splitFeed, type FlashResult } from "./rachford-rice.ts";
import { raoultKValues } from "./raoult.ts";
import { findInstability, knownPhase, nearlyPureStarts, splitEstimate, type TrialStart } from "./stability.ts";

// About that of a saturated liquid at Tr = 0.85.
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
  const { liquid, vapor, stable } = phases;
  if (!model.mixture || !stable) return flashWithOneLiquid(phases, z, lnK);
  return flashWithCubic(model.mixture, { liquid, vapor, stable }, { z, T, P }, lnK);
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
  const [first, second] = isVapor ? [vapor, liquid] : [liquid, vapor];
  return liquidAndVapor(z, splitUnstableFeed({ feed, first, second }, splitEstimate(instability)));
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
  const isAllLiquid = isLiquid(fluids, T, split.x, split.first) && isLiquid(fluids, T, split.y, split.second);
  return isAllLiquid ? singlePhase("liquid", z) : liquidAndVapor(z, split);
}

/** Too dense and too cold to pass for a compressed gas. */
function isLiquid(fluids: readonly CubicFluid[], T: number, x: Vector, { packing }: PhaseState): boolean {
  return packing > LIQUID_PACKING && T < fluids.reduce((mean, { Tc }, i) => mean + x[i] * Tc, 0);
}

function liquidAndVapor(z: Vector, split: PhaseSplit): FlashResult {
  const { first, second, vaporFraction, x, y } = split;
  return flashResult(z, first.packing > second.packing ? split : { vaporFraction: 1 - vaporFraction, x: y, y: x });
}
