import { region3AtDensity } from "./region3.ts";
import { phaseAt } from "./regions.ts";
import { steamSaturationPressure, steamSaturationTemperature } from "./saturation-line.ts";
import { IF97, type SteamPhase } from "./water.ts";

export interface SaturatedSteam {
  /** K */
  T: number;
  /** Pa */
  P: number;
  liquid: SteamPhase;
  vapor: SteamPhase;
}

function saturatedSteam(T: number, P: number): SaturatedSteam {
  if (T >= IF97.Tc) {
    const critical = region3AtDensity(IF97.Tc, IF97.criticalDensity);
    return { T, P, liquid: critical, vapor: critical };
  }
  return { T, P, liquid: phaseAt(T, P, "liquid"), vapor: phaseAt(T, P, "vapor") };
}

/** A row of the saturated-steam table by temperature, from 273.15 K to the critical point. */
export function saturatedSteamAtT(T: number): SaturatedSteam {
  return saturatedSteam(T, steamSaturationPressure(T));
}

/** A row of the saturated-steam table by pressure, from 611.213 Pa to the critical point. */
export function saturatedSteamAtP(P: number): SaturatedSteam {
  return saturatedSteam(steamSaturationTemperature(P), P);
}
