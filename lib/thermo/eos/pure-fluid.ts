import type { CubicEquation } from "./equations.ts";
import { cubicParameters, type CubicFluid } from "./parameters.ts";
import { chosenRootTerms } from "./root-terms.ts";
import { freeVolumeRoots } from "./roots.ts";
import {
  dimensionlessParameters,
  pressureFromParameters,
  stateFromParameters,
  type CubicConditions,
  type CubicState,
} from "./state.ts";

export interface CubicRoots {
  /** aP/(RT)² */
  A: number;
  /** bP/(RT) */
  B: number;
  /** The one or three real roots with V > b, ascending. */
  Z: number[];
  /** Which of three roots has the lower Gibbs energy. */
  stable: "liquid" | "vapor" | "single";
}

/** The roots of the cubic in Z at T in K and P in Pa. */
export function cubicRoots(equation: CubicEquation, fluid: CubicFluid, { T, P }: { T: number; P: number }): CubicRoots {
  const { A, B } = dimensionlessParameters(cubicParameters(equation, fluid, T), T, P);
  const Z = freeVolumeRoots(equation, A, B).map((W) => W + B);
  if (Z.length === 1) return { A, B, Z, stable: "single" };
  return { A, B, Z, stable: chosenRootTerms(equation, A, B, "stable").Z === Z[0] ? "liquid" : "vapor" };
}

/** Z, volume, fugacity and residual properties of a pure fluid. */
export function cubicState(equation: CubicEquation, fluid: CubicFluid, conditions: CubicConditions): CubicState {
  return stateFromParameters(equation, cubicParameters(equation, fluid, conditions.T), conditions);
}

/** P in Pa at T in K and V > b in m³/mol. */
export function cubicPressure(equation: CubicEquation, fluid: CubicFluid, { T, V }: { T: number; V: number }): number {
  return pressureFromParameters(equation, cubicParameters(equation, fluid, T), T, V);
}
