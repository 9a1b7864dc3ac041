import { cubicSaturation, cubicSaturationAtPressure } from "../eos/saturation.ts";
import { ThermoError } from "../errors.ts";
import { followSolution } from "../numerics/continuation.ts";
import { normalize, subtract } from "../numerics/vectors.ts";
import { liquidStarts } from "./flash.ts";
import type { NonIdealModel } from "./k-value-model.ts";
import { kValues } from "./k-values.ts";
import { raoultKValues } from "./raoult.ts";
import {
  converge,
  raoultState,
  stateOf,
  substitute,
  unknownsOf,
  type Specification,
  type State,
  type Unknowns,
} from "./saturation-equations.ts";
import { descendTrial, findInstability, knownPhase } from "./stability.ts";

const PATH_STEP = 0.1;
const MAX_DROPS = 10;
/** What to multiply the given T or P by, to get away from the critical region. */
const MILDER = { T: [0.9, 0.75, 0.6], P: [0.5, 0.1, 0.01] };

/**
 * The state that meets a specification, if there is one. Raoult's law is usually a good enough start. Near a critical
 * point it leads to the trivial solution, so the solution is then followed from an easier one.
 */
export function searchSaturation(model: NonIdealModel, specification: Specification): State | undefined {
  const u =
    fromRaoult(model, specification) ??
    fromMilderState(model, specification) ??
    fromPureComponent(model, specification) ??
    fromBubblePoint(model, specification);
  const stable = specification.V === 1 ? firstDrop(model, specification, u) : u;
  return stable && stateOf(specification, stable);
}

function fromRaoult(model: NonIdealModel, specification: Specification): Unknowns | undefined {
  try {
    const estimate = substitute(model, specification, raoultState(model.antoine, specification));
    return converge(model, specification, estimate);
  } catch (error) {
    // A poor estimate can stray where the model has no value, which says nothing of the true solution.
    if (error instanceof ThermoError) return undefined;
    throw error;
  }
}

function follow(model: NonIdealModel, start: Unknowns, at: (s: number) => Specification): Unknowns | undefined {
  const end = followSolution(start, (s, guess) => converge(model, at(s), guess), PATH_STEP).at(-1);
  return end?.s === 1 ? end.u : undefined;
}

function fromMilderState(model: NonIdealModel, specification: Specification): Unknowns | undefined {
  if (!model.mixture) return undefined;
  for (const factor of MILDER[specification.given]) {
    const at = (s: number): Specification => ({ ...specification, value: specification.value * factor ** (1 - s) });
    const start = fromRaoult(model, at(0));
    if (start) return follow(model, start, at);
  }
  return undefined;
}

function fromPureComponent(model: NonIdealModel, specification: Specification): Unknowns | undefined {
  const { z } = specification;
  for (const i of z.keys()) {
    const at = (s: number): Specification => ({
      ...specification,
      z: z.map((zj, j) => s * zj + (i === j ? 1 - s : 0)),
    });
    const start = z[i] > 0 && pureSaturation(model, at(0), i);
    const end = start && follow(model, start, at);
    if (end) return end;
  }
  return undefined;
}

/** The solution for a feed of pure component i, if the model is a cubic and that component is below its critical point. */
export function pureSaturation(model: NonIdealModel, specification: Specification, i: number): Unknowns | undefined {
  if (!model.mixture) return undefined;
  const { z, given, value } = specification;
  const { equation, fluids } = model.mixture;
  if (value >= (given === "T" ? fluids[i].Tc : fluids[i].Pc)) return undefined;
  const { T, Psat: P } = (given === "T" ? cubicSaturation : cubicSaturationAtPressure)(equation, fluids[i], value);
  return unknownsOf(specification, { T, P, K: kValues(model, { T, P, x: z, y: z }) });
}

function fromBubblePoint(model: NonIdealModel, specification: Specification): Unknowns | undefined {
  const at = (s: number): Specification => ({ ...specification, V: s * specification.V });
  const start = specification.V > 0 && fromRaoult(model, at(0));
  return start ? follow(model, start, at) : undefined;
}

/** A strongly non-ideal vapor can be in equilibrium with several liquids. The dew point is where the first appears. */
function firstDrop(model: NonIdealModel, specification: Specification, found?: Unknowns): Unknowns | undefined {
  if (!found && model.mixture) return undefined;
  let u = found;
  let state = found ? stateOf(specification, found) : raoultState(model.antoine, specification);
  for (let drop = 0; drop < MAX_DROPS; drop++) {
    const { T, P } = state;
    const { liquid, vapor } = model.phasesAt(T, P);
    const feed = knownPhase(vapor, normalize(specification.z));
    const starts = liquidStarts(liquid, feed.x, raoultKValues(model.antoine, T, P).map(Math.log));
    const earlier = u ? findInstability(feed, starts) : starts[0];
    if (!earlier) return u;
    const { lnPhi } = descendTrial(feed, { phase: liquid, u: earlier.u });
    const estimate = substitute(model, specification, { T, P, K: subtract(lnPhi, feed.lnPhi).map(Math.exp) });
    u = converge(model, specification, estimate);
    state = stateOf(specification, u ?? estimate);
  }
  return undefined;
}
