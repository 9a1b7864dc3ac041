import * as thermo from "../../thermo/index.ts";
import { BOOLEAN, NUMBER, recordOf } from "../expression/types.ts";
import { MIXTURE } from "./cubic-arguments.ts";
import { ACTIVITY_MODEL, declareFunction, MOLE_FRACTIONS, optional, type FunctionDeclaration } from "./declaration.ts";
import { KELVIN, NUMBERS, PASCAL } from "./property-types.ts";
import { saturationIteration } from "./vle-iterations.ts";
import {
  GAMMA_PHI,
  PHI_PHI,
  RAOULT,
  underLaw,
  VLE_LAWS,
  withinRange,
  type LawArguments,
  type VleLaw,
} from "./vle-laws.ts";

const tex = String.raw;

type Equilibrium = Record<"T" | "P" | "V" | "L", number> & Record<"x" | "y" | "K", thermo.Vector>;

const EQUILIBRIUM = recordOf({ T: KELVIN, P: PASCAL, V: NUMBER, L: NUMBER, x: NUMBERS, y: NUMBERS, K: NUMBERS });

/** A calculation that ends with liquid and vapor in equilibrium, having found `unknown`. */
interface Saturation<Own> {
  name: string;
  summary: string;
  own: FunctionDeclaration<Own>["parameters"];
  unknown: "T" | "P";
  cost?: number;
  solve(model: thermo.KValueModel, args: Own & LawArguments): thermo.Equilibrium;
}

/** Declares the calculation under one law. With a closed `formula` it shows that in place of a table of trials. */
export function declareSaturation<Own>(
  law: VleLaw,
  calculation: Saturation<Own>,
  formula?: string,
): FunctionDeclaration {
  return declareFunction<Own & LawArguments, Equilibrium>({
    ...underLaw(law, calculation),
    returns: EQUILIBRIUM,
    ...(formula
      ? { formula }
      : { iteration: (args, state) => saturationIteration(law, args, calculation.unknown, state) }),
    run: (args, mode) => {
      const { vaporFraction, ...state } = calculation.solve(law.build(args, mode), args);
      return withinRange(law, args, mode, { ...state, V: vaporFraction, L: 1 - vaporFraction });
    },
  });
}

function bubbleAndDew(law: VleLaw): FunctionDeclaration[] {
  const closedForm = (formula: string): string | undefined => (law === RAOULT ? formula : undefined);
  return [
    declareSaturation(
      law,
      {
        name: "bubblePressure",
        summary: "The pressure at which a liquid starts to boil, and its first bubble",
        own: { x: MOLE_FRACTIONS, T: KELVIN },
        unknown: "P",
        solve: thermo.bubblePressure,
      },
      closedForm(tex`P = \sum_i x_i \gamma_i P_i^\text{sat},\quad y_i = \frac{x_i \gamma_i P_i^\text{sat}}{P}`),
    ),
    declareSaturation(law, {
      name: "bubbleTemperature",
      summary: "The temperature at which a liquid starts to boil, and its first bubble",
      own: { x: MOLE_FRACTIONS, P: PASCAL },
      unknown: "T",
      solve: thermo.bubbleTemperature,
    }),
    declareSaturation(law, {
      name: "dewPressure",
      summary: "The pressure at which a vapor starts to condense, and its first drop",
      own: { y: MOLE_FRACTIONS, T: KELVIN },
      unknown: "P",
      cost: law.costs.dew,
      solve: thermo.dewPressure,
    }),
    declareSaturation(law, {
      name: "dewTemperature",
      summary: "The temperature at which a vapor starts to condense, and its first drop",
      own: { y: MOLE_FRACTIONS, P: PASCAL },
      unknown: "T",
      cost: law.costs.dew,
      solve: thermo.dewTemperature,
    }),
  ];
}

export const BUBBLE_DEW_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "leverRule",
    summary: "The fractions L and V of a feed z at the ends x and y of a tie line. A feed beyond an end is one phase.",
    parameters: { x: NUMBER, y: NUMBER, z: NUMBER },
    returns: recordOf({ L: NUMBER, V: NUMBER }),
    formula: tex`L = \frac{y - z}{y - x},\quad V = \frac{z - x}{y - x}`,
    run: thermo.leverRule,
  }),
  declareFunction({
    name: "kValues",
    summary:
      "K = y/x of each component by Raoult's law; give the liquid x and an activity model for modified Raoult's law.",
    parameters: { mix: MIXTURE, T: KELVIN, P: PASCAL, x: optional(MOLE_FRACTIONS), model: optional(ACTIVITY_MODEL) },
    returns: NUMBERS,
    reads: RAOULT.reads,
    cost: 200,
    symbol: "K",
    formula: tex`\frac{\gamma_i P_i^\text{sat}}{P}`,
    run: (args, mode) => {
      const { T, P, x = args.mix.map(() => 1 / args.mix.length) } = withinRange(RAOULT, args, mode, args);
      return thermo.kValues(RAOULT.build(args, mode), { T, P, x, y: x });
    },
  }),
  ...[GAMMA_PHI, PHI_PHI].map((law) =>
    declareFunction({
      ...underLaw(law, {
        name: "kValues",
        summary: "K of each component between a liquid x and a vapor y",
        own: { T: KELVIN, P: PASCAL, x: MOLE_FRACTIONS, y: MOLE_FRACTIONS },
      }),
      returns: NUMBERS,
      symbol: "K",
      formula: law.kValue({ mix: [] }),
      run: (args, mode) => thermo.kValues(law.build(args, mode), withinRange(law, args, mode, args)),
    }),
  ),
  declareFunction({
    name: "relativeVolatility",
    summary: "The ratio of two K-values.",
    parameters: { Ki: NUMBER, Kj: NUMBER },
    returns: NUMBER,
    symbol: tex`\alpha`,
    formula: tex`\frac{K_i}{K_j}`,
    run: ({ Ki, Kj }) => thermo.relativeVolatility(Ki, Kj),
  }),
  declareFunction({
    name: "isDistillable",
    summary: "Whether ordinary distillation can separate a pair: not for a relative volatility from 0.95 to 1.05.",
    parameters: { alpha: NUMBER },
    returns: BOOLEAN,
    formula: tex`|\alpha - 1| > 0.05`,
    run: ({ alpha }) => thermo.isDistillable(alpha),
  }),
  ...VLE_LAWS.flatMap(bubbleAndDew),
];
