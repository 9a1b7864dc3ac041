import { finiteExp } from "../pure/exponential.ts";
import { requireEach } from "../pure/require-each.ts";
import { thermalEnergy, type AtTemperatureAndPressure } from "../pure/thermal-energy.ts";
import { requireNonNegative, requirePositive } from "../validate.ts";

export interface CondensedState extends AtTemperatureAndPressure {
  /** Vapor or sublimation pressure at T, Pa. */
  Psat: number;
  /** Of the liquid or solid, m³/mol. */
  molarVolume: number;
}

/** Factor by which pressure raises a condensed phase's fugacity. Assumes constant molar volume. */
export function poyntingFactor(state: CondensedState): number {
  const { P, Psat, molarVolume } = state;
  requireEach(requirePositive, { P, molarVolume });
  requireNonNegative(Psat, "Psat");
  return finiteExp((molarVolume * (P - Psat)) / thermalEnergy(state), "The Poynting factor");
}

/** Fugacity of a compressed liquid or solid, Pa. `phiSat` is that of the saturated vapor, 1 by default. */
export function condensedFugacity(state: CondensedState & { phiSat?: number }): number {
  const { Psat, phiSat = 1 } = state;
  requirePositive(phiSat, "phiSat");
  return phiSat * Psat * poyntingFactor(state);
}
