import { ACTIVITY_DATA_FUNCTIONS } from "./activity-data.ts";
import { ACTIVITY_MODEL_FUNCTIONS } from "./activity-models.ts";
import { BINARY_PARAMETER_FUNCTIONS } from "./binary-parameters.ts";
import { BUBBLE_DEW_FUNCTIONS } from "./bubble-dew.ts";
import { CUBIC_FLUID_FUNCTIONS } from "./cubic-fluids.ts";
import { CUBIC_MIXTURE_FUNCTIONS } from "./cubic-mixtures.ts";
import type { FunctionDeclaration } from "./declaration.ts";
import { DUTY_FLASH_FUNCTIONS } from "./duty-flash.ts";
import { FLASH_FUNCTIONS } from "./flash.ts";
import { FUGACITY_FUNCTIONS } from "./fugacity.ts";
import { GIBBS_MINIMIZATION_FUNCTIONS } from "./gibbs-minimization.ts";
import { IDEAL_GAS_FUNCTIONS } from "./ideal-gas.ts";
import { LEE_KESLER_FUNCTIONS } from "./lee-kesler.ts";
import { LIQUID_LIQUID_FUNCTIONS } from "./liquid-liquid.ts";
import { PHASE_CHANGE_FUNCTIONS } from "./phase-change.ts";
import { PHASE_DIAGRAM_FUNCTIONS } from "./phase-diagrams.ts";
import { REACTION_DIRECTION_FUNCTIONS } from "./reaction-direction.ts";
import { REACTION_ENERGY_FUNCTIONS } from "./reaction-energy.ts";
import { REACTION_EQUILIBRIUM_FUNCTIONS } from "./reaction-equilibrium.ts";
import { SOLUTION_PROPERTY_FUNCTIONS } from "./solution-properties.ts";
import { STEAM_FUNCTIONS } from "./steam.ts";
import { STOICHIOMETRY_FUNCTIONS } from "./stoichiometry.ts";
import { TABLE_FUNCTIONS } from "./tables.ts";
import { VAPOR_PRESSURE_FUNCTIONS } from "./vapor-pressure.ts";
import { VIRIAL_COEFFICIENT_FUNCTIONS } from "./virial-coefficients.ts";
import { VIRIAL_GAS_FUNCTIONS } from "./virial-gases.ts";

/** Every function that a template can call, by area. */
export const LIBRARY_FUNCTIONS: readonly { area: string; functions: readonly FunctionDeclaration[] }[] = [
  { area: "Vapor pressure", functions: VAPOR_PRESSURE_FUNCTIONS },
  { area: "Phase change of a pure substance", functions: PHASE_CHANGE_FUNCTIONS },
  { area: "Ideal gas", functions: IDEAL_GAS_FUNCTIONS },
  { area: "Steam", functions: STEAM_FUNCTIONS },
  { area: "Virial coefficients", functions: VIRIAL_COEFFICIENT_FUNCTIONS },
  { area: "Virial gases", functions: VIRIAL_GAS_FUNCTIONS },
  { area: "Lee–Kesler", functions: LEE_KESLER_FUNCTIONS },
  { area: "Fugacity of a pure substance", functions: FUGACITY_FUNCTIONS },
  { area: "Cubic equations of state", functions: CUBIC_FLUID_FUNCTIONS },
  { area: "Mixtures by a cubic equation", functions: CUBIC_MIXTURE_FUNCTIONS },
  { area: "Partial molar and mixing properties", functions: SOLUTION_PROPERTY_FUNCTIONS },
  { area: "Activity models", functions: ACTIVITY_MODEL_FUNCTIONS },
  { area: "Activity coefficients from data", functions: ACTIVITY_DATA_FUNCTIONS },
  { area: "Built-in binary parameters", functions: BINARY_PARAMETER_FUNCTIONS },
  { area: "Bubble and dew points", functions: BUBBLE_DEW_FUNCTIONS },
  { area: "Flash", functions: FLASH_FUNCTIONS },
  { area: "Flash with a heat duty", functions: DUTY_FLASH_FUNCTIONS },
  { area: "Binary phase diagrams", functions: PHASE_DIAGRAM_FUNCTIONS },
  { area: "Liquid–liquid equilibrium", functions: LIQUID_LIQUID_FUNCTIONS },
  { area: "Stoichiometry", functions: STOICHIOMETRY_FUNCTIONS },
  { area: "Equilibrium constants", functions: REACTION_ENERGY_FUNCTIONS },
  { area: "Direction of a reaction", functions: REACTION_DIRECTION_FUNCTIONS },
  { area: "Reaction equilibrium", functions: REACTION_EQUILIBRIUM_FUNCTIONS },
  { area: "Gibbs minimization", functions: GIBBS_MINIMIZATION_FUNCTIONS },
  { area: "Tables of data", functions: TABLE_FUNCTIONS },
];
