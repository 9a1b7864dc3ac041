import { dot, type Vector } from "../numerics/vectors.ts";
import { requireEach } from "../pure/require-each.ts";
import { thermalEnergy, type AtTemperature } from "../pure/thermal-energy.ts";
import { requireFinite, requirePositive, requireSameLength } from "../validate.ts";
import { independentReactions } from "./elements.ts";
import { reactionEquilibrium, type ReactingGas } from "./equilibrium.ts";
import { STANDARD_PRESSURE } from "./standard-state.ts";
import { mixtureOf, type ReactingMixture } from "./stoichiometry.ts";

export interface GibbsMinimization extends ReactingGas, AtTemperature {
  formulas: readonly string[];
  /** Standard Gibbs energies at T, J/mol, on any one basis for the elements: those of formation will do. */
  g0: Vector;
}

/**
 * The gas of least Gibbs energy that holds the feed's atoms. At that minimum every reaction that the element balances
 * allow is at equilibrium, and for an ideal gas there is only one such composition.
 */
export function minimizeGibbs(system: GibbsMinimization): ReactingMixture {
  const { formulas, g0, n0, P, P0 = STANDARD_PRESSURE, phi } = system;
  requireSameLength({ formulas, g0, n0 });
  requireEach(requirePositive, { P, P0 });
  for (const value of g0) requireFinite(value, "A standard Gibbs energy");
  const RT = thermalEnergy(system);
  const nu = independentReactions(formulas);
  if (nu.length === 0) return mixtureOf([...n0]);
  const lnK = nu.map((reaction) => -dot(reaction, g0) / RT);
  return mixtureOf(reactionEquilibrium({ nu, lnK, n0, P, P0, phi }).n);
}
