import { R } from "../constants.ts";
import { ThermoError } from "../errors.ts";
import { sum, type Vector } from "../numerics/vectors.ts";
import { requireFinite, requirePositive } from "../validate.ts";
import type { TemperatureRange } from "./temperature-range.ts";

const MAX_TERMS = 20;

/** Cp/(J/(mol K)) = Σ coefficients[k] (T/K)^k + inverseSquare (T/K)^−2. */
export interface HeatCapacity extends TemperatureRange {
  coefficients: Vector;
  /** For the textbook form that ends in D/T². */
  inverseSquare?: number;
}

export function requireHeatCapacity({ coefficients, inverseSquare = 0 }: HeatCapacity): void {
  if (coefficients.length > MAX_TERMS) {
    throw new ThermoError("invalid-input", `A heat capacity has at most ${MAX_TERMS} coefficients.`);
  }
  for (const value of [...coefficients, inverseSquare]) requireFinite(value, "A heat-capacity coefficient");
}

function requirePath(cp: HeatCapacity, T1: number, T2: number): void {
  requireHeatCapacity(cp);
  requirePositive(T1, "The first temperature");
  requirePositive(T2, "The second temperature");
}

/** Cp in J/(mol K) at T in K. Here and below the range is not enforced: see `requireInRange`. */
export function heatCapacity(cp: HeatCapacity, T: number): number {
  requireHeatCapacity(cp);
  requirePositive(T, "T");
  return cp.coefficients.reduceRight((total, c) => total * T + c, 0) + (cp.inverseSquare ?? 0) / T ** 2;
}

/** ∫ Cp dT from T1 to T2, J/mol. */
export function idealGasEnthalpyChange(cp: HeatCapacity, T1: number, T2: number): number {
  requirePath(cp, T1, T2);
  const terms = cp.coefficients.map((c, k) => (c * (T2 ** (k + 1) - T1 ** (k + 1))) / (k + 1));
  return sum(terms) + (cp.inverseSquare ?? 0) * (1 / T1 - 1 / T2);
}

/** ∫ Cp/T dT from T1 to T2, less R ln(P2/P1), J/(mol K). */
export function idealGasEntropyChange(
  cp: HeatCapacity,
  T1: number,
  T2: number,
  pressureRatio = 1,
  gasConstant = R,
): number {
  requirePath(cp, T1, T2);
  requirePositive(pressureRatio, "P2/P1");
  requirePositive(gasConstant, "The gas constant");
  const terms = cp.coefficients.map((c, k) => (k === 0 ? c * Math.log(T2 / T1) : (c * (T2 ** k - T1 ** k)) / k));
  return sum(terms) + ((cp.inverseSquare ?? 0) * (T1 ** -2 - T2 ** -2)) / 2 - gasConstant * Math.log(pressureRatio);
}
