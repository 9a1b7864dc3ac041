import { ThermoError } from "../errors.ts";
import { sum, type Vector } from "../numerics/vectors.ts";
import { finiteExp } from "../pure/exponential.ts";
import { requireEach } from "../pure/require-each.ts";
import { thermalEnergy, type AtTemperature, type AtTemperatureAndPressure } from "../pure/thermal-energy.ts";
import { requireFinite, requireNonNegative, requirePositive, requireSameLength } from "../validate.ts";
import { STANDARD_PRESSURE } from "./standard-state.ts";
import { mixtureOf, requireReactions } from "./stoichiometry.ts";

export type ReactionDirection = "forward" | "backward" | "equilibrium";

/** The usual standard states in SI: the pure substance, 1 bar, 1 mol/kg and 1 mol/L. */
const STANDARD_CONCENTRATIONS = { "mole-fraction": 1, pressure: STANDARD_PRESSURE, molality: 1, molarity: 1000 };

export type ActivityScale = keyof typeof STANDARD_CONCENTRATIONS;

/** Activity from a mole fraction, partial pressure (Pa), molality (mol/kg) or molarity (mol/m³), and its γ or φ. */
export function activityOnScale(scale: ActivityScale, concentration: number, coefficient = 1): number {
  if (!Object.hasOwn(STANDARD_CONCENTRATIONS, scale)) {
    throw new ThermoError(
      "invalid-input",
      `The scale must be one of ${Object.keys(STANDARD_CONCENTRATIONS).join(", ")}, not ${scale}.`,
    );
  }
  requireNonNegative(concentration, "A concentration");
  requirePositive(coefficient, "An activity coefficient");
  return (coefficient * concentration) / STANDARD_CONCENTRATIONS[scale];
}

/** Π a^ν. Of activities it is Q; of activity or fugacity coefficients, Kγ or Kφ. */
export function reactionQuotient(nu: Vector, activities: Vector): number {
  requireReactions([nu]);
  requireSameLength({ nu, activities });
  activities.forEach((activity, i) => {
    if (nu[i] < 0) requirePositive(activity, "A reactant's activity");
    else requireNonNegative(activity, "An activity");
  });
  return finiteExp(sum(nu.map((value, i) => value && value * Math.log(activities[i]))), "The reaction quotient");
}

/** ΔG = ΔG° + RT ln Q, J/mol. */
export function reactionGibbsEnergy(reaction: AtTemperature & { dG0: number; Q: number }): number {
  requireFinite(reaction.dG0, "dG0");
  requirePositive(reaction.Q, "Q");
  return reaction.dG0 + thermalEnergy(reaction) * Math.log(reaction.Q);
}

/** The way a reaction runs. It is at equilibrium when Q and K agree to nine figures. */
export function reactionDirection({ Q, K }: { Q: number; K: number }): ReactionDirection {
  requireNonNegative(Q, "Q");
  requirePositive(K, "K");
  if (Math.abs(Q / K - 1) <= 1e-9) return "equilibrium";
  return Q < K ? "forward" : "backward";
}

/** G = Σ n (g° + RT ln(y P/P0)) of an ideal-gas mixture, J, from amounts in mol and each g° at T in J/mol. */
export function idealGasMixtureGibbs(gas: AtTemperatureAndPressure & { n: Vector; g0: Vector; P0?: number }): number {
  const { n, g0, P, P0 = STANDARD_PRESSURE } = gas;
  requireSameLength({ n, g0 });
  requireEach(requirePositive, { P, P0 });
  for (const value of g0) requireFinite(value, "A standard Gibbs energy");
  const RT = thermalEnergy(gas);
  return sum(mixtureOf([...n]).y.map((y, i) => y && n[i] * (g0[i] + RT * Math.log((y * P) / P0))));
}
