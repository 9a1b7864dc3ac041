export { binaryConstants, binaryModel, type BinaryForm } from "./binary-forms.ts";
export {
  activityAtPressure,
  activityAtTemperature,
  activityCoefficients,
  excessGibbsOverRT,
  lnActivityCoefficients,
  type LiquidState,
} from "./coefficients.ts";
export { reduceVlePoint } from "./data-reduction.ts";
export { fitBubblePressures, fitExcessGibbs, modelFromInfiniteDilution, modelFromPoint } from "./fit.ts";
export { areaTest, gibbsDuhemResidual, lnGamma2FromGibbsDuhem } from "./gibbs-duhem.ts";
export {
  changeOnMixing,
  excessProperties,
  idealMixing,
  mixingProperties,
  partialExcessEnthalpies,
  type SolutionProperties,
} from "./mixing.ts";
export { requireActivityModel, type ActivityModel } from "./model.ts";
export {
  fitRedlichKister,
  partialMolarProperties,
  redlichKisterProperties,
  tangentIntercepts,
  type RedlichKister,
} from "./partial-molar.ts";
