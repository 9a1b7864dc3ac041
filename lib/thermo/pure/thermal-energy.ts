import { R } from "../constants.ts";
import { requirePositive } from "../validate.ts";

export interface GasConstantOption {
  /** J/(mol K), to reproduce a hand calculation made with 8.314. The exact value by default. */
  gasConstant?: number;
}

export interface AtTemperature extends GasConstantOption {
  /** K */
  T: number;
}

export interface AtTemperatureAndPressure extends AtTemperature {
  /** Pa */
  P: number;
}

export function gasConstantOf({ gasConstant = R }: GasConstantOption): number {
  requirePositive(gasConstant, "The gas constant");
  return gasConstant;
}

/** RT, J/mol. */
export function thermalEnergy(state: AtTemperature): number {
  requirePositive(state.T, "T");
  return gasConstantOf(state) * state.T;
}

/** RT/P, m³/mol. */
export function idealGasVolume(state: AtTemperatureAndPressure): number {
  requirePositive(state.P, "P");
  return thermalEnergy(state) / state.P;
}
