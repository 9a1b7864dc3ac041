import { residualsFromEnergies, type ResidualProperties } from "../fugacity/residual.ts";
import { requireEach } from "../pure/require-each.ts";
import { thermalEnergy } from "../pure/thermal-energy.ts";
import { requireFinite } from "../validate.ts";
import { virialDensitySeries, virialPressureSeries, type VirialGas } from "./series.ts";

/** Residual properties of a gas with Z = 1 + BP/RT. `dBdT` is in m³/(mol K). */
export function virialResiduals(gas: Omit<VirialGas, "C"> & { dBdT: number }): ResidualProperties {
  const { T, P, B, dBdT } = gas;
  requireFinite(dBdT, "dBdT");
  const { Z } = virialPressureSeries({ ...gas, C: undefined });
  return residualsFromEnergies(gas, { Z, HR: P * (B - T * dBdT), GR: B * P });
}

/** Residual properties of a gas with Z = 1 + B/v + C/v². `dCdT` is in m⁶/(mol² K). */
export function virialDensityResiduals(gas: VirialGas & { dBdT: number; dCdT?: number }): ResidualProperties {
  const { T, dBdT, dCdT = 0 } = gas;
  requireEach(requireFinite, { dBdT, dCdT });
  const { Z, v, lnPhi } = virialDensitySeries(gas);
  const RT = thermalEnergy(gas);
  return residualsFromEnergies(gas, { Z, HR: RT * (Z - 1 - T * (dBdT / v + dCdT / (2 * v * v))), GR: RT * lnPhi });
}
