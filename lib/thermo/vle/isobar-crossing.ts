import { followSolution, type PathPoint } from "../numerics/continuation.ts";
import { findAllRoots } from "../numerics/find-all-roots.ts";
import { addScaled, subtract } from "../numerics/vectors.ts";
import type { NonIdealModel } from "./k-value-model.ts";
import {
  converge,
  isRetrograde,
  stateOf,
  type Specification,
  type State,
  type Unknowns,
} from "./saturation-equations.ts";

const STEP_IN_LN_T = 0.04;
const HIGHEST_PRESSURE = 1e9;

/**
 * The states that meet a specification at a given P, the likeliest first. They are found along the curve of P against T
 * through `known`, a solution at the temperature T0. A dissolved gas such as hydrogen makes that curve fall and rise, so
 * that no path in P leads to them.
 */
export function isobarCrossings(
  model: NonIdealModel,
  specification: Specification,
  T0: number,
  known: Unknowns,
): State[] {
  const at = (s: number): Specification => ({ ...specification, given: "T", value: T0 * Math.exp(s) });
  const solveAt = (s: number, guess: Unknowns): Unknowns | undefined => {
    const u = converge(model, at(s), guess);
    return u && stateOf(at(s), u).P < HIGHEST_PRESSURE ? u : undefined;
  };
  const [colder, hotter] = [-1, 1].map((sign) =>
    followSolution(known, (s, guess) => solveAt(sign * s, guess), STEP_IN_LN_T).map(({ s, u }) => ({ s: sign * s, u })),
  );
  const path = [...colder.slice(1).reverse(), ...hotter];
  const stateAt = (s: number): State | undefined => {
    const u = solveAt(s, guessAlong(path, s));
    return u && stateOf(at(s), u);
  };
  const P = specification.value;
  const lnPressureAt = (s: number): number => Math.log((stateAt(s) ?? stateOf(at(s), guessAlong(path, s))).P / P);
  const states = findAllRoots(
    lnPressureAt,
    path.map(({ s }) => s),
  )
    .flatMap((s) => stateAt(s) ?? [])
    .map((state) => ({ ...state, P }))
    .reverse();
  const rank = (state: State): number => Number(isRetrograde(model, specification, state));
  return states.toSorted((one, other) => rank(one) - rank(other));
}

/** Straight between the points on either side of s. */
function guessAlong(path: readonly PathPoint[], s: number): Unknowns {
  const next = path.findIndex((point) => point.s >= s);
  if (next === 0) return path[0].u;
  const [before, after] = [path[next - 1], path[next]];
  return addScaled(before.u, (s - before.s) / (after.s - before.s), subtract(after.u, before.u));
}
