import coefficients from "./coefficients.json" with { type: "json" };
import { region1, region2 } from "./gibbs-regions.ts";
import { region3 } from "./region3.ts";
import type { SteamPhase } from "./water.ts";

const REGION_1_TMAX = 623.15;

/** The pressure, Pa, above which region 3 takes over from region 2. */
export function boundary23Pressure(T: number): number {
  const [n1, n2, n3] = coefficients.boundary23;
  return 1e6 * (n1 + n2 * T + n3 * T * T);
}

/** One phase by the equation of its region. `side` says which side of the saturation line the caller means. */
export function phaseAt(T: number, P: number, side: "liquid" | "vapor"): SteamPhase {
  if (T <= REGION_1_TMAX) return side === "liquid" ? region1(T, P) : region2(T, P);
  const isLiquid = side === "liquid";
  return isLiquid || P > boundary23Pressure(T) ? region3(T, P, side) : region2(T, P);
}
