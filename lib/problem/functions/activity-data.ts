import * as thermo from "../../thermo/index.ts";
import { listOf, NUMBER, oneOfTexts, recordOf } from "../expression/types.ts";
import { ANY_TEMPERATURE } from "./activity-arguments.ts";
import { ACTIVITY_MODEL, declareFunction, optional, type FunctionDeclaration } from "./declaration.ts";
import { KELVIN, NUMBERS, PASCAL } from "./property-types.ts";

const tex = String.raw;

const FIT_COST = 100_000;
const MAX_COEFFICIENTS = 20;
const FORM = oneOfTexts("margules1", "margules2", "van-laar", "wilson");
const T = ANY_TEMPERATURE;

/** c0 + c1 x1 + c2 x1² + … */
function polynomial(coefficients: thermo.Vector): (x1: number) => number {
  if (coefficients.length > MAX_COEFFICIENTS) {
    throw new thermo.ThermoError("invalid-input", `A polynomial has at most ${MAX_COEFFICIENTS} coefficients.`);
  }
  return (x1) => coefficients.reduceRight((total, coefficient) => total * x1 + coefficient, 0);
}

export const ACTIVITY_DATA_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "reduceVle",
    summary: "γ1, γ2 and gE/RT from a measured binary equilibrium, or from lists of them. At an azeotrope, y1 = x1.",
    parameters: { x1: NUMBER, y1: NUMBER, P: PASCAL, Psat1: PASCAL, Psat2: PASCAL },
    returns: recordOf({ gamma1: NUMBER, gamma2: NUMBER, GEoverRT: NUMBER }),
    formula: tex`\gamma_i = \frac{y_i P}{x_i P_i^\text{sat}},\quad \frac{g^E}{RT} = x_1 \ln\gamma_1 + x_2 \ln\gamma_2`,
    run: ({ x1, y1, P, Psat1, Psat2 }) => {
      const { gamma, GEoverRT } = thermo.reduceVlePoint({ x: [x1, 1 - x1], y: [y1, 1 - y1], P, Psat: [Psat1, Psat2] });
      return { gamma1: gamma[0], gamma2: gamma[1], GEoverRT };
    },
  }),
  declareFunction({
    name: "modelFromPoint",
    summary:
      "The binary model that gives γ1 and γ2 at x1; 'margules1' gives gE there. modelConstants reads its constants.",
    parameters: { type: FORM, x1: NUMBER, gamma1: NUMBER, gamma2: NUMBER },
    returns: ACTIVITY_MODEL,
    cost: FIT_COST / 5,
    run: ({ type, ...point }) => thermo.modelFromPoint({ type }, { ...point, T }),
  }),
  declareFunction({
    name: "modelFromInfiniteDilution",
    summary: "The binary model with the given γ∞ of each component; 'margules1' takes the mean of their logarithms.",
    parameters: { type: FORM, gamma1: NUMBER, gamma2: NUMBER },
    returns: ACTIVITY_MODEL,
    cost: FIT_COST / 5,
    run: ({ type, ...limits }) => thermo.modelFromInfiniteDilution({ type }, { ...limits, T }),
  }),
  declareFunction({
    name: "nrtlFromInfiniteDilution",
    summary: "The NRTL model of a binary with the given α and the given γ∞ of each component at T.",
    parameters: { gamma1: NUMBER, gamma2: NUMBER, alpha: NUMBER, T: KELVIN },
    returns: ACTIVITY_MODEL,
    cost: FIT_COST / 5,
    run: ({ alpha, ...limits }) => thermo.modelFromInfiniteDilution({ type: "nrtl", alpha }, limits),
  }),
  declareFunction({
    name: "fitExcessGibbs",
    summary:
      "The binary model with the least squared error in a table of gE/RT: 'absolute' unless 'relative' is given.",
    parameters: { type: FORM, x1: NUMBERS, GEoverRT: NUMBERS, error: optional(oneOfTexts("absolute", "relative")) },
    returns: ACTIVITY_MODEL,
    cost: FIT_COST,
    run: ({ type, error, ...table }) => thermo.fitExcessGibbs({ type }, { ...table, T }, error),
  }),
  declareFunction({
    name: "fitBubblePressures",
    summary: "Barker's method: the binary model with the least squared error in a table of bubble pressures.",
    parameters: { type: FORM, x1: NUMBERS, P: listOf(PASCAL), Psat1: PASCAL, Psat2: PASCAL },
    returns: ACTIVITY_MODEL,
    cost: FIT_COST,
    run: ({ type, ...table }) => thermo.fitBubblePressures({ type }, { ...table, T }),
  }),
  declareFunction({
    name: "gibbsDuhemResidual",
    summary: "Zero at every x1 if ln γ1 and ln γ2 are consistent. Each is a polynomial in x1, lowest power first.",
    parameters: { lnGamma1: NUMBERS, lnGamma2: NUMBERS, x1: NUMBER },
    returns: NUMBER,
    formula: tex`x_1 \frac{d\ln\gamma_1}{dx_1} + x_2 \frac{d\ln\gamma_2}{dx_1}`,
    run: ({ lnGamma1, lnGamma2, x1 }) => thermo.gibbsDuhemResidual(polynomial(lnGamma1), polynomial(lnGamma2), x1),
  }),
  declareFunction({
    name: "lnGamma2FromGibbsDuhem",
    summary: "ln γ2 at x1, from ln γ1 as a polynomial in x1, lowest power first.",
    parameters: { lnGamma1: NUMBERS, x1: NUMBER },
    returns: NUMBER,
    cost: 1000,
    formula: tex`-\int_0^{x_1} \frac{x_1}{x_2} \frac{d\ln\gamma_1}{dx_1}\,dx_1`,
    run: ({ lnGamma1, x1 }) => thermo.lnGamma2FromGibbsDuhem(polynomial(lnGamma1), x1),
  }),
  declareFunction({
    name: "areaTest",
    summary: "The areas of ln(γ1/γ2) above and below zero, by straight lines through a table and on to x1 = 0 and 1.",
    parameters: { x1: NUMBERS, gamma1: NUMBERS, gamma2: NUMBERS },
    returns: recordOf({ above: NUMBER, below: NUMBER, imbalance: NUMBER }),
    cost: 1000,
    formula: tex`\text{imbalance} = \frac{|A_+ - A_-|}{A_+ + A_-}`,
    run: thermo.areaTest,
  }),
];
