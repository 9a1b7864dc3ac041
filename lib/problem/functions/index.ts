import { BINARY_PARAMETER_FUNCTIONS } from "./binary-parameters.ts";
import type { FunctionDeclaration } from "./declaration.ts";
import { FUGACITY_FUNCTIONS } from "./fugacity.ts";
import { IDEAL_GAS_FUNCTIONS } from "./ideal-gas.ts";
import { LEE_KESLER_FUNCTIONS } from "./lee-kesler.ts";
import { PHASE_CHANGE_FUNCTIONS } from "./phase-change.ts";
import { REACTION_DIRECTION_FUNCTIONS } from "./reaction-direction.ts";
import { REACTION_ENERGY_FUNCTIONS } from "./reaction-energy.ts";
import { REACTION_EQUILIBRIUM_FUNCTIONS } from "./reaction-equilibrium.ts";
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
  { area: "Stoichiometry", functions: STOICHIOMETRY_FUNCTIONS },
  { area: "Equilibrium constants", functions: REACTION_ENERGY_FUNCTIONS },
  { area: "Direction of a reaction", functions: REACTION_DIRECTION_FUNCTIONS },
  { area: "Reaction equilibrium", functions: REACTION_EQUILIBRIUM_FUNCTIONS },
  { area: "Tables of data", functions: TABLE_FUNCTIONS },
  { area: "Built-in binary parameters", functions: BINARY_PARAMETER_FUNCTIONS },
];
