import { ThermoError } from "../errors.ts";
import { linearFit, type Line } from "../numerics/tables.ts";
import type { Vector } from "../numerics/vectors.ts";
import { requireFinite, requirePositive } from "../validate.ts";
import { finiteExp } from "./exponential.ts";
import { requireEach } from "./require-each.ts";
import { gasConstantOf, type GasConstantOption } from "./thermal-energy.ts";
import { inverseEnergyChange, twoPointEnthalpy } from "./two-point.ts";

/** A change of phase by its entropy, J/(mol K), or its enthalpy, J/mol, at T; and its volume, m³/mol. */
export type PhaseChange = { dS: number; dV: number } | { dH: number; T: number; dV: number };

/** Clapeyron's equation: the slope dP/dT of a coexistence curve, Pa/K. Exact. */
export function clapeyronSlope(change: PhaseChange): number {
  if ("T" in change) requirePositive(change.T, "T");
  const dS = "dS" in change ? change.dS : change.dH / change.T;
  requireFinite(dS, "The entropy of the phase change");
  requireFinite(change.dV, "The volume of the phase change");
  if (change.dV === 0) throw new ThermoError("no-solution", "With no change of volume the curve is vertical.");
  return dS / change.dV;
}

/** Two points (K, Pa) on a vaporization or sublimation curve, and the latent heat in J/mol. */
export interface SaturationPoints extends GasConstantOption {
  T1: number;
  P1: number;
  T2: number;
  P2: number;
  dH: number;
}

/** P2 by the Clausius–Clapeyron equation: an ideal vapor, no condensed volume and a constant latent heat. */
export function clausiusClapeyronPressure(points: Omit<SaturationPoints, "P2">): number {
  const { P1, dH } = points;
  requireEach(requirePositive, { P1, dH });
  return finiteExp(Math.log(P1) + dH * inverseEnergyChange(points), "The vapor pressure");
}

/** T2 by the same equation. */
export function clausiusClapeyronTemperature(points: Omit<SaturationPoints, "T2">): number {
  const { T1, P1, P2, dH } = points;
  requireEach(requirePositive, { T1, P1, P2, dH });
  const inverseT2 = 1 / T1 - (gasConstantOf(points) / dH) * Math.log(P2 / P1);
  if (inverseT2 <= 0) throw new ThermoError("no-solution", `The vapor pressure reaches ${P2} Pa at no temperature.`);
  return 1 / inverseT2;
}

/** The latent heat by the same equation. */
export function clausiusClapeyronEnthalpy(points: Omit<SaturationPoints, "dH">): number {
  const { P1, P2 } = points;
  requireEach(requirePositive, { P1, P2 });
  return twoPointEnthalpy(points, Math.log(P2) - Math.log(P1));
}

/** The least-squares line of ln(P/Pa) against 1/T, whose slope is in K, and the latent heat that it implies. */
export function clausiusClapeyronFit(table: { T: Vector; P: Vector } & GasConstantOption): Line & { dH: number } {
  for (const T of table.T) requirePositive(T, "Every temperature");
  for (const P of table.P) requirePositive(P, "Every pressure");
  const line = linearFit(
    table.T.map((T) => 1 / T),
    table.P.map(Math.log),
  );
  return { ...line, dH: -gasConstantOf(table) * line.slope };
}
