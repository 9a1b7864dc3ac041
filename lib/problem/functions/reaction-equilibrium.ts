import {
  idealGasMixtureGibbs,
  independentReactions,
  minimizeGibbs,
  mixtureAtExtents,
  reactionEquilibrium,
  reactionQuotient,
  singleReactionEquilibrium,
  STANDARD_PRESSURE,
  standardReaction,
  type Component,
  type Vector,
} from "../../thermo/index.ts";
import { listOf, NUMBER, recordOf } from "../expression/types.ts";
import { componentData } from "./component-data.ts";
import {
  COMPONENT,
  declareFunction,
  optional,
  type CalculationMode,
  type FunctionDeclaration,
  type Iteration,
} from "./declaration.ts";
import { withGasConstant } from "./gas-constant.ts";
import { KELVIN, MOLAR_ENERGY, NUMBERS, PASCAL } from "./property-types.ts";
import { FORMATION_DATA, formationUpTo } from "./reaction-energy.ts";
import { AMOUNT, AMOUNTS, MIXTURE_FIELDS, REACTIONS } from "./stoichiometry.ts";

const tex = String.raw;

const CONDITIONS = { P: PASCAL, P0: optional(PASCAL), phi: optional(NUMBERS) };
const ONE_REACTION_COST = 15_000;
const SEVERAL_REACTIONS_COST = 40_000;

/** Trials of one extent. They start from the equilibrium amounts, which keeps any other extents and every trace. */
function extentIteration(
  { nu, P, P0 = STANDARD_PRESSURE, phi }: { nu: Vector; P: number; P0?: number; phi?: Vector },
  { n, extent }: { n: Vector; extent: number },
  subscript = "",
): Iteration {
  const quotientAt = (trial: number): number => {
    const { y } = mixtureAtExtents({ nu: [nu], n0: n, extents: [trial - extent] });
    const activities = y.map((fraction, i) => (fraction * (phi?.[i] ?? 1) * P) / P0);
    return reactionQuotient(nu, activities);
  };
  return {
    equation: tex`Q${subscript} = \prod_i \left(\frac{y_i ${phi ? tex`\phi_i ` : ""}P}{P^\circ}\right)^{\nu_i} = K${subscript}`,
    unknown: { symbol: tex`\xi${subscript}`, unit: "mol", value: extent },
    test: { symbol: `Q${subscript}`, unit: "1", at: quotientAt },
  };
}

interface GasAtMinimum {
  species: readonly Component[];
  n0: Vector;
  T: number;
  P: number;
  g0?: Vector;
}

interface Amounts {
  n: Vector;
  total: number;
  y: Vector;
}

function formulasOf(species: readonly Component[]): string[] {
  return species.map((component) => componentData(component, "formula"));
}

/** Unless given, each is on the basis of the elements as they are at 298.15 K, which cancels in any reaction. */
function gibbsEnergiesOf({ species, T, g0 }: GasAtMinimum, mode: CalculationMode): Vector {
  return g0 ?? species.map((component) => standardReaction({ species: [formationUpTo(T, mode)(component, 1)], T }).dG);
}

/** Trials of one species' amount, along a reaction that makes it from others. */
function gibbsIteration(gas: GasAtMinimum, { n }: Amounts): Iteration {
  const { species, T, P } = gas;
  const [nu = n.map(() => 0)] = independentReactions(formulasOf(species));
  const made = Math.max(0, nu.lastIndexOf(1));
  const g0 = gibbsEnergiesOf(gas, { textbook: false, extrapolate: true });
  const amountsAt = (trial: number): Vector => mixtureAtExtents({ nu: [nu], n0: n, extents: [trial - n[made]] }).n;
  return {
    equation: tex`G = \sum_i n_i \left(g_i^\circ + RT \ln\frac{y_i P}{P^\circ}\right) = \text{minimum}`,
    unknown: { symbol: `n_{${made + 1}}`, unit: "mol", value: n[made] },
    test: { symbol: "G", unit: "kJ", at: (trial) => idealGasMixtureGibbs({ n: amountsAt(trial), g0, T, P }) },
  };
}

const MINIMUM_GIBBS = {
  returns: recordOf(MIXTURE_FIELDS),
  cost: SEVERAL_REACTIONS_COST,
  iteration: gibbsIteration,
  run: (gas: GasAtMinimum, mode: CalculationMode) =>
    minimizeGibbs({
      ...gas,
      formulas: formulasOf(gas.species),
      g0: gibbsEnergiesOf(gas, mode),
      ...withGasConstant(mode),
    }),
};
const FEED_AT_CONDITIONS = { species: listOf(COMPONENT), n0: AMOUNTS, T: KELVIN, P: PASCAL };

export const REACTION_EQUILIBRIUM_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "reactionEquilibrium",
    summary: "Equilibrium of one gas reaction. P0 is 1 bar unless given; phi lists constant fugacity coefficients.",
    parameters: { nu: NUMBERS, n0: AMOUNTS, K: NUMBER, ...CONDITIONS },
    returns: recordOf({ extent: AMOUNT, ...MIXTURE_FIELDS }),
    cost: ONE_REACTION_COST,
    iteration: (reaction, result) => extentIteration(reaction, result),
    run: (reaction) => singleReactionEquilibrium(reaction),
  }),
  declareFunction({
    name: "multipleReactionEquilibrium",
    summary: "Equilibrium of several independent gas reactions, with a list of nu and a K for each.",
    parameters: { nu: REACTIONS, n0: AMOUNTS, K: NUMBERS, ...CONDITIONS },
    returns: recordOf({ extents: AMOUNTS, ...MIXTURE_FIELDS }),
    cost: SEVERAL_REACTIONS_COST,
    iteration: ({ nu, ...gas }, { n, extents }) =>
      extentIteration({ ...gas, nu: nu[0] }, { n, extent: extents[0] }, "_1"),
    run: (reactions) => reactionEquilibrium(reactions),
  }),
  declareFunction<Omit<GasAtMinimum, "g0">, Amounts>({
    name: "minimizeGibbs",
    summary:
      "The ideal gas of least Gibbs energy that holds the feed's atoms, from formation data and heat capacities.",
    parameters: FEED_AT_CONDITIONS,
    reads: FORMATION_DATA,
    ...MINIMUM_GIBBS,
  }),
  declareFunction<Required<GasAtMinimum>, Amounts>({
    name: "minimizeGibbsFromData",
    summary: "The same from given Gibbs energies of formation at T and 1 bar.",
    parameters: { ...FEED_AT_CONDITIONS, g0: listOf(MOLAR_ENERGY) },
    ...MINIMUM_GIBBS,
  }),
];
