import { ThermoError } from "../errors.ts";
import { requireFinite, requirePositive } from "../validate.ts";

/** How the attraction parameter varies with temperature. Soave's κ is a quadratic in ω, lowest power first. */
export type AlphaFunction =
  { form: "constant" } | { form: "redlich-kwong" } | { form: "soave"; kappa: readonly [number, number, number] };

/** P = RT/(V − b) − a/((V + εb)(V + σb)), with a = Ωa α (R Tc)²/Pc and b = Ωb R Tc/Pc. */
export interface CubicEquation {
  epsilon: number;
  sigma: number;
  omegaA: number;
  omegaB: number;
  alpha: AlphaFunction;
}

export type CubicName = "vdW" | "RK" | "SRK" | "SRK-GD" | "PR";

const REDLICH_KWONG_FORM = { epsilon: 0, sigma: 1, omegaA: 0.4274802335403414, omegaB: 0.08664034996495772 };

/**
 * Van der Waals (1873), Redlich and Kwong (1949), Soave (1972), Soave with Graboski and Daubert's κ (1978), and Peng
 * and Robinson (1976). Ωa and Ωb are unrounded, so that each equation has its critical point exactly at Tc and Pc.
 */
export const CUBIC_EQUATIONS: Readonly<Record<CubicName, CubicEquation>> = {
  vdW: { epsilon: 0, sigma: 0, omegaA: 27 / 64, omegaB: 1 / 8, alpha: { form: "constant" } },
  RK: { ...REDLICH_KWONG_FORM, alpha: { form: "redlich-kwong" } },
  SRK: { ...REDLICH_KWONG_FORM, alpha: { form: "soave", kappa: [0.48, 1.574, -0.176] } },
  "SRK-GD": { ...REDLICH_KWONG_FORM, alpha: { form: "soave", kappa: [0.48508, 1.55171, -0.15613] } },
  PR: {
    epsilon: 1 - Math.SQRT2,
    sigma: 1 + Math.SQRT2,
    omegaA: 0.4572355289213822,
    omegaB: 0.07779607390388846,
    alpha: { form: "soave", kappa: [0.37464, 1.54226, -0.26992] },
  },
};

export function requireCubicEquation({ epsilon, sigma, omegaA, omegaB, alpha }: CubicEquation): void {
  requireFinite(epsilon, "ε");
  requireFinite(sigma, "σ");
  requirePositive(omegaA, "Ωa");
  requirePositive(omegaB, "Ωb");
  const { form } = alpha;
  if (form === "soave") {
    for (let power = 0; power < 3; power++) requireFinite(alpha.kappa[power], "Each of κ's three coefficients");
  } else if (form !== "constant" && form !== "redlich-kwong") {
    throw new ThermoError("invalid-input", `There is no α function "${String(form)}".`);
  }
}

/** The same equation with Ωa and Ωb to five decimals, as textbooks print them. Van der Waals's fractions stay exact. */
export function textbookEquation(equation: CubicEquation): CubicEquation {
  requireCubicEquation(equation);
  if (equation.alpha.form === "constant") return equation;
  return { ...equation, omegaA: Number(equation.omegaA.toFixed(5)), omegaB: Number(equation.omegaB.toFixed(5)) };
}

/** The Zc that the equation predicts for every fluid. */
export function criticalCompressibility(equation: CubicEquation): number {
  requireCubicEquation(equation);
  const { epsilon, sigma, omegaB } = equation;
  return (1 + (1 - epsilon - sigma) * omegaB) / 3;
}

/** b/V at the critical point. Below Tc every liquid root is packed more tightly, and every vapor root less. */
export function criticalPacking(equation: CubicEquation): number {
  return equation.omegaB / criticalCompressibility(equation);
}
