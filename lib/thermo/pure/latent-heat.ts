import { ThermoError } from "../errors.ts";
import { requirePositive } from "../validate.ts";
import { requireEach } from "./require-each.ts";
import { gasConstantOf, type GasConstantOption } from "./thermal-energy.ts";

/** Trouton's rule, Δh = 10 R Tb in J/mol, at the normal boiling point Tb in K. Rough, and low for polar liquids. */
export function troutonLatentHeat(liquid: { Tb: number } & GasConstantOption): number {
  requirePositive(liquid.Tb, "Tb");
  return 10 * gasConstantOf(liquid) * liquid.Tb;
}

/** Riedel's estimate of the latent heat at the normal boiling point, J/mol, from Tb and Tc in K and Pc in Pa. */
export function riedelLatentHeat(liquid: { Tb: number; Tc: number; Pc: number } & GasConstantOption): number {
  const { Tb, Tc, Pc } = liquid;
  requireEach(requirePositive, { Tb, Tc, Pc });
  const pressureTerm = Math.log(Pc / 1e5) - 1.013;
  const temperatureTerm = 0.93 - Tb / Tc;
  if (pressureTerm <= 0 || temperatureTerm <= 0) {
    throw new ThermoError("out-of-range", "Riedel's latent heat needs Tb below 0.93 Tc and Pc above 2.76 bar.");
  }
  return (1.092 * gasConstantOf(liquid) * Tb * pressureTerm) / temperatureTerm;
}

/** Watson's rule: the latent heat at T2 from `dH1` at T1, in the unit of `dH1`. Temperatures in K, up to Tc. */
export function watsonLatentHeat({ dH1, T1, T2, Tc }: { dH1: number; T1: number; T2: number; Tc: number }): number {
  requireEach(requirePositive, { dH1, T1, T2, Tc });
  if (T1 >= Tc || T2 > Tc) {
    throw new ThermoError("out-of-range", `There is no latent heat beyond the critical temperature, ${Tc} K.`);
  }
  return dH1 * ((Tc - T2) / (Tc - T1)) ** 0.38;
}
