export { antoinePressure, antoineTemperature, convertAntoine, type Antoine, type TextbookAntoine } from "./antoine.ts";
export { heatCapacity, idealGasEnthalpyChange, idealGasEntropyChange, type HeatCapacity } from "./ideal-gas.ts";
export { isInRange, requireInRange, type TemperatureRange } from "./temperature-range.ts";
export { chemicalPotentialChange, gibbsEnergy, phaseStability, type PhaseStability } from "./chemical-potential.ts";
export {
  clapeyronSlope,
  clausiusClapeyronEnthalpy,
  clausiusClapeyronFit,
  clausiusClapeyronPressure,
  clausiusClapeyronTemperature,
} from "./clapeyron.ts";
export { riedelLatentHeat, troutonLatentHeat, watsonLatentHeat } from "./latent-heat.ts";
export { degreesOfFreedom } from "./phase-rule.ts";
export {
  acentricFactor,
  harlacherBraunPressure,
  riedelPressure,
  type VaporPressureConstants,
} from "./vapor-pressure.ts";
