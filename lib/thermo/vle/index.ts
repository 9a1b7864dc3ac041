export { azeotropes, binaryCurve, type Azeotrope, type BinaryPoint } from "./binary-curves.ts";
export {
  bubblePressure,
  bubbleTemperature,
  dewPressure,
  dewTemperature,
  flashAtVaporFraction,
  type Equilibrium,
  type GivenTOrP,
} from "./bubble-dew.ts";
export { flashWithDuty, streamEnthalpy } from "./duty-flash.ts";
export { cubicEnthalpy, idealEnthalpy, type EnthalpyModel, type LatentHeatData } from "./enthalpy.ts";
export { binaryEnvelope, type Envelope } from "./envelope.ts";
export { flash, type FlashConditions } from "./flash.ts";
export {
  gammaPhiModel,
  modifiedRaoultModel,
  phiPhiModel,
  raoultModel,
  type GammaPhiOptions,
  type KValueModel,
} from "./k-value-model.ts";
export { isDistillable, kValues, relativeVolatility } from "./k-values.ts";
export { leverRule } from "./lever-rule.ts";
export { rachfordRice, type FlashResult } from "./rachford-rice.ts";
export { flashForPurity, stagedFlash, type FlashStage, type Purity } from "./staged-flash.ts";
