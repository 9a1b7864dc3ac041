export { goodwinHydrogen, mcGlashanPotter, pitzerAbbott, schreiberPitzer } from "./correlations.ts";
export {
  crossCriticalConstants,
  crossCriticalSize,
  mixtureSecondVirial,
  mixtureThirdVirial,
  secondVirialMatrix,
  type VirialConstants,
} from "./mixing.ts";
export {
  crossVirialFromDilution,
  virialDensityMixture,
  virialMixture,
  type VirialMixture,
  type VirialMixtureState,
} from "./mixture-fugacity.ts";
export { virialDensityResiduals, virialResiduals } from "./residual.ts";
export { virialDensitySeries, virialPressureSeries, type VirialGas, type VirialState } from "./series.ts";
