import { requireFinite, requirePositive } from "../validate.ts";
import { requireEach } from "./require-each.ts";

export type PhaseStability = "stable" | "metastable" | "unstable";

/** g = h − Ts, per mole or per kilogram as h and s are. */
export function gibbsEnergy({ h, s, T }: { h: number; s: number; T: number }): number {
  requireFinite(h, "h");
  requireFinite(s, "s");
  requirePositive(T, "T");
  return h - T * s;
}

export interface SmallChange {
  /** Molar entropy, J/(mol K). */
  s: number;
  /** K */
  dT: number;
  /** Molar volume, m³/mol. */
  v: number;
  /** Pa */
  dP: number;
}

/** Δμ = −s ΔT + v ΔP in J/mol, for a change over which s and v stay constant. */
export function chemicalPotentialChange({ s, dT, v, dP }: SmallChange): number {
  requireEach(requireFinite, { s, dT, v, dP });
  return v * dP - s * dT;
}

export interface CompetingPhases {
  /** Gibbs energy of the phase in question. */
  g: number;
  /** That of the other phase at the same T and P, in the same unit. */
  gOther: number;
  /** (∂P/∂v) at constant T for the phase in question. Only its sign matters; negative by default. */
  dPdv?: number;
}

/** A phase that pressure does not compress is unstable; otherwise it is stable unless another has a lower g. */
export function phaseStability({ g, gOther, dPdv = -1 }: CompetingPhases): PhaseStability {
  requireEach(requireFinite, { g, gOther, dPdv });
  if (dPdv > 0) return "unstable";
  return g <= gOther ? "stable" : "metastable";
}
