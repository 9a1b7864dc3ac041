import { R } from "../constants.ts";
import { dot, type Vector } from "../numerics/vectors.ts";
import { requireComposition } from "../validate.ts";
import type { CubicEquation } from "./equations.ts";
import { mixtureParameters, type CrossParameters, type CubicMixture } from "./mixing-rules.ts";
import { cubicState } from "./pure-fluid.ts";
import { chosenRootTerms, type RootChoice } from "./root-terms.ts";
import { stateFromParameters, type CubicConditions, type CubicState } from "./state.ts";

export interface MixtureConditions extends CubicConditions {
  x: Vector;
}

export interface ComponentFugacities {
  phi: number[];
  /** xi φi P, Pa. */
  f: number[];
}

/** ln φi and b/V of a phase of any composition at one T and P. It checks nothing: solvers call it many times. */
export function cubicPhase(
  equation: CubicEquation,
  { aij, bij }: CrossParameters,
  T: number,
  P: number,
): (x: Vector, root: RootChoice) => { lnPhi: number[]; packing: number } {
  const bScale = P / (R * T);
  const aScale = bScale / (R * T);
  const aSums = new Float64Array(aij.length);
  const bSums = new Float64Array(aij.length);
  return (x, root) => {
    let A = 0;
    let B = 0;
    for (let i = 0; i < x.length; i++) {
      aSums[i] = aScale * dot(aij[i], x);
      bSums[i] = bScale * dot(bij[i], x);
      A += x[i] * aSums[i];
      B += x[i] * bSums[i];
    }
    const { Z, zMinusOne, lnFreeVolume, attraction } = chosenRootTerms(equation, A, B, root);
    const lnPhi = new Array<number>(x.length);
    for (let i = 0; i < x.length; i++) {
      const relativeSize = (2 * bSums[i]) / B - 1;
      lnPhi[i] = relativeSize * zMinusOne - lnFreeVolume - attraction * (2 * aSums[i] - A * relativeSize);
    }
    return { lnPhi, packing: B / Z };
  };
}

/** Z, volume, fugacity and residual properties of the mixture as a whole. */
export function cubicMixtureState(mixture: CubicMixture, conditions: MixtureConditions): CubicState {
  return stateFromParameters(mixture.equation, mixtureParameters(mixture, conditions.T, conditions.x), conditions);
}

/** The fugacity of each component in the mixture; for one with xi = 0, φi is that at infinite dilution. */
export function cubicMixtureFugacity(
  mixture: CubicMixture,
  conditions: MixtureConditions,
): ComponentFugacities & { Z: number } {
  const { T, P, x, root = "stable" } = conditions;
  const parameters = mixtureParameters(mixture, T, x);
  const { Z } = stateFromParameters(mixture.equation, parameters, conditions);
  const phi = cubicPhase(mixture.equation, parameters, T, P)(x, root).lnPhi.map(Math.exp);
  return { Z, ...fugacities(phi, conditions) };
}

/** The Lewis rule: each component keeps the φ that it has when pure at the same T and P, on the chosen root. */
export function lewisFugacity({ equation, fluids }: CubicMixture, conditions: MixtureConditions): ComponentFugacities {
  requireComposition(conditions.x, "x", fluids.length);
  const phi = fluids.map((fluid) => cubicState(equation, fluid, conditions).phi);
  return fugacities(phi, conditions);
}

/** γi = φi(mixture)/φi(pure) at the same T and P. Each pure fluid has its own Z, on the chosen root. */
export function activityFromCubic(mixture: CubicMixture, conditions: MixtureConditions): number[] {
  const pure = lewisFugacity(mixture, conditions).phi;
  return cubicMixtureFugacity(mixture, conditions).phi.map((phi, i) => phi / pure[i]);
}

function fugacities(phi: number[], { x, P }: MixtureConditions): ComponentFugacities {
  return { phi, f: phi.map((coefficient, i) => x[i] * coefficient * P) };
}
