import * as thermo from "../../thermo/index.ts";
import { generic, listOf, NUMBER, recordOf } from "../expression/types.ts";
import { ACTIVITY_MODEL, declareFunction, MOLE_FRACTIONS, type FunctionDeclaration } from "./declaration.ts";
import { KELVIN, MOLAR_ENERGY, MOLAR_ENTROPY, NUMBERS } from "./property-types.ts";

const tex = String.raw;

const PROPERTY = generic({ M: 1 });
const PARTIAL_MOLAR = { partial1: PROPERTY, partial2: PROPERTY };
const LIQUID = { model: ACTIVITY_MODEL, x: MOLE_FRACTIONS, T: KELVIN };
const G_H_S = recordOf({ G: MOLAR_ENERGY, H: MOLAR_ENERGY, S: MOLAR_ENTROPY });
const DERIVATIVE_COST = 2000;

export const SOLUTION_PROPERTY_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "partialMolar",
    summary: "The partial molar properties of a binary from a molar property M and its slope dM/dx1 at x1.",
    parameters: { M: PROPERTY, slope: PROPERTY, x1: NUMBER },
    returns: recordOf(PARTIAL_MOLAR),
    formula: tex`\bar M_1 = M + x_2 \frac{dM}{dx_1},\quad \bar M_2 = M - x_1 \frac{dM}{dx_1}`,
    run: (tangent) => {
      const [partial1, partial2] = thermo.tangentIntercepts(tangent);
      return { partial1, partial2 };
    },
  }),
  declareFunction({
    name: "redlichKister",
    summary: "A binary's molar property, its change on mixing and its partial molar properties, from an expansion.",
    parameters: { pure1: PROPERTY, pure2: PROPERTY, coefficients: listOf(PROPERTY), x1: NUMBER },
    returns: recordOf({ M: PROPERTY, mixing: PROPERTY, ...PARTIAL_MOLAR }),
    formula: tex`M = x_1 M_1 + x_2 M_2 + x_1 x_2 \sum_k A_k (x_1 - x_2)^k`,
    run: ({ x1, ...expansion }) => {
      const { M, mixing, partial } = thermo.redlichKisterProperties(expansion, x1);
      return { M, mixing, partial1: partial[0], partial2: partial[1] };
    },
  }),
  declareFunction({
    name: "fitRedlichKister",
    summary: "The least-squares Redlich–Kister expansion of a table of M against x1, with 1 to 8 terms.",
    parameters: { x1: NUMBERS, M: listOf(PROPERTY), terms: NUMBER },
    returns: recordOf({ pure1: PROPERTY, pure2: PROPERTY, coefficients: listOf(PROPERTY) }),
    cost: 100_000,
    run: ({ x1, M, terms }) => thermo.fitRedlichKister(x1, M, terms),
  }),
  declareFunction({
    name: "changeOnMixing",
    summary: "A mixture's molar property less that of its pure components.",
    parameters: { M: PROPERTY, x: MOLE_FRACTIONS, pure: listOf(PROPERTY) },
    returns: PROPERTY,
    formula: tex`M - \sum_i x_i M_i`,
    run: thermo.changeOnMixing,
  }),
  declareFunction({
    name: "idealMixing",
    summary: "Δg, Δh and Δs of mixing an ideal solution or ideal gases.",
    parameters: { x: MOLE_FRACTIONS, T: KELVIN },
    returns: G_H_S,
    formula: tex`\Delta g = RT \sum_i x_i \ln x_i,\quad \Delta s = -R \sum_i x_i \ln x_i`,
    run: thermo.idealMixing,
  }),
  declareFunction({
    name: "excessProperties",
    summary: "gE, hE and sE from an activity model. Constants that do not vary with T give hE = 0.",
    parameters: LIQUID,
    returns: G_H_S,
    cost: DERIVATIVE_COST,
    formula: tex`h^E = -RT^2 \frac{\partial (g^E/RT)}{\partial T},\quad s^E = \frac{h^E - g^E}{T}`,
    run: ({ model, ...state }) => thermo.excessProperties(model, state),
  }),
  declareFunction({
    name: "mixingProperties",
    summary: "Δg, Δh and Δs of mixing from an activity model: ideal plus excess.",
    parameters: LIQUID,
    returns: G_H_S,
    cost: DERIVATIVE_COST,
    formula: tex`\Delta g = RT \sum_i x_i \ln(x_i \gamma_i),\quad \Delta h = h^E,\quad \Delta s = \frac{\Delta h - \Delta g}{T}`,
    run: ({ model, ...state }) => thermo.mixingProperties(model, state),
  }),
  declareFunction({
    name: "partialExcessEnthalpies",
    summary: "The partial molar excess enthalpy of each component, from an activity model.",
    parameters: LIQUID,
    returns: listOf(MOLAR_ENERGY),
    cost: DERIVATIVE_COST,
    formula: tex`-RT^2 \frac{\partial \ln\gamma_i}{\partial T}`,
    run: ({ model, ...state }) => thermo.partialExcessEnthalpies(model, state),
  }),
];
