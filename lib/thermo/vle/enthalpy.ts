import { requireCubicMixture, type CubicMixture } from "../eos/mixing-rules.ts";
import { cubicMixtureState } from "../eos/mixture-fugacity.ts";
import { dot, type Vector } from "../numerics/vectors.ts";
import { idealGasEnthalpyChange, requireHeatCapacity, type HeatCapacity } from "../pure/ideal-gas.ts";
import { requireNotEmpty, requirePositive, requireSameLength } from "../validate.ts";

const IDEAL_GAS_REFERENCE_TEMPERATURE = 298.15;

/** The molar enthalpy of a phase in J/mol, from any one reference state, at T in K and P in Pa. */
export type EnthalpyModel = (phase: "liquid" | "vapor", state: { T: number; P: number; x: Vector }) => number;

/** Constant heat capacities in J/(mol K), and the latent heat in J/mol at `Tref` in K, such as the boiling point. */
export interface LatentHeatData {
  cpLiquid: number;
  cpVapor: number;
  dHvap: number;
  Tref: number;
}

/** An ideal solution and an ideal gas, each component counted from its liquid at its own `Tref`. */
export function idealEnthalpy(components: readonly LatentHeatData[]): EnthalpyModel {
  requireNotEmpty(components, "The list of enthalpy data");
  for (const { cpLiquid, cpVapor, dHvap, Tref } of components) {
    for (const [name, value] of Object.entries({ cpLiquid, cpVapor, dHvap, Tref })) requirePositive(value, name);
  }
  return (phase, { T, x }) => {
    requireSameLength({ "the enthalpy data": components, x });
    const pure = components.map(({ cpLiquid, cpVapor, dHvap, Tref }) =>
      phase === "liquid" ? cpLiquid * (T - Tref) : dHvap + cpVapor * (T - Tref),
    );
    return dot(x, pure);
  };
}

/** The ideal gas from 298.15 K, plus the cubic's residual enthalpy. */
export function cubicEnthalpy(mixture: CubicMixture, idealGasCp: readonly HeatCapacity[]): EnthalpyModel {
  requireCubicMixture(mixture);
  idealGasCp.forEach(requireHeatCapacity);
  requireSameLength({ fluids: mixture.fluids, idealGasCp });
  return (root, state) => {
    const idealGas = idealGasCp.map((cp) => idealGasEnthalpyChange(cp, IDEAL_GAS_REFERENCE_TEMPERATURE, state.T));
    return cubicMixtureState(mixture, { ...state, root }).HR + dot(state.x, idealGas);
  };
}
