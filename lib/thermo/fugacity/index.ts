export { lnFugacityPressureSlope, lnPhiTemperatureSlope } from "./derivatives.ts";
export {
  fugacityFromCompressibility,
  fugacityFromDensity,
  fugacityFromEnthalpyEntropy,
  type PureFugacity,
} from "./from-data.ts";
export { condensedFugacity, poyntingFactor, type CondensedState } from "./poynting.ts";
export { residualsByIntegration, type PressureExplicitFluid, type ResidualProperties } from "./residual.ts";
export { solidDeposited, solidSolubility, type SolidInGas } from "./solid-gas.ts";
