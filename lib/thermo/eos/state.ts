import { R } from "../constants.ts";
import { ThermoError } from "../errors.ts";
import { requirePositive } from "../validate.ts";
import type { CubicEquation } from "./equations.ts";
import type { CubicParameters } from "./parameters.ts";
import { chosenRootTerms, type RootChoice } from "./root-terms.ts";

/** T in K, P in Pa, and which root is meant: by default the stable one. */
export interface CubicConditions {
  T: number;
  P: number;
  root?: RootChoice;
}

/** One root of a cubic. Residual properties are real minus ideal gas at the same T and P, in J/mol and J/(mol K). */
export interface CubicState {
  Z: number;
  /** m³/mol */
  V: number;
  lnPhi: number;
  phi: number;
  /** Fugacity, Pa. */
  f: number;
  UR: number;
  HR: number;
  SR: number;
  AR: number;
  /** For a pure fluid, also the residual chemical potential. */
  GR: number;
}

/** A = aP/(RT)² and B = bP/(RT). */
export function dimensionlessParameters({ a, b }: CubicParameters, T: number, P: number): { A: number; B: number } {
  requirePositive(P, "P");
  const idealDensity = P / (R * T);
  return { A: (a * idealDensity) / (R * T), B: b * idealDensity };
}

/** The state of a pure fluid or a mixture with the given a and b. */
export function stateFromParameters(
  equation: CubicEquation,
  parameters: CubicParameters,
  { T, P, root = "stable" }: CubicConditions,
): CubicState {
  if (root !== "liquid" && root !== "vapor" && root !== "stable") {
    throw new ThermoError("invalid-input", `The root must be "liquid", "vapor" or "stable", not ${String(root)}.`);
  }
  const { A, B } = dimensionlessParameters(parameters, T, P);
  const { Z, zMinusOne, lnFreeVolume, attraction, lnPhi } = chosenRootTerms(equation, A, B, root);
  const RT = R * T;
  const thermal = (parameters.dadT * attraction * P) / RT;
  const UR = T * thermal - RT * A * attraction;
  const SR = R * lnFreeVolume + thermal;
  const phi = Math.exp(lnPhi);
  if (phi === Infinity) throw new ThermoError("out-of-range", `At ${P} Pa the fugacity is too large to represent.`);
  const HR = UR + RT * zMinusOne;
  return { Z, V: (Z * RT) / P, lnPhi, phi, f: phi * P, UR, HR, SR, AR: UR - T * SR, GR: RT * lnPhi };
}

/** The equation itself: P in Pa at T in K and V in m³/mol. Inside the dome it may be negative. */
export function pressureFromParameters(
  { epsilon, sigma }: CubicEquation,
  { a, b }: CubicParameters,
  T: number,
  V: number,
): number {
  requirePositive(V, "V");
  if (V <= b) throw new ThermoError("out-of-range", `V must exceed the covolume b = ${b} m³/mol, not ${V}.`);
  return (R * T) / (V - b) - a / ((V + epsilon * b) * (V + sigma * b));
}
