import { R } from "../constants.ts";
import { ThermoError } from "../errors.ts";
import { findRoot } from "../numerics/index.ts";
import { requirePositive } from "../validate.ts";
import { criticalPacking, type CubicEquation } from "./equations.ts";
import { cubicParameters, requireCubicFluid, type CubicFluid } from "./parameters.ts";
import { rootTerms } from "./root-terms.ts";
import { freeVolumeRoots } from "./roots.ts";
import { stateFromParameters } from "./state.ts";

// B² must not underflow.
const LOWEST_LN_B = -300;
const LOWEST_REDUCED_TEMPERATURE = 0.02;

/** Liquid and vapor in equilibrium, in K, Pa, m³/mol and J/mol. */
export interface CubicSaturation {
  T: number;
  Psat: number;
  Vliquid: number;
  Vvapor: number;
  /** The fugacity coefficient, which the two phases share. */
  phi: number;
  dHvap: number;
}

/** The saturation state at T < Tc, where the liquid and vapor roots have equal fugacity. */
export function cubicSaturation(equation: CubicEquation, fluid: CubicFluid, T: number): CubicSaturation {
  const parameters = cubicParameters(equation, fluid, T);
  if (T >= fluid.Tc) throw aboveCritical(`${T} K`, `${fluid.Tc} K`);
  const q = parameters.a / (parameters.b * R * T);
  const excess = (lnB: number): number => liquidExcess(equation, q, Math.exp(lnB));
  if (excess(LOWEST_LN_B) < 0) {
    throw new ThermoError("out-of-range", `At ${T} K the vapor pressure is too small to represent.`);
  }
  const Psat = (Math.exp(findRoot(excess, LOWEST_LN_B, 0)) * R * T) / parameters.b;
  const liquid = stateFromParameters(equation, parameters, { T, P: Psat, root: "liquid" });
  const vapor = stateFromParameters(equation, parameters, { T, P: Psat, root: "vapor" });
  if (liquid.Z === vapor.Z) {
    throw new ThermoError("no-solution", `${T} K is too close to the critical point to tell liquid from vapor.`);
  }
  return { T, Psat, Vliquid: liquid.V, Vvapor: vapor.V, phi: vapor.phi, dHvap: vapor.HR - liquid.HR };
}

/** The saturation state at P < Pc in Pa. */
export function cubicSaturationAtPressure(equation: CubicEquation, fluid: CubicFluid, P: number): CubicSaturation {
  requireCubicFluid(fluid);
  requirePositive(P, "P");
  if (P >= fluid.Pc) throw aboveCritical(`${P} Pa`, `${fluid.Pc} Pa`);
  const excess = (T: number): number => {
    const { a, b } = cubicParameters(equation, fluid, T);
    return liquidExcess(equation, a / (b * R * T), (b * P) / (R * T));
  };
  return cubicSaturation(equation, fluid, findRoot(excess, LOWEST_REDUCED_TEMPERATURE * fluid.Tc, fluid.Tc));
}

/** ln(φ liquid/φ vapor) for q = A/B. Where only one phase exists it is ±1, so that any bracket holds the root. */
function liquidExcess(equation: CubicEquation, q: number, B: number): number {
  const roots = freeVolumeRoots(equation, q * B, B);
  if (roots.length === 1) return B / (roots[0] + B) > criticalPacking(equation) ? -1 : 1;
  return rootTerms(equation, q * B, B, roots[0]).lnPhi - rootTerms(equation, q * B, B, roots[2]).lnPhi;
}

function aboveCritical(state: string, critical: string): ThermoError {
  return new ThermoError("no-solution", `There is no saturation at ${state}: the critical point is at ${critical}.`);
}
