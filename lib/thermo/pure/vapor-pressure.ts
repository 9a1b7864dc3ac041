import { ThermoError } from "../errors.ts";
import { findRoot } from "../numerics/find-root.ts";
import { requireFinite, requirePositive } from "../validate.ts";
import { finiteExp } from "./exponential.ts";
import { requireEach } from "./require-each.ts";

/** Constants for T in K and P in the unit that `pascalsPerUnit` names (1e5 for bar; Pa by default). */
export interface VaporPressureConstants {
  A: number;
  B: number;
  C: number;
  D: number;
  pascalsPerUnit?: number;
}

/** A + B/T + C ln T, which both equations begin with. */
function leadingTerms({ A, B, C, D, pascalsPerUnit = 1 }: VaporPressureConstants, T: number): number {
  requireEach(requireFinite, { A, B, C, D });
  requirePositive(pascalsPerUnit, "pascalsPerUnit");
  requirePositive(T, "T");
  return A + B / T + C * Math.log(T);
}

/** Riedel's equation, ln P = A + B/T + C ln T + D T⁶. Gives Pa at T in K. */
export function riedelPressure(constants: VaporPressureConstants, T: number): number {
  const { D, pascalsPerUnit = 1 } = constants;
  return pascalsPerUnit * finiteExp(leadingTerms(constants, T) + D * T ** 6, "The vapor pressure");
}

/**
 * The Harlacher–Braun equation, ln P = A + B/T + C ln T + D P/T². Gives Pa at T in K.
 * With D > 0 it has two roots, of which the lower is the vapor pressure.
 */
export function harlacherBraunPressure(constants: VaporPressureConstants, T: number): number {
  const { D, pascalsPerUnit = 1 } = constants;
  const firstEstimate = finiteExp(leadingTerms(constants, T), "The vapor pressure");
  // With P = firstEstimate e^w the equation reads w = c e^w, whose two roots meet at w = 1.
  const c = (D * firstEstimate) / T ** 2;
  if (c * Math.E > 1) throw new ThermoError("no-solution", `This Harlacher–Braun equation has no root at ${T} K.`);
  const w = findRoot((trial) => trial - c * Math.exp(trial), Math.min(c, 0), 1);
  return pascalsPerUnit * firstEstimate * Math.exp(w);
}

/** Pitzer's acentric factor from the vapor pressure at Tr = 0.7 and the critical pressure, both in Pa. */
export function acentricFactor({ Psat, Pc }: { Psat: number; Pc: number }): number {
  requirePositive(Psat, "Psat");
  requirePositive(Pc, "Pc");
  if (Psat >= Pc) throw new ThermoError("invalid-input", "The vapor pressure at Tr = 0.7 must be below Pc.");
  return -1 - Math.log10(Psat / Pc);
}
