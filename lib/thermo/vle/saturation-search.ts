import { cubicSaturation, cubicSaturationAtPressure } from "../eos/saturation.ts";
import { ThermoError } from "../errors.ts";
import { followSolution } from "../numerics/continuation.ts";
import { dot } from "../numerics/vectors.ts";
import { isobarCrossings } from "./isobar-crossing.ts";
import type { NonIdealModel } from "./k-value-model.ts";
import { kValues } from "./k-values.ts";
import { likeliestLiquid, stablerLiquid } from "./rival-liquids.ts";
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

const PATH_STEP = 0.1;
const MAX_LIQUIDS = 10;
const REDUCED_TEMPERATURES = [0.9, 1.1, 0.7, 1.3];
/** What to multiply the given T or P by, to get away from the critical region. */
const MILDER = { T: [0.9, 0.75, 0.6], P: [0.5, 0.1, 0.01] };

/**
 * The state that meets a specification, if there is one. Raoult's law is usually a good enough start. Near a critical
 * point it leads to the trivial solution, so the solution is then followed from an easier one.
 */
export function searchSaturation(model: NonIdealModel, specification: Specification): State | undefined {
  const u = anySolution(model, specification);
  const isLiquidInDoubt = model.mixture ? specification.V === 1 : specification.V > 0;
  const stable = isLiquidInDoubt ? withStableLiquid(model, specification, u) : u;
  return stable && stateOf(specification, stable);
}

function anySolution(model: NonIdealModel, specification: Specification): Unknowns | undefined {
  return (
    fromRaoult(model, specification) ??
    fromMilderState(model, specification) ??
    fromPureComponent(model, specification) ??
    fromBubblePoint(model, specification) ??
    fromOtherPressure(model, specification)
  );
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

/** The last resort of a cubic at a given P: the only solution may be one at which cooling, not heating, forms vapor. */
function fromOtherPressure(model: NonIdealModel, specification: Specification): Unknowns | undefined {
  if (!model.mixture || specification.given === "T") return undefined;
  const meanTc = dot(
    specification.z,
    model.mixture.fluids.map(({ Tc }) => Tc),
  );
  for (const Tr of REDUCED_TEMPERATURES) {
    const known = anySolution(model, { ...specification, given: "T", value: Tr * meanTc });
    if (!known) continue;
    const crossings = isobarCrossings(model, specification, Tr * meanTc, known);
    const stable = crossings.find((state) => !stablerLiquid(model, specification, state));
    return stable && unknownsOf(specification, stable);
  }
  return undefined;
}

/** A strongly non-ideal vapor can be in equilibrium with several liquids, of which one at most is stable. */
function withStableLiquid(model: NonIdealModel, specification: Specification, found?: Unknowns): Unknowns | undefined {
  if (!found && model.mixture) return undefined;
  let u = found;
  let state = found ? stateOf(specification, found) : raoultState(model.antoine, specification);
  for (let attempt = 0; attempt < MAX_LIQUIDS; attempt++) {
    const K = u ? stablerLiquid(model, specification, state) : likeliestLiquid(model, specification, state);
    if (!K) return u;
    const estimate = substitute(model, specification, { ...state, K });
    u = converge(model, specification, estimate);
    state = stateOf(specification, u ?? estimate);
  }
  if (!found) return undefined;
  throw new ThermoError(
    "no-solution",
    `At a vapor fraction of ${specification.V} the liquid would split in two, and a flash can give only two phases.`,
  );
}
