import { ThermoError } from "../errors.ts";
import { dot, type Matrix, type Vector } from "../numerics/vectors.ts";
import { finiteExp } from "../pure/exponential.ts";
import { idealGasVolume, type AtTemperatureAndPressure } from "../pure/thermal-energy.ts";
import { requirePositive } from "../validate.ts";
import { secondVirialSums, thirdVirialSums } from "./mixing.ts";
import { virialDensitySeries, virialPressureSeries } from "./series.ts";

export interface VirialMixture extends AtTemperatureAndPressure {
  y: Vector;
  /** m³/mol */
  Bij: Matrix;
}

export interface VirialMixtureState {
  /** m³/mol */
  B: number;
  Z: number;
  /** m³/mol */
  v: number;
  lnPhi: number[];
  phi: number[];
}

function stateOf(mixture: VirialMixture, B: number, Z: number, lnPhi: number[]): VirialMixtureState {
  const phi = lnPhi.map((logarithm) => finiteExp(logarithm, "A fugacity coefficient"));
  return { B, Z, v: Z * idealGasVolume(mixture), lnPhi, phi };
}

/** The pressure form, ln φi = (2 Σj yj Bij − B) P/RT. A zero in `y` gives that species at infinite dilution. */
export function virialMixture(mixture: VirialMixture): VirialMixtureState {
  const { T, P, gasConstant, y, Bij } = mixture;
  const sums = secondVirialSums(y, Bij);
  const B = dot(y, sums);
  const { Z } = virialPressureSeries({ T, P, gasConstant, B });
  const lnPhi = sums.map((total) => (2 * total - B) / idealGasVolume(mixture));
  return stateOf(mixture, B, Z, lnPhi);
}

/**
 * The density form, ln φi = (2/v) Σj yj Bij + (3/2v²) Σj Σk yj yk Cijk − ln Z, with Cijk in m⁶/mol².
 * Z solves the density series unless it is given, as when a dilute mixture takes its solvent's.
 */
export function virialDensityMixture(
  mixture: VirialMixture & { Cijk?: readonly Matrix[]; Z?: number },
): VirialMixtureState {
  const { T, P, gasConstant, y, Bij, Cijk } = mixture;
  const second = secondVirialSums(y, Bij);
  const third = Cijk ? thirdVirialSums(y, Cijk) : y.map(() => 0);
  const B = dot(y, second);
  const Z = mixture.Z ?? virialDensitySeries({ T, P, gasConstant, B, C: dot(y, third) }).Z;
  requirePositive(Z, "Z");
  const v = Z * idealGasVolume(mixture);
  const lnPhi = y.map((_, i) => (2 * second[i]) / v + (1.5 * third[i]) / v ** 2 - Math.log(Z));
  return stateOf(mixture, B, Z, lnPhi);
}

export interface DiluteSolute extends AtTemperatureAndPressure {
  /** Second virial coefficient of the pure solvent, m³/mol. */
  solventB: number;
  /** Fugacity coefficient of the solute at infinite dilution. */
  phi: number;
  form: "pressure" | "density";
}

/** The cross coefficient, m³/mol, that gives a solute its φ at infinite dilution. Both forms take Z = 1 + BP/RT. */
export function crossVirialFromDilution(solute: DiluteSolute): number {
  const { T, P, gasConstant, solventB, phi, form } = solute;
  requirePositive(phi, "phi");
  const { Z, v } = virialPressureSeries({ T, P, gasConstant, B: solventB });
  if (form === "density") return (v * Math.log(phi * Z)) / 2;
  if (form === "pressure") return (idealGasVolume(solute) * Math.log(phi) + solventB) / 2;
  throw new ThermoError("invalid-input", `The form must be "pressure" or "density", not ${String(form)}.`);
}
