import { exponentials, subtract, type Vector } from "../numerics/vectors.ts";
import { liquidStarts } from "./flash.ts";
import type { NonIdealModel, Phase } from "./k-value-model.ts";
import { splitAt } from "./rachford-rice.ts";
import { raoultKValues } from "./raoult.ts";
import type { Specification, State } from "./saturation-equations.ts";
import { descendTrial, findInstability, knownPhase, type KnownPhase, type TrialStart } from "./stability.ts";

interface LiquidSearch {
  vapor: KnownPhase;
  liquid: Phase;
  x: Vector;
  starts: TrialStart[];
}

/** The K-values of a liquid that the vapor of a solution would rather form than its own, if there is one. */
export function stablerLiquid(model: NonIdealModel, specification: Specification, state: State): number[] | undefined {
  const search = liquidSearch(model, specification, state);
  const rival = findInstability(search.vapor, search.starts, knownPhase(search.liquid, search.x));
  return rival && kValuesFrom(search, rival.u);
}

/** The K-values of the liquid that the vapor of an estimate comes nearest to forming. */
export function likeliestLiquid(model: NonIdealModel, specification: Specification, state: State): number[] {
  const search = liquidSearch(model, specification, state);
  return kValuesFrom(search, search.starts[0].u);
}

function liquidSearch(model: NonIdealModel, { z, V }: Specification, { T, P, K }: State): LiquidSearch {
  const { x, y } = splitAt(z, K, V);
  const { liquid, vapor } = model.phasesAt(T, P);
  const starts = liquidStarts(model, liquid, y, raoultKValues(model.antoine, T, P).map(Math.log));
  return { vapor: knownPhase(vapor, y), liquid, x, starts };
}

function kValuesFrom({ vapor, liquid }: LiquidSearch, u: Vector): number[] {
  return exponentials(subtract(descendTrial(vapor, { phase: liquid, u }).lnPhi, vapor.lnPhi));
}
