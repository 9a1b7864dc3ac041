import * as thermo from "../../thermo/index.ts";
import { BOOLEAN, generic, listOf, NUMBER, recordOf } from "../expression/types.ts";
import { temperatureFor } from "./activity-arguments.ts";
import { ACTIVITY_MODEL, declareFunction, MOLE_FRACTIONS, optional, type FunctionDeclaration } from "./declaration.ts";
import { found } from "./found.ts";
import { KELVIN, NUMBERS } from "./property-types.ts";
import { phaseFractionIteration } from "./vle-iterations.ts";

const tex = String.raw;

const SPLIT_COST = 20_000;
const BINODAL_COST = 700_000;
const TERNARY_COST = 900_000;
const AMOUNT = generic({ N: 1 });
const GAP = { x1Lean: NUMBER, x1Rich: NUMBER };
const BINARY = { model: ACTIVITY_MODEL, T: optional(KELVIN) };
const TERNARY = { parameters: { model: ACTIVITY_MODEL, T: KELVIN }, cost: TERNARY_COST };

export const LIQUID_LIQUID_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "liquidSplits",
    summary: "Whether a binary forms two liquids at some composition. T is needed if the model depends on it.",
    parameters: BINARY,
    returns: BOOLEAN,
    cost: SPLIT_COST,
    formula: tex`\min_{x_1} \frac{d^2 \Delta g}{dx_1^2} < 0`,
    run: (args) => thermo.miscibilityGap(args.model, temperatureFor(args)) !== null,
  }),
  declareFunction({
    name: "miscibilityGap",
    summary: "x1 in the two liquids of a partly miscible binary. It is an error if the liquid does not split.",
    parameters: BINARY,
    returns: recordOf(GAP),
    cost: SPLIT_COST,
    iteration: (args, { x1Lean, x1Rich }) => {
      const activity = (x1: number): number =>
        x1 * thermo.activityCoefficients(args.model, { T: temperatureFor(args), x: [x1, 1 - x1] })[0];
      return {
        equation: tex`x_i^\alpha \gamma_i^\alpha = x_i^\beta \gamma_i^\beta`,
        unknown: { symbol: tex`x_1^\alpha`, unit: "1", value: x1Lean },
        test: { symbol: tex`a_1^\alpha/a_1^\beta`, unit: "1", at: (trial) => activity(trial) / activity(x1Rich) },
      };
    },
    run: (args) =>
      found(thermo.miscibilityGap(args.model, temperatureFor(args)), "The liquids mix in all proportions."),
  }),
  declareFunction({
    name: "binaryBinodal",
    summary: "The solubility curve of a binary from Tfrom, where it must split, to Tto or to where the gap closes.",
    parameters: { model: ACTIVITY_MODEL, Tfrom: KELVIN, Tto: KELVIN },
    returns: listOf(recordOf({ T: KELVIN, ...GAP })),
    cost: BINODAL_COST,
    run: ({ model, Tfrom, Tto }) => thermo.binaryBinodal(model, Tfrom, Tto),
  }),
  declareFunction({
    name: "liquidFlash",
    summary:
      "The liquids that a feed forms; alpha is richer in component 1. One liquid is given as both, all of it alpha.",
    parameters: { model: ACTIVITY_MODEL, z: MOLE_FRACTIONS, T: optional(KELVIN) },
    returns: recordOf({ splits: BOOLEAN, alpha: NUMBERS, beta: NUMBERS, alphaFraction: NUMBER, betaFraction: NUMBER }),
    cost: SPLIT_COST,
    iteration: (args, { alpha, beta, betaFraction }) => {
      const T = temperatureFor(args);
      const [first, second] = [alpha, beta].map((x) => thermo.activityCoefficients(args.model, { T, x }));
      const K = first.map((gamma, i) => gamma / second[i]);
      return phaseFractionIteration(args.z, K, betaFraction, tex`\beta`);
    },
    run: (args) => {
      const [alpha, beta] = thermo.liquidFlash(args.model, { z: args.z, T: temperatureFor(args) });
      const splits = beta !== undefined;
      return {
        splits,
        alpha: alpha.x,
        beta: (beta ?? alpha).x,
        alphaFraction: alpha.fraction,
        betaFraction: beta?.fraction ?? 0,
      };
    },
  }),
  declareFunction({
    name: "ternaryBinodal",
    summary: "Compositions along the edge of a ternary's two-liquid region, in drawing order.",
    ...TERNARY,
    returns: listOf(NUMBERS),
    run: ({ model, T }) => thermo.ternaryDiagram(model, T).binodal,
  }),
  declareFunction({
    name: "ternaryTieLines",
    summary: "Evenly spread tie lines of a ternary, from its partly miscible edge inward: 6, or a count up to 30.",
    ...TERNARY,
    parameters: { ...TERNARY.parameters, count: optional(NUMBER) },
    returns: listOf(recordOf({ alpha: NUMBERS, beta: NUMBERS })),
    run: ({ model, T, count = 6 }) =>
      thermo.spreadTieLines(thermo.ternaryDiagram(model, T), count).map(([alpha, beta]) => ({ alpha, beta })),
  }),
  declareFunction({
    name: "plaitPoint",
    summary: "The composition at which a ternary's two liquids become one. It is an error if they never do.",
    ...TERNARY,
    returns: NUMBERS,
    run: ({ model, T }) =>
      found(thermo.ternaryDiagram(model, T).plaitPoint, "The two-liquid region has no plait point."),
  }),
  declareFunction({
    name: "distributionCoefficient",
    summary: "A solute's fraction in the extract over that in the raffinate.",
    parameters: { extract: NUMBER, raffinate: NUMBER },
    returns: NUMBER,
    formula: tex`\frac{x^E}{x^R}`,
    run: thermo.distributionCoefficient,
  }),
  declareFunction({
    name: "extractionStage",
    summary:
      "Extract E and raffinate R of one stage fed with F of xF and S of the solvent xS, as moles or molar flows.",
    parameters: { model: ACTIVITY_MODEL, T: KELVIN, F: AMOUNT, xF: MOLE_FRACTIONS, S: AMOUNT, xS: MOLE_FRACTIONS },
    returns: recordOf({ E: AMOUNT, xE: NUMBERS, R: AMOUNT, xR: NUMBERS }),
    cost: SPLIT_COST,
    formula: tex`F x_i^F + S x_i^S = E x_i^E + R x_i^R,\quad x_i^E \gamma_i^E = x_i^R \gamma_i^R`,
    run: ({ model, T, F, xF, S, xS }) => {
      const streams = { feed: { amount: F, x: xF }, solvent: { amount: S, x: xS }, T };
      const { extract, raffinate } = thermo.extractionStage(model, streams);
      return { E: extract.amount, xE: extract.x, R: raffinate.amount, xR: raffinate.x };
    },
  }),
];
