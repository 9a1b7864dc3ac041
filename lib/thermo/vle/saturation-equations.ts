import { solveSystem } from "../numerics/newton.ts";
import { distance, dot, subtract, sum, type Vector } from "../numerics/vectors.ts";
import type { Antoine } from "../pure/antoine.ts";
import type { NonIdealModel, PhaseState } from "./k-value-model.ts";
import { splitAt } from "./rachford-rice.ts";
import { lnVaporPressure, raoultKValues, raoultPressure, raoultTemperature } from "./raoult.ts";

// Vapor pressures vary about as T¹⁰, so 10 ln T moves the K-values about as much as ln P does.
const TEMPERATURE_POWER = 10;
const MAX_SUBSTITUTIONS = 4;
/** The least ln(liquid packing/vapor packing) that rounding lets us tell from the trivial solution x = y. */
const LEAST_CONTRAST = 1e-3;

/** The fraction V of the feed z is vapor at a `given` T in K or P in Pa of `value`; the other is to be found. */
export interface Specification {
  z: Vector;
  V: number;
  given: "T" | "P";
  value: number;
}

/** Each ln K, then ln P or 10 ln T. */
export type Unknowns = Vector;

export interface State {
  T: number;
  P: number;
  K: number[];
}

export function raoultState(antoine: readonly Antoine[], { z, V, given, value }: Specification): State {
  const T = given === "T" ? value : raoultTemperature(antoine, z, V, value);
  const P = given === "P" ? value : raoultPressure(antoine, z, V, value);
  return { T, P, K: raoultKValues(antoine, T, P) };
}

export function unknownsOf({ given }: Specification, { T, P, K }: State): Unknowns {
  return [...K.map(Math.log), given === "T" ? Math.log(P) : TEMPERATURE_POWER * Math.log(T)];
}

export function stateOf({ given, value }: Specification, u: Unknowns): State {
  const K = u.slice(0, -1).map(Math.exp);
  const free = u[K.length];
  return given === "T" ? { T: value, P: Math.exp(free), K } : { T: Math.exp(free / TEMPERATURE_POWER), P: value, K };
}

function phaseStates(model: NonIdealModel, { z, V }: Specification, { T, P, K }: State): [PhaseState, PhaseState] {
  const { x, y } = splitAt(z, K, V);
  const { liquid, vapor } = model.phasesAt(T, P);
  return [liquid(x), vapor(y)];
}

/** ln K as the model gives it for the phases that the state's own K-values imply. */
function modelLnK(model: NonIdealModel, specification: Specification, state: State): number[] {
  const [liquid, vapor] = phaseStates(model, specification, state);
  return subtract(liquid.lnPhi, vapor.lnPhi);
}

/** ln(Σy/Σx) */
function imbalance({ z, V }: Specification, K: Vector): number {
  const x = z.map((zi, i) => zi / (1 - V + V * K[i]));
  return Math.log(dot(K, x) / sum(x));
}

/** How much more densely the liquid is packed than the vapor, as a logarithm. It vanishes at a critical point. */
export function densityContrast(model: NonIdealModel, specification: Specification, u: Unknowns): number {
  const [liquid, vapor] = phaseStates(model, specification, stateOf(specification, u));
  return Math.log(liquid.packing / vapor.packing);
}

/** The textbook iteration: freeze every departure from Raoult's law, solve as for Raoult's law, and repeat while it helps. */
export function substitute(model: NonIdealModel, specification: Specification, start: State): Unknowns {
  let state = start;
  let lastChange = Infinity;
  for (let iteration = 0; iteration < MAX_SUBSTITUTIONS; iteration++) {
    const { T, P, K } = state;
    const lnK = modelLnK(model, specification, state);
    const change = distance(lnK, K.map(Math.log));
    if (!(change < lastChange)) break;
    const corrected = model.antoine.map(({ A, B, C }, i) => {
      const departure = lnK[i] + Math.log(P) - lnVaporPressure(model.antoine[i], T);
      return { A: A + departure * Math.LOG10E, B, C };
    });
    state = raoultState(corrected, specification);
    lastChange = change;
  }
  return unknownsOf(specification, state);
}

/** The solution to which Newton's method leads from `guess`, unless it is trivial, inverted or retrograde. */
export function converge(model: NonIdealModel, specification: Specification, guess: Unknowns): Unknowns | undefined {
  const residuals = (u: Unknowns): Vector => {
    const state = stateOf(specification, u);
    return [...subtract(modelLnK(model, specification, state), u), imbalance(specification, state.K)];
  };
  const u = solveSystem(residuals, guess);
  if (!u || !(densityContrast(model, specification, u) > LEAST_CONTRAST)) return undefined;
  return isRetrograde(model, specification, stateOf(specification, u)) ? undefined : u;
}

/** Whether heating or expansion would condense vapor instead of forming it. */
export function isRetrograde(model: NonIdealModel, specification: Specification, { T, P, K }: State): boolean {
  const imbalanceAt = (factor: number): number => {
    const moved = specification.given === "T" ? { T, P: P / factor, K } : { T: T * factor, P, K };
    return imbalance(specification, modelLnK(model, specification, moved).map(Math.exp));
  };
  return imbalanceAt(1 + 1e-8) < imbalanceAt(1 - 1e-8);
}
