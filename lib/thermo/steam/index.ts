export { steamSaturationPressure, steamSaturationTemperature } from "./saturation-line.ts";
export { saturatedSteamAtP, saturatedSteamAtT, type SaturatedSteam } from "./saturation.ts";
export {
  steamPh,
  steamPs,
  steamPx,
  steamTP,
  steamTx,
  type SinglePhaseSteam,
  type SteamState,
  type WetSteam,
} from "./states.ts";
export { IF97, type SteamPhase, type SteamProperties } from "./water.ts";
