import * as thermo from "../../thermo/index.ts";
import { listOf, NUMBER, recordOf } from "../expression/types.ts";
import {
  ATTRACTION,
  CUBIC_READS,
  CUBIC_STATE,
  cubicMixture,
  EOS,
  INTERACTIONS,
  MIXTURE,
  PARAMETER_FIELDS,
  ROOT,
} from "./cubic-arguments.ts";
import { declareFunction, MOLE_FRACTIONS, type FunctionDeclaration } from "./declaration.ts";
import { KELVIN, MOLAR_VOLUME, NUMBERS, PASCAL } from "./property-types.ts";

const tex = String.raw;

const MIXTURE_COST = 400;
const PHASE = { mix: MIXTURE, x: MOLE_FRACTIONS, T: KELVIN, P: PASCAL, eos: EOS, root: ROOT };
const INTERACTING_PHASE = { ...PHASE, kij: INTERACTIONS, cij: INTERACTIONS };
const FUGACITIES = { phi: NUMBERS, f: listOf(PASCAL) };

export const CUBIC_MIXTURE_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "mixtureParameters",
    summary: "a, b and da/dT of a mixture, with the matrices aij and bij. For a binary, kij is [[0, k12], [k12, 0]].",
    parameters: { mix: MIXTURE, x: MOLE_FRACTIONS, T: KELVIN, eos: EOS, kij: INTERACTIONS, cij: INTERACTIONS },
    returns: recordOf({ ...PARAMETER_FIELDS, aij: listOf(listOf(ATTRACTION)), bij: listOf(listOf(MOLAR_VOLUME)) }),
    reads: CUBIC_READS,
    cost: MIXTURE_COST,
    formula: tex`a = \sum_i \sum_j x_i x_j (1 - k_{ij}) \sqrt{a_i a_j},\quad b = \sum_i \sum_j x_i x_j (1 - c_{ij}) \frac{b_i + b_j}{2}`,
    run: (args, mode) => thermo.mixtureParameters(cubicMixture(args, mode), args.T, args.x),
  }),
  declareFunction({
    name: "cubicMixtureState",
    summary: "Z, volume, fugacity and residual properties of a mixture as a whole.",
    parameters: INTERACTING_PHASE,
    returns: CUBIC_STATE,
    reads: CUBIC_READS,
    cost: MIXTURE_COST,
    formula: tex`Z = \frac{Z}{Z - B} - \frac{AZ}{(Z + \epsilon B)(Z + \sigma B)}`,
    run: (args, mode) => thermo.cubicMixtureState(cubicMixture(args, mode), args),
  }),
  declareFunction({
    name: "cubicMixtureFugacity",
    summary: "Z, and the fugacity coefficient and fugacity of each component in a mixture.",
    parameters: INTERACTING_PHASE,
    returns: recordOf({ Z: NUMBER, ...FUGACITIES }),
    reads: CUBIC_READS,
    cost: MIXTURE_COST,
    formula: tex`\ln\hat\phi_i = \frac{\bar b_i}{b}(Z - 1) - \ln(Z - B) - \left(\frac{2\sum_j x_j a_{ij}}{a} - \frac{\bar b_i}{b}\right) \int_Z^\infty \frac{A\,dz}{(z + \epsilon B)(z + \sigma B)}`,
    run: (args, mode) => thermo.cubicMixtureFugacity(cubicMixture(args, mode), args),
  }),
  declareFunction({
    name: "lewisFugacity",
    summary: "The Lewis rule: each component keeps the fugacity coefficient that it has when pure at T and P.",
    parameters: PHASE,
    returns: recordOf(FUGACITIES),
    reads: CUBIC_READS,
    cost: MIXTURE_COST,
    formula: tex`\hat f_i = x_i \phi_i P`,
    run: (args, mode) => thermo.lewisFugacity(cubicMixture(args, mode), args),
  }),
  declareFunction({
    name: "activityFromCubic",
    summary: "Activity coefficients as each φ in the mixture over that of the pure fluid at the same T and P.",
    parameters: INTERACTING_PHASE,
    returns: NUMBERS,
    reads: CUBIC_READS,
    cost: MIXTURE_COST,
    formula: tex`\frac{\hat\phi_i(T, P, x)}{\phi_i(T, P)}`,
    run: (args, mode) => thermo.activityFromCubic(cubicMixture(args, mode), args),
  }),
];
