import type { Antoine } from "../pure/antoine.ts";
import type { HeatCapacity } from "../pure/ideal-gas.ts";

/** A pure substance as plain JSON in SI. A value that is not known is null. */
export interface Component {
  id: string;
  /** As written in the middle of a sentence: "benzene", "n-hexane", "R-134a". */
  name: string;
  formula: string | null;
  cas: string | null;
  /** kg/mol */
  molarMass: number | null;
  /** Critical temperature, K. */
  Tc: number | null;
  /** Critical pressure, Pa. */
  Pc: number | null;
  /** Critical volume, m³/mol. */
  Vc: number | null;
  /** Critical compressibility factor. */
  Zc: number | null;
  /** Acentric factor. */
  omega: number | null;
  /** Boiling point at 101 325 Pa, K. */
  Tb: number | null;
  /** Melting point, K. */
  Tm: number | null;
  /** Enthalpy of vaporization at `Tb`, J/mol. */
  dHvapAtTb: number | null;
  /** Volume of the saturated liquid at `liquidVolumeT`, m³/mol. */
  liquidVolume: number | null;
  /** K */
  liquidVolumeT: number | null;
  antoine: Antoine | null;
  /** A second set that reaches higher temperatures. It does not join the first continuously. */
  antoineHighT: Antoine | null;
  /** The published polynomial. */
  cpIdealGas: HeatCapacity | null;
  /** A fit that reaches 1500 K for most substances, for reactions. */
  cpIdealGasWide: HeatCapacity | null;
  /** Enthalpy of formation of the ideal gas at 298.15 K, J/mol. */
  dHf: number | null;
  /** Gibbs energy of formation of the ideal gas at 298.15 K and 1 bar, J/mol. */
  dGf: number | null;
  /** Absolute entropy of the ideal gas at 298.15 K and 1 bar, J/(mol K). */
  S0: number | null;
}
