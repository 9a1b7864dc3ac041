import { findRoot } from "../numerics/find-root.ts";
import coefficients from "./coefficients.json" with { type: "json" };
import { plusLogarithm, powerSeries, type ScaledDerivatives } from "./power-series.ts";
import { IF97, type SteamPhase } from "./water.ts";

// In kg/m³. They enclose the region, and the equation's only loop between them is the two-phase one.
const LIGHTEST = 100;
const DENSEST = 780;

/** a/RT as a function of reduced density (x) and inverse reduced temperature (y). */
function helmholtzEnergy(T: number, density: number): ScaledDerivatives {
  const delta = density / IF97.criticalDensity;
  return plusLogarithm(powerSeries(coefficients.region3, delta, IF97.Tc / T), coefficients.region3Logarithm, delta);
}

/** ∂P/∂ρ over RT. */
function stiffnessOf(a: ScaledDerivatives): number {
  return 2 * a.x + a.xx;
}

export function region3Pressure(T: number, density: number): number {
  return density * IF97.gasConstant * T * helmholtzEnergy(T, density).x;
}

export function region3AtDensity(T: number, density: number): SteamPhase {
  const a = helmholtzEnergy(T, density);
  const RT = IF97.gasConstant * T;
  const expansion = (a.x - a.xy) ** 2;
  // At the critical point it is zero but for rounding, which must not make cp negative or infinite.
  const stiffness = Math.max(stiffnessOf(a), Number.EPSILON);
  return {
    region: 3,
    v: 1 / density,
    h: RT * (a.y + a.x),
    s: IF97.gasConstant * (a.y - a.value),
    u: RT * a.y,
    cp: IF97.gasConstant * (expansion / stiffness - a.yy),
    speedOfSound: Math.sqrt(RT * (stiffness - expansion / a.yy)),
  };
}

/** The dense fluid around the critical point. Below Tc, `side` picks the root. */
export function region3(T: number, P: number, side: "liquid" | "vapor"): SteamPhase {
  const excess = (density: number): number => region3Pressure(T, density) - P;
  const stiffness = (density: number): number => stiffnessOf(helmholtzEnergy(T, density));
  if (stiffness(IF97.criticalDensity) >= 0) return region3AtDensity(T, findRoot(excess, LIGHTEST, DENSEST));

  const outer = side === "liquid" ? DENSEST : LIGHTEST;
  const spinodal = findRoot(stiffness, IF97.criticalDensity, outer);
  // Within 0.0001 K of Tc the saturation equation can miss this loop by a fraction of a pascal.
  const hasRoot = excess(spinodal) * excess(outer) <= 0;
  return region3AtDensity(T, hasRoot ? findRoot(excess, spinodal, outer) : spinodal);
}
