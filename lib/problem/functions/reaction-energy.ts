import {
  equilibriumConstant,
  requireBalancedReaction,
  STANDARD_TEMPERATURE,
  standardReaction,
  ThermoError,
  vantHoff,
  vantHoffEnthalpy,
  type Component,
  type ReactingSpecies,
  type StandardReaction,
  type Vector,
} from "../../thermo/index.ts";
import { listOf, NUMBER, recordOf } from "../expression/types.ts";
import { componentCorrelation, componentData } from "./component-data.ts";
import { COMPONENT, declareFunction, optional, type CalculationMode, type FunctionDeclaration } from "./declaration.ts";
import { withGasConstant } from "./gas-constant.ts";
import { KELVIN, MOLAR_ENERGY, MOLAR_ENTROPY, NUMBERS } from "./property-types.ts";

const tex = String.raw;

export const FORMATION_DATA = ["dHf", "dGf", "cpIdealGasWide"] as const;

const REACTION = { species: listOf(COMPONENT), nu: NUMBERS };
const STANDARD_REACTION = recordOf({
  dH: MOLAR_ENERGY,
  dG: MOLAR_ENERGY,
  dS: MOLAR_ENTROPY,
  lnK: NUMBER,
  lnK0: NUMBER,
  lnK1: NUMBER,
  lnK2: NUMBER,
});
const K_TEX = tex`\exp\left(-\frac{\Delta G^\circ}{RT}\right)`;

function formationOf(component: Component, nu: number): ReactingSpecies {
  return { nu, dHf: componentData(component, "dHf"), dGf: componentData(component, "dGf") };
}

/** The same with the heat capacity that takes it from 298.15 K to T. */
export function formationUpTo(T: number, mode: CalculationMode): typeof formationOf {
  return (component, nu) => ({
    ...formationOf(component, nu),
    cp: componentCorrelation(component, "cpIdealGasWide", [STANDARD_TEMPERATURE, T], mode),
  });
}

/** The key's reaction must balance where the formulas are known. A student's, which may extrapolate, need not. */
function reactionAt(
  { species, nu, T }: { species: readonly Component[]; nu: Vector; T: number },
  dataOf: typeof formationOf,
  mode: CalculationMode,
): StandardReaction {
  if (species.length !== nu.length) {
    throw new ThermoError(
      "invalid-input",
      `There are ${species.length} species but ${nu.length} stoichiometric numbers.`,
    );
  }
  const formulas = species.map(({ formula }) => formula);
  if (!mode.extrapolate && formulas.every((formula) => formula !== null)) requireBalancedReaction(formulas, nu);
  const reacting = species.flatMap((component, i) => (nu[i] === 0 ? [] : dataOf(component, nu[i])));
  return standardReaction({ species: reacting, T, ...withGasConstant(mode) });
}

export const REACTION_ENERGY_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "equilibriumConstant",
    summary: "K of a gas reaction at T, from formation data and heat capacities. The standard pressure is 1 bar.",
    parameters: { ...REACTION, T: KELVIN },
    returns: NUMBER,
    symbol: "K",
    reads: FORMATION_DATA,
    formula: K_TEX,
    cost: 1000,
    run: (reaction, mode) => {
      const { dG } = reactionAt(reaction, formationUpTo(reaction.T, mode), mode);
      return equilibriumConstant({ dG, T: reaction.T, ...withGasConstant(mode) });
    },
  }),
  declareFunction({
    name: "standardReaction",
    summary: "Standard changes of a gas reaction at T with heat capacities, and the logarithms of K = K₀K₁K₂.",
    parameters: { ...REACTION, T: KELVIN },
    returns: STANDARD_REACTION,
    reads: FORMATION_DATA,
    cost: 1000,
    run: (reaction, mode) => reactionAt(reaction, formationUpTo(reaction.T, mode), mode),
  }),
  declareFunction({
    name: "formationReaction",
    summary: "Standard changes from formation data alone: at 298.15 K, or at T with ΔH° held constant.",
    parameters: { ...REACTION, T: optional(KELVIN) },
    returns: STANDARD_REACTION,
    reads: ["dHf", "dGf"],
    cost: 1000,
    run: ({ T = STANDARD_TEMPERATURE, ...reaction }, mode) => reactionAt({ ...reaction, T }, formationOf, mode),
  }),
  declareFunction({
    name: "standardReactionFromData",
    summary: "Standard changes at T from those at 298.15 K, with ΔCp in J/(mol K) = dCp[1] + dCp[2] T + … + dD/T².",
    parameters: { dH0: MOLAR_ENERGY, dG0: MOLAR_ENERGY, T: KELVIN, dCp: NUMBERS, dD: optional(NUMBER) },
    returns: STANDARD_REACTION,
    run: ({ dH0, dG0, T, dCp, dD }, mode) => {
      const species = [{ nu: 1, dHf: dH0, dGf: dG0, cp: { coefficients: dCp, inverseSquare: dD } }];
      return standardReaction({ species, T, ...withGasConstant(mode) });
    },
  }),
  declareFunction({
    name: "equilibriumConstantFromGibbs",
    summary: "K from the standard Gibbs energy of reaction at T.",
    parameters: { dG: MOLAR_ENERGY, T: KELVIN },
    returns: NUMBER,
    formula: K_TEX,
    run: (reaction, mode) => equilibriumConstant({ ...reaction, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "vantHoff",
    summary: "K at T2 from K at T1, with constant ΔH°.",
    parameters: { K1: NUMBER, T1: KELVIN, T2: KELVIN, dH: MOLAR_ENERGY },
    returns: NUMBER,
    formula: tex`K_1 \exp\left[\frac{\Delta H^\circ}{R}\left(\frac{1}{T_1} - \frac{1}{T_2}\right)\right]`,
    run: (points, mode) => vantHoff({ ...points, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "vantHoffEnthalpy",
    summary: "ΔH° from K at two temperatures.",
    parameters: { K1: NUMBER, T1: KELVIN, K2: NUMBER, T2: KELVIN },
    returns: MOLAR_ENERGY,
    formula: tex`\frac{R \ln(K_2/K_1)}{1/T_1 - 1/T_2}`,
    run: (points, mode) => vantHoffEnthalpy({ ...points, ...withGasConstant(mode) }),
  }),
];
