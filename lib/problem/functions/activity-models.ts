import * as thermo from "../../thermo/index.ts";
import { listOf, NUMBER, recordOf } from "../expression/types.ts";
import { ANY_TEMPERATURE, temperatureFor } from "./activity-arguments.ts";
import { ACTIVITY_MODEL, declareFunction, MOLE_FRACTIONS, optional, type FunctionDeclaration } from "./declaration.ts";
import { KELVIN, KELVIN_DIFFERENCE, MOLAR_ENERGY, MOLAR_VOLUME, NUMBERS, PASCAL } from "./property-types.ts";

const tex = String.raw;

const MATRIX = listOf(NUMBERS);
const ENERGIES_OVER_R = listOf(listOf(KELVIN_DIFFERENCE));
const LIQUID = { model: ACTIVITY_MODEL, x: MOLE_FRACTIONS, T: optional(KELVIN) };
const MODEL_COST = 100;

function checked(model: thermo.ActivityModel): thermo.ActivityModel {
  thermo.requireActivityModel(model);
  return model;
}

export const ACTIVITY_MODEL_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "margules",
    summary: "The Margules model of a binary, with one constant or two.",
    parameters: { A12: NUMBER, A21: optional(NUMBER) },
    returns: ACTIVITY_MODEL,
    formula: tex`\frac{g^E}{RT} = x_1 x_2 (A_{21} x_1 + A_{12} x_2)`,
    run: ({ A12, A21 }) => checked(A21 === undefined ? { type: "margules1", A: A12 } : { type: "margules2", A12, A21 }),
  }),
  declareFunction({
    name: "vanLaar",
    summary: "The van Laar model of a binary.",
    parameters: { A12: NUMBER, A21: NUMBER },
    returns: ACTIVITY_MODEL,
    formula: tex`\frac{g^E}{RT} = \frac{A_{12} A_{21} x_1 x_2}{A_{12} x_1 + A_{21} x_2}`,
    run: ({ A12, A21 }) => checked({ type: "van-laar", A12, A21 }),
  }),
  declareFunction({
    name: "wilson",
    summary: "The Wilson model of a binary, with constant Λ12 and Λ21.",
    parameters: { Lambda12: NUMBER, Lambda21: NUMBER },
    returns: ACTIVITY_MODEL,
    formula: tex`\frac{g^E}{RT} = -x_1 \ln(x_1 + \Lambda_{12} x_2) - x_2 \ln(x_2 + \Lambda_{21} x_1)`,
    run: ({ Lambda12, Lambda21 }) => thermo.binaryModel({ type: "wilson" }, [Lambda12, Lambda21], ANY_TEMPERATURE),
  }),
  declareFunction({
    name: "nrtl",
    summary: "The NRTL model of a binary, from τ12 and τ21 at T. At other temperatures they vary as 1/T.",
    parameters: { tau12: NUMBER, tau21: NUMBER, alpha: NUMBER, T: KELVIN },
    returns: ACTIVITY_MODEL,
    formula: tex`\frac{g^E}{RT} = x_1 x_2 \left(\frac{\tau_{21} G_{21}}{x_1 + x_2 G_{21}} + \frac{\tau_{12} G_{12}}{x_2 + x_1 G_{12}}\right),\quad G_{ij} = e^{-\alpha \tau_{ij}}`,
    run: ({ tau12, tau21, alpha, T }) => thermo.binaryModel({ type: "nrtl", alpha }, [tau12, tau21], T),
  }),
  declareFunction({
    name: "uniquac",
    summary: "The UNIQUAC model of a binary, from τ12 and τ21 at T and the lists r and q. ln τ varies as 1/T.",
    parameters: { tau12: NUMBER, tau21: NUMBER, r: NUMBERS, q: NUMBERS, T: KELVIN },
    returns: ACTIVITY_MODEL,
    run: ({ tau12, tau21, r, q, T }) => thermo.binaryModel({ type: "uniquac", r, q }, [tau12, tau21], T),
  }),
  declareFunction({
    name: "wilsonMixture",
    summary: "The Wilson model of any number of components, from matrices a and b with zero diagonals.",
    parameters: { a: MATRIX, b: ENERGIES_OVER_R },
    returns: ACTIVITY_MODEL,
    formula: tex`\Lambda_{ij} = \exp(a_{ij} + b_{ij}/T)`,
    run: ({ a, b }) => checked({ type: "wilson", a, b }),
  }),
  declareFunction({
    name: "nrtlMixture",
    summary: "The NRTL model of any number of components, from matrices b, with a zero diagonal, and α.",
    parameters: { b: ENERGIES_OVER_R, alpha: MATRIX },
    returns: ACTIVITY_MODEL,
    formula: tex`\tau_{ij} = b_{ij}/T,\quad G_{ij} = \exp(-\alpha_{ij} \tau_{ij})`,
    run: ({ b, alpha }) => checked({ type: "nrtl", b, alpha }),
  }),
  declareFunction({
    name: "uniquacMixture",
    summary:
      "The UNIQUAC model of any number of components, from a matrix b with a zero diagonal and the lists r and q.",
    parameters: { b: ENERGIES_OVER_R, r: NUMBERS, q: NUMBERS },
    returns: ACTIVITY_MODEL,
    formula: tex`\tau_{ij} = \exp(b_{ij}/T)`,
    run: ({ b, r, q }) => checked({ type: "uniquac", b, r, q }),
  }),
  declareFunction({
    name: "modelConstants",
    summary: "A model's constants for components 1 and 2: the A's of Margules and van Laar, Wilson's Λ's, or the τ's.",
    parameters: { model: ACTIVITY_MODEL, T: optional(KELVIN) },
    returns: recordOf({ A12: NUMBER, A21: NUMBER }),
    run: (args) => {
      const [A12, A21] = thermo.binaryConstants(args.model, temperatureFor(args));
      return { A12, A21 };
    },
  }),
  declareFunction({
    name: "activityCoefficients",
    summary: "γ of each component; at a mole fraction of 0, γ∞. T is needed if the model depends on it.",
    parameters: LIQUID,
    returns: NUMBERS,
    cost: MODEL_COST,
    symbol: tex`\gamma`,
    formula: tex`\exp\left[\frac{\partial (n g^E/RT)}{\partial n_i}\right]_{T,P,n_j}`,
    run: (args) => thermo.activityCoefficients(args.model, { x: args.x, T: temperatureFor(args) }),
  }),
  declareFunction({
    name: "excessGibbsOverRT",
    summary: "gE/RT of a liquid. T is needed if the model depends on it.",
    parameters: LIQUID,
    returns: NUMBER,
    cost: MODEL_COST,
    symbol: tex`\frac{g^E}{RT}`,
    formula: tex`\sum_i x_i \ln\gamma_i`,
    run: (args) => thermo.excessGibbsOverRT(args.model, { x: args.x, T: temperatureFor(args) }),
  }),
  declareFunction({
    name: "activityAtTemperature",
    summary: "γ at T2 from γ at T1 and a constant partial molar excess enthalpy.",
    parameters: { gamma: NUMBER, T1: KELVIN, T2: KELVIN, partialHE: MOLAR_ENERGY },
    returns: NUMBER,
    formula: tex`\gamma(T_1) \exp\left[\frac{\bar h^E}{R}\left(\frac{1}{T_2} - \frac{1}{T_1}\right)\right]`,
    run: ({ gamma, ...change }) => thermo.activityAtTemperature(gamma, change),
  }),
  declareFunction({
    name: "activityAtPressure",
    summary: "γ at P2 from γ at P1 and a constant partial molar excess volume.",
    parameters: { gamma: NUMBER, T: KELVIN, P1: PASCAL, P2: PASCAL, partialVE: MOLAR_VOLUME },
    returns: NUMBER,
    formula: tex`\gamma(P_1) \exp\left[\frac{\bar v^E (P_2 - P_1)}{RT}\right]`,
    run: ({ gamma, ...change }) => thermo.activityAtPressure(gamma, change),
  }),
];
