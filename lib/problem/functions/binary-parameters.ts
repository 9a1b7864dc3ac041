import { builtInActivityModel, builtInKij, type Component } from "../../thermo/index.ts";
import { listOf, NUMBER, oneOfTexts } from "../expression/types.ts";
import { ACTIVITY_MODEL, COMPONENT, declareFunction, optional, type FunctionDeclaration } from "./declaration.ts";
import { NUMBERS } from "./property-types.ts";

const LOOK_UP_COST = 500;

export const BINARY_PARAMETER_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "builtInActivityModel",
    summary:
      "An activity model with the built-in parameters of the components, fitted to vapor–liquid data near 1 atm.",
    parameters: { model: oneOfTexts("nrtl", "wilson", "uniquac"), components: listOf(COMPONENT) },
    returns: ACTIVITY_MODEL,
    cost: LOOK_UP_COST,
    run: ({ model, components }) => builtInActivityModel(model, components.map(builtInName)),
  }),
  declareFunction({
    name: "builtInKij",
    summary: "The built-in Peng–Robinson kij matrix. A pair that has none takes the value missing, or else is refused.",
    parameters: { components: listOf(COMPONENT), missing: optional(NUMBER) },
    returns: listOf(NUMBERS),
    cost: LOOK_UP_COST,
    run: ({ components, missing }) => builtInKij(components.map(builtInName), missing),
  }),
];

/** A template's variation on a built-in substance has an id of its own but keeps the CAS number. */
function builtInName({ cas, id }: Component): string {
  return cas ?? id;
}
