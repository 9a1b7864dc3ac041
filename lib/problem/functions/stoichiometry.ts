import {
  extentLimits,
  independentReactionCount,
  independentReactions,
  mixtureAtExtents,
  speciesChanges,
} from "../../thermo/index.ts";
import { generic, listOf, NUMBER, recordOf } from "../expression/types.ts";
import { componentData } from "./component-data.ts";
import { COMPONENT, declareFunction, type FunctionDeclaration } from "./declaration.ts";
import { NUMBERS } from "./property-types.ts";

/** Moles, a molar flow or a plain number, as the call has it. */
export const AMOUNT = generic({ N: 1 });
export const AMOUNTS = listOf(AMOUNT);
export const REACTIONS = listOf(NUMBERS);
export const MIXTURE_FIELDS = { n: AMOUNTS, total: AMOUNT, y: NUMBERS };

export const STOICHIOMETRY_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "mixtureAtExtent",
    summary: "Amounts and mole fractions at an extent of one reaction. nu is negative for a reactant, 0 for an inert.",
    parameters: { nu: NUMBERS, n0: AMOUNTS, extent: AMOUNT },
    returns: recordOf(MIXTURE_FIELDS),
    run: ({ nu, n0, extent }) => mixtureAtExtents({ nu: [nu], n0, extents: [extent] }),
  }),
  declareFunction({
    name: "mixtureAtExtents",
    summary: "Amounts and mole fractions at the extents of several reactions, one list of nu each.",
    parameters: { nu: REACTIONS, n0: AMOUNTS, extents: AMOUNTS },
    returns: recordOf(MIXTURE_FIELDS),
    run: mixtureAtExtents,
  }),
  declareFunction({
    name: "speciesChanges",
    summary: "Each species' change from the extents, or its rate of formation from their rates.",
    parameters: { nu: REACTIONS, extents: AMOUNTS },
    returns: AMOUNTS,
    formula: String.raw`\sum_j \nu_{ij}\,\xi_j`,
    run: ({ nu, extents }) => speciesChanges(nu, extents),
  }),
  declareFunction({
    name: "extentLimits",
    summary: "The extents at which a reaction runs out of a product (min) and of a reactant (max).",
    parameters: { nu: NUMBERS, n0: AMOUNTS },
    returns: recordOf({ min: AMOUNT, max: AMOUNT }),
    run: extentLimits,
  }),
  declareFunction({
    name: "independentReactionCount",
    summary: "How many of the reactions are independent.",
    parameters: { nu: REACTIONS },
    returns: NUMBER,
    formula: String.raw`\operatorname{rank}(\nu)`,
    cost: 1000,
    run: ({ nu }) => independentReactionCount(nu),
  }),
  declareFunction({
    name: "independentReactions",
    summary: "A full set of independent balanced reactions among the species, from their formulas.",
    parameters: { species: listOf(COMPONENT) },
    returns: REACTIONS,
    cost: 2000,
    run: ({ species }) => independentReactions(species.map((one) => componentData(one, "formula"))),
  }),
];
