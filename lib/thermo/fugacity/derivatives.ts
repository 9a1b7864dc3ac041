import { thermalEnergy, type AtTemperature } from "../pure/thermal-energy.ts";
import { requireFinite } from "../validate.ts";

/** ∂ln f/∂P at constant T, v/RT, in 1/Pa. `v` is the molar or partial molar volume in m³/mol. */
export function lnFugacityPressureSlope(state: AtTemperature & { v: number }): number {
  requireFinite(state.v, "v");
  return state.v / thermalEnergy(state);
}

/** ∂ln φ/∂T at constant P, −HR/RT², in 1/K. `HR` is the enthalpy less the ideal gas's, J/mol. */
export function lnPhiTemperatureSlope(state: AtTemperature & { HR: number }): number {
  requireFinite(state.HR, "HR");
  return -state.HR / (thermalEnergy(state) * state.T);
}
