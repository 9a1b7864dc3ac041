import type { CubicEquation } from "./equations.ts";
import { freeVolumeRoots } from "./roots.ts";

/** The smallest root, the largest, or the one of lower Gibbs energy. Where there is one root, each names it. */
export type RootChoice = "liquid" | "vapor" | "stable";

/** The dimensionless terms from which every residual property of one root is built. */
export interface RootTerms {
  Z: number;
  zMinusOne: number;
  /** ln(Z − B) */
  lnFreeVolume: number;
  /** ln[(Z + σB)/(Z + εB)]/((σ − ε)B), which is 1/Z for van der Waals. */
  attraction: number;
  lnPhi: number;
}

/** The terms at the root W = Z − B. They keep their relative precision in a nearly ideal gas. */
export function rootTerms({ epsilon, sigma }: CubicEquation, A: number, B: number, W: number): RootTerms {
  const Z = W + B;
  const near = Z + epsilon * B;
  const spread = (sigma - epsilon) * B;
  const wMinusOne = (-A * W) / (near * (near + spread));
  const zMinusOne = B + wMinusOne;
  const lnFreeVolume = W > 0.5 ? Math.log1p(wMinusOne) : Math.log(W);
  const attraction = spread === 0 ? 1 / near : Math.log1p(spread / near) / spread;
  return { Z, zMinusOne, lnFreeVolume, attraction, lnPhi: zMinusOne - lnFreeVolume - A * attraction };
}

export function chosenRootTerms(equation: CubicEquation, A: number, B: number, choice: RootChoice): RootTerms {
  const roots = freeVolumeRoots(equation, A, B);
  if (choice === "liquid" || roots.length === 1) return rootTerms(equation, A, B, roots[0]);
  const vapor = rootTerms(equation, A, B, roots[2]);
  if (choice === "vapor") return vapor;
  const liquid = rootTerms(equation, A, B, roots[0]);
  return liquid.lnPhi < vapor.lnPhi ? liquid : vapor;
}
