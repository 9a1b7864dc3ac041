import { R } from "../constants.ts";
import { requireFinite, requirePositive } from "../validate.ts";
import { requireCubicEquation, type AlphaFunction, type CubicEquation } from "./equations.ts";

/** What a cubic needs to know of a fluid: Tc in K, Pc in Pa and the acentric factor. */
export interface CubicFluid {
  Tc: number;
  Pc: number;
  omega: number;
}

/** The parameters of a fluid or a mixture at one temperature. */
export interface CubicParameters {
  /** Pa m⁶/mol², α included. */
  a: number;
  /** m³/mol */
  b: number;
  /** Pa m⁶/(mol² K) */
  dadT: number;
}

export interface PureCubicParameters extends CubicParameters {
  alpha: number;
}

export function requireCubicFluid({ Tc, Pc, omega }: CubicFluid): void {
  requirePositive(Tc, "Tc");
  requirePositive(Pc, "Pc");
  requireFinite(omega, "omega");
}

/** Soave's m or Peng and Robinson's κ; zero for an equation that does not use ω. */
export function alphaSlope(equation: CubicEquation, omega: number): number {
  requireCubicEquation(equation);
  requireFinite(omega, "omega");
  const { alpha } = equation;
  return alpha.form === "soave" ? alpha.kappa[0] + omega * (alpha.kappa[1] + omega * alpha.kappa[2]) : 0;
}

/** a and b of a pure fluid at T in K. */
export function cubicParameters(equation: CubicEquation, fluid: CubicFluid, T: number): PureCubicParameters {
  requireCubicFluid(fluid);
  requirePositive(T, "T");
  const idealVolume = (R * fluid.Tc) / fluid.Pc;
  const aCritical = equation.omegaA * R * fluid.Tc * idealVolume;
  const { alpha, slope } = alphaAt(equation.alpha.form, alphaSlope(equation, fluid.omega), T / fluid.Tc);
  return { a: aCritical * alpha, b: equation.omegaB * idealVolume, dadT: (aCritical * slope) / fluid.Tc, alpha };
}

/** α and dα/dTr. A constant α is Soave's form with κ = 0. */
function alphaAt(form: AlphaFunction["form"], kappa: number, Tr: number): { alpha: number; slope: number } {
  const rootTr = Math.sqrt(Tr);
  if (form === "redlich-kwong") return { alpha: 1 / rootTr, slope: -0.5 / (Tr * rootTr) };
  const rootAlpha = 1 + kappa * (1 - rootTr);
  return { alpha: rootAlpha * rootAlpha, slope: (-kappa * rootAlpha) / rootTr };
}
