import {
  cubicMixtureFugacity,
  mixtureAtExtents,
  reactionEquilibrium,
  reactionQuotient,
  singleReactionEquilibrium,
  STANDARD_PRESSURE,
  type Vector,
} from "../../thermo/index.ts";
import { NUMBER, recordOf } from "../expression/types.ts";
import { CUBIC_READS, cubicMixture, EOS, INTERACTIONS, MIXTURE } from "./cubic-arguments.ts";
import { declareFunction, optional, type FunctionDeclaration, type Iteration } from "./declaration.ts";
import { KELVIN, NUMBERS, PASCAL } from "./property-types.ts";
import { AMOUNT, AMOUNTS, MIXTURE_FIELDS, REACTIONS } from "./stoichiometry.ts";
import { totalFeed } from "./total-feed.ts";

const tex = String.raw;

const CONDITIONS = { P: PASCAL, P0: optional(PASCAL), phi: optional(NUMBERS) };
const ONE_REACTION_COST = 15_000;
const SEVERAL_REACTIONS_COST = 30_000;
const REAL_GAS_COST = 100_000;

/** Trials of one extent. They start from the equilibrium amounts, which keeps any other extents and every trace. */
function extentIteration(
  { nu, n0, P, P0 = STANDARD_PRESSURE, phi }: { nu: Vector; n0: Vector; P: number; P0?: number; phi?: Vector },
  { n, extent }: { n: Vector; extent: number },
  subscript = "",
): Iteration {
  const feed = totalFeed(n0);
  const quotientAt = (trial: number): number => {
    const { y } = mixtureAtExtents({ nu: [nu], n0: n, extents: [trial * feed.total - extent] });
    const activities = y.map((fraction, i) => (fraction * (phi?.[i] ?? 1) * P) / P0);
    return reactionQuotient(nu, activities);
  };
  return {
    equation: tex`Q${subscript} = \prod_i \left(\frac{y_i ${phi ? tex`\phi_i ` : ""}P}{P^\circ}\right)^{\nu_i} = K${subscript}`,
    unknown: { symbol: tex`\xi${subscript}/${feed.symbol}`, unit: "1", value: extent / feed.total },
    test: { symbol: `Q${subscript}`, unit: "1", at: quotientAt },
  };
}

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
    name: "realGasEquilibrium",
    summary:
      "Equilibrium of one gas reaction, with K for 1 bar and each φ from a cubic equation at the final composition.",
    parameters: {
      mix: MIXTURE,
      nu: NUMBERS,
      n0: AMOUNTS,
      K: NUMBER,
      T: KELVIN,
      P: PASCAL,
      eos: EOS,
      kij: INTERACTIONS,
    },
    returns: recordOf({ extent: AMOUNT, ...MIXTURE_FIELDS, phi: NUMBERS }),
    reads: CUBIC_READS,
    cost: REAL_GAS_COST,
    iteration: (reaction, result) => extentIteration({ ...reaction, phi: result.phi }, result),
    run: (reaction, mode) => {
      const { T, P } = reaction;
      const mixture = cubicMixture(reaction, mode);
      const phi = (x: Vector): Vector => cubicMixtureFugacity(mixture, { T, P, x, root: "vapor" }).phi;
      const result = singleReactionEquilibrium({ ...reaction, phi });
      return { ...result, phi: phi(result.y) };
    },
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
];
