import {
  idealGasMixtureGibbs,
  independentReactions,
  minimizeGibbs,
  mixtureAtExtents,
  standardReaction,
  type Component,
  type Vector,
} from "../../thermo/index.ts";
import { listOf, recordOf } from "../expression/types.ts";
import { componentData } from "./component-data.ts";
import { EXACT } from "./cubic-arguments.ts";
import {
  COMPONENT,
  declareFunction,
  type CalculationMode,
  type FunctionDeclaration,
  type Iteration,
} from "./declaration.ts";
import { withGasConstant } from "./gas-constant.ts";
import { KELVIN, MOLAR_ENERGY, PASCAL } from "./property-types.ts";
import { FORMATION_DATA, formationUpTo } from "./reaction-energy.ts";
import { AMOUNTS, MIXTURE_FIELDS } from "./stoichiometry.ts";
import { totalFeed } from "./total-feed.ts";

const tex = String.raw;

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
  const g0 = gibbsEnergiesOf(gas, EXACT);
  const feed = totalFeed(gas.n0);
  const shares = n.map((amount) => amount / feed.total);
  const amountsAt = (trial: number): Vector =>
    mixtureAtExtents({ nu: [nu], n0: shares, extents: [trial - shares[made]] }).n;
  return {
    equation: tex`G = \sum_i n_i \left(g_i^\circ + RT \ln\frac{y_i P}{P^\circ}\right) = \text{minimum}`,
    unknown: { symbol: `n_{${made + 1}}/${feed.symbol}`, unit: "1", value: shares[made] },
    test: {
      symbol: `G/${feed.symbol}`,
      unit: "kJ/mol",
      at: (trial) => idealGasMixtureGibbs({ n: amountsAt(trial), g0, T, P }),
    },
  };
}

const MINIMUM_GIBBS = {
  returns: recordOf(MIXTURE_FIELDS),
  cost: 40_000,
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

export const GIBBS_MINIMIZATION_FUNCTIONS: FunctionDeclaration[] = [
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
    summary: "The ideal gas of least Gibbs energy, from given Gibbs energies of formation at T and 1 bar.",
    parameters: { ...FEED_AT_CONDITIONS, g0: listOf(MOLAR_ENERGY) },
    ...MINIMUM_GIBBS,
  }),
];
