import { sum } from "../numerics/vectors.ts";
import { finiteExp } from "../pure/exponential.ts";
import { idealGasEnthalpyChange, idealGasEntropyChange, type HeatCapacity } from "../pure/ideal-gas.ts";
import { requireEach } from "../pure/require-each.ts";
import { thermalEnergy, type AtTemperature, type GasConstantOption } from "../pure/thermal-energy.ts";
import { inverseEnergyChange, twoPointEnthalpy } from "../pure/two-point.ts";
import { requireFinite, requirePositive } from "../validate.ts";
import { requireSpeciesCount } from "./stoichiometry.ts";

/** Of the built-in formation data: K and Pa. */
export const STANDARD_TEMPERATURE = 298.15;
export const STANDARD_PRESSURE = 1e5;

export interface ReactingSpecies {
  /** Negative for a reactant. */
  nu: number;
  /** Enthalpy and Gibbs energy of formation at T0, J/mol. */
  dHf: number;
  dGf: number;
  /** Leave it out for every species to hold ΔH° constant. Its range is not enforced. */
  cp?: HeatCapacity;
}

export interface StandardReaction {
  /** J/mol */
  dH: number;
  /** J/mol */
  dG: number;
  /** J/(mol K) */
  dS: number;
  lnK: number;
  /** The logarithms of the factors of K = K₀K₁K₂: K at T0, the effect of T at constant ΔH°, and that of ΔCp. */
  lnK0: number;
  lnK1: number;
  lnK2: number;
}

/** The standard changes of a reaction at T, from formation data at T0 (298.15 K by default). */
export function standardReaction(
  reaction: AtTemperature & { species: readonly ReactingSpecies[]; T0?: number },
): StandardReaction {
  const { species, T, T0 = STANDARD_TEMPERATURE, gasConstant } = reaction;
  requireSpeciesCount(species.length);
  for (const { nu, dHf, dGf } of species) requireEach(requireFinite, { nu, dHf, dGf });
  requirePositive(T0, "T0");
  const change = (property: (one: ReactingSpecies) => number): number =>
    sum(species.map((one) => one.nu * property(one)));
  const RT = thermalEnergy(reaction);
  const dH0 = change(({ dHf }) => dHf);
  const heating = change(({ cp }) => (cp ? idealGasEnthalpyChange(cp, T0, T) : 0));
  const heatingEntropy = change(({ cp }) => (cp ? idealGasEntropyChange(cp, T0, T) : 0));
  const lnK0 = -change(({ dGf }) => dGf) / thermalEnergy({ T: T0, gasConstant });
  const lnK1 = (dH0 / RT) * (T / T0 - 1);
  const lnK2 = (T * heatingEntropy - heating) / RT;
  const lnK = lnK0 + lnK1 + lnK2;
  const dH = dH0 + heating;
  const dG = -RT * lnK;
  return { dH, dG, dS: (dH - dG) / T, lnK, lnK0, lnK1, lnK2 };
}

/** K = exp(−ΔG°/RT), with ΔG° in J/mol at T. Above 1e308 it is refused: work with `lnK` instead. */
export function equilibriumConstant(reaction: AtTemperature & { dG: number }): number {
  requireFinite(reaction.dG, "dG");
  return finiteExp(-reaction.dG / thermalEnergy(reaction), "K");
}

/** K at two temperatures, in K, and the standard enthalpy of reaction between them, J/mol. */
export interface VantHoffPoints extends GasConstantOption {
  K1: number;
  T1: number;
  K2: number;
  T2: number;
  dH: number;
}

/** K2 by the van 't Hoff equation with constant ΔH°. */
export function vantHoff(points: Omit<VantHoffPoints, "K2">): number {
  const { K1, dH } = points;
  requirePositive(K1, "K1");
  requireFinite(dH, "dH");
  return finiteExp(Math.log(K1) + dH * inverseEnergyChange(points), "K");
}

/** ΔH° by the same equation. */
export function vantHoffEnthalpy(points: Omit<VantHoffPoints, "dH">): number {
  const { K1, K2 } = points;
  requireEach(requirePositive, { K1, K2 });
  return twoPointEnthalpy(points, Math.log(K2) - Math.log(K1));
}
