import { ThermoError } from "../errors.ts";
import { findRoot } from "../numerics/find-root.ts";
import { requireInRange } from "../pure/temperature-range.ts";
import { requireFinite, requireFraction, requirePositive } from "../validate.ts";
import { phaseAt } from "./regions.ts";
import { LOWEST_SATURATION_PRESSURE, steamSaturationPressure } from "./saturation-line.ts";
import { saturatedSteamAtP, saturatedSteamAtT, type SaturatedSteam } from "./saturation.ts";
import { IF97, type SteamPhase, type SteamProperties } from "./water.ts";

export interface SinglePhaseSteam extends SteamPhase {
  /** K */
  T: number;
  /** Pa */
  P: number;
  /** Supercritical means at or above both Tc and Pc. */
  phase: "liquid" | "vapor" | "supercritical";
  /** 0 for a liquid, otherwise 1. */
  quality: number;
}

/** Saturated liquid and vapor together, or either alone. */
export interface WetSteam extends SteamProperties {
  T: number;
  P: number;
  region: 4;
  phase: "two-phase";
  /** Mass fraction of vapor. */
  quality: number;
}

export type SteamState = SinglePhaseSteam | WetSteam;

function requireSteamPressure(P: number): void {
  requirePositive(P, "P");
  if (P > IF97.Pmax) throw new ThermoError("out-of-range", `IAPWS-IF97 holds up to 100 MPa, not at ${P} Pa.`);
}

function singlePhase(T: number, P: number, side: "liquid" | "vapor"): SinglePhaseSteam {
  const phase = T >= IF97.Tc && P >= IF97.Pc ? "supercritical" : side;
  return { T, P, phase, quality: phase === "liquid" ? 0 : 1, ...phaseAt(T, P, side) };
}

function wetSteam({ T, P, liquid, vapor }: SaturatedSteam, quality: number): WetSteam {
  requireFraction(quality, "The quality");
  const mean = (property: keyof SteamProperties): number =>
    (1 - quality) * liquid[property] + quality * vapor[property];
  return { T, P, region: 4, phase: "two-phase", quality, v: mean("v"), h: mean("h"), s: mean("s"), u: mean("u") };
}

/** Water at T from 273.15 to 1073.15 K and P up to 100 MPa, by IAPWS-IF97. On the saturation line, the liquid. */
export function steamTP(T: number, P: number): SinglePhaseSteam {
  requirePositive(T, "T");
  requireInRange(T, IF97, "IAPWS-IF97");
  requireSteamPressure(P);
  return singlePhase(T, P, T < IF97.Tc && P >= steamSaturationPressure(T) ? "liquid" : "vapor");
}

/** Wet steam at T in K. */
export function steamTx(T: number, quality: number): WetSteam {
  return wetSteam(saturatedSteamAtT(T), quality);
}

/** Wet steam at P in Pa. */
export function steamPx(P: number, quality: number): WetSteam {
  return wetSteam(saturatedSteamAtP(P), quality);
}

/** Water at P in Pa with enthalpy h in J/kg, as after a throttle. */
export function steamPh(P: number, h: number): SteamState {
  return alongIsobar(P, "h", h);
}

/** Water at P in Pa with entropy s in J/(kg K), as after a reversible turbine. */
export function steamPs(P: number, s: number): SteamState {
  return alongIsobar(P, "s", s);
}

/** Inverts the basic equations, in which h and s both rise with T, instead of using the standard's backward fits. */
function alongIsobar(P: number, property: "h" | "s", target: number): SteamState {
  requireSteamPressure(P);
  requireFinite(target, property);
  const search = (stateAt: (T: number) => SinglePhaseSteam, low: number, high: number): SinglePhaseSteam => {
    const excess = (T: number): number => stateAt(T)[property] - target;
    if (excess(low) > 0 || excess(high) < 0) {
      const cause = `At ${P} Pa, water has ${property} = ${target} (in J, kg and K) only outside the range of IAPWS-IF97`;
      throw new ThermoError("out-of-range", `${cause}, ${IF97.Tmin} K to ${IF97.Tmax} K.`);
    }
    return stateAt(findRoot(excess, low, high));
  };
  if (P < LOWEST_SATURATION_PRESSURE || P >= IF97.Pc) return search((T) => steamTP(T, P), IF97.Tmin, IF97.Tmax);

  const saturated = saturatedSteamAtP(P);
  const ofLiquid = saturated.liquid[property];
  const ofVapor = saturated.vapor[property];
  if (target < ofLiquid) return search((T) => singlePhase(T, P, "liquid"), IF97.Tmin, saturated.T);
  if (target > ofVapor) return search((T) => singlePhase(T, P, "vapor"), saturated.T, IF97.Tmax);
  return wetSteam(saturated, (target - ofLiquid) / (ofVapor - ofLiquid));
}
