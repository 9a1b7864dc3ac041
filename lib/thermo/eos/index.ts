export { correspondingState, reducedPressure } from "./corresponding-states.ts";
export { cubicIsotherm, saturationDome } from "./curves.ts";
export {
  CUBIC_EQUATIONS,
  criticalCompressibility,
  textbookEquation,
  type AlphaFunction,
  type CubicEquation,
  type CubicName,
} from "./equations.ts";
export { mixtureParameters, type CubicMixture } from "./mixing-rules.ts";
export {
  activityFromCubic,
  cubicMixtureFugacity,
  cubicMixtureState,
  lewisFugacity,
  type ComponentFugacities,
  type MixtureConditions,
} from "./mixture-fugacity.ts";
export { alphaSlope, cubicParameters, type CubicFluid, type CubicParameters } from "./parameters.ts";
export { cubicPressure, cubicRoots, cubicState, type CubicRoots } from "./pure-fluid.ts";
export type { RootChoice } from "./root-terms.ts";
export { cubicSaturation, cubicSaturationAtPressure, type CubicSaturation } from "./saturation.ts";
export type { CubicConditions, CubicState } from "./state.ts";
