import { ThermoError } from "../errors.ts";
import { differentiate } from "../numerics/differentiate.ts";
import { integrate } from "../numerics/integrate.ts";
import { thermalEnergy, type AtTemperature } from "../pure/thermal-energy.ts";
import { requirePositive } from "../validate.ts";

/** Real less ideal gas at the same T and P, in J/mol (SR in J/(mol K)). GR is also the residual chemical potential. */
export interface ResidualProperties {
  Z: number;
  UR: number;
  HR: number;
  SR: number;
  AR: number;
  GR: number;
  lnPhi: number;
}

/** Completes the set from Z and the residual enthalpy and Gibbs energy. */
export function residualsFromEnergies(
  state: AtTemperature,
  { Z, HR, GR }: Pick<ResidualProperties, "Z" | "HR" | "GR">,
): ResidualProperties {
  const RT = thermalEnergy(state);
  const residualPv = RT * (Z - 1);
  return { Z, UR: HR - residualPv, HR, SR: (HR - GR) / state.T, AR: GR - residualPv, GR, lnPhi: GR / RT };
}

export interface PressureExplicitFluid extends AtTemperature {
  /** The equation of state: Pa from K and m³/mol. It must tend to RT/v, with the same R, as v grows. */
  pressure: (T: number, v: number) => number;
  /** m³/mol */
  v: number;
}

/** Residual properties from any pressure-explicit equation, by integration from v to infinite volume. */
export function residualsByIntegration(fluid: PressureExplicitFluid): ResidualProperties {
  const { pressure, T, v, gasConstant } = fluid;
  requirePositive(v, "v");
  const compressibility = (at: number, volume: number): number =>
    (pressure(at, volume) * volume) / thermalEnergy({ T: at, gasConstant });
  const Z = compressibility(T, v);
  if (!(Z > 0)) {
    throw new ThermoError("out-of-range", "The equation gives no positive pressure at this temperature and volume.");
  }
  // The integral of (Z − 1) d(ln ρ), over t = ρ v. The added 1 keeps a near-ideal gas from being all rounding noise.
  const helmholtz = (at: number): number => integrate((t) => 1 + (compressibility(at, v / t) - 1) / t, 0, 1) - 1;
  const RT = thermalEnergy(fluid);
  return residualsFromEnergies(fluid, {
    Z,
    HR: RT * (Z - 1 - T * differentiate(helmholtz, T)),
    GR: RT * (helmholtz(T) + Z - 1 - Math.log(Z)),
  });
}
