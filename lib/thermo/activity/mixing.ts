import { R } from "../constants.ts";
import { differentiate } from "../numerics/index.ts";
import { dot, sum, type Vector } from "../numerics/vectors.ts";
import { requireComposition, requireFinite, requirePositive } from "../validate.ts";
import { excessGibbsOverRT, lnActivityCoefficients, type LiquidState } from "./coefficients.ts";
import type { ActivityModel } from "./model.ts";

/** G and H in J/mol, S in J/(mol K). */
export interface SolutionProperties {
  G: number;
  H: number;
  S: number;
}

/** ΔM = M − Σ xi Mi, for any molar property. */
export function changeOnMixing({ M, x, pure }: { M: number; x: Vector; pure: Vector }): number {
  requireComposition(x, "x", pure.length);
  for (const value of [M, ...pure]) requireFinite(value, "Every molar property");
  return M - dot(x, pure);
}

/** The changes on mixing an ideal solution or ideal gases. */
export function idealMixing({ T, x }: LiquidState): SolutionProperties {
  requirePositive(T, "T");
  requireComposition(x, "x");
  const S = R * sum(x.map((xi) => (xi > 0 ? -xi * Math.log(xi) : 0)));
  return { G: -T * S, H: 0, S };
}

/** h̄iE = −RT² ∂ln γi/∂T in J/mol. Margules and van Laar constants do not vary with T, so they give zero. */
export function partialExcessEnthalpies(model: ActivityModel, { T, x }: LiquidState): number[] {
  return lnActivityCoefficients(model, { T, x }).map(
    (_, i) => R * differentiate((inverseT) => lnActivityCoefficients(model, { T: 1 / inverseT, x })[i], 1 / T),
  );
}

/** GE, HE and SE. */
export function excessProperties(model: ActivityModel, state: LiquidState): SolutionProperties {
  const G = R * state.T * excessGibbsOverRT(model, state);
  const H = dot(state.x, partialExcessEnthalpies(model, state));
  return { G, H, S: (H - G) / state.T };
}

/** ΔG, ΔH and ΔS of mixing: ideal plus excess. */
export function mixingProperties(model: ActivityModel, state: LiquidState): SolutionProperties {
  const ideal = idealMixing(state);
  const excess = excessProperties(model, state);
  return { G: ideal.G + excess.G, H: excess.H, S: ideal.S + excess.S };
}
