import { ThermoError } from "../errors.ts";
import { dot, type Matrix, type Vector } from "../numerics/vectors.ts";
import { balancesOf, closeAllBalances, closeBalance, worstImbalance } from "./balances.ts";
import { ascendingOrder, reduceRows } from "./tableau.ts";

/** Independent reactions that can form every species from the feed `n0`, with ln Π n^ν given for each. */
export interface MassAction {
  nu: Matrix;
  lnK: Vector;
  n0: Vector;
}

const MAX_STEPS = 2000;
// One more Newton step from here reaches the limit of double precision.
const NEARLY_BALANCED = 1e-8;

/**
 * The logarithms of the amounts that satisfy every reaction and every balance, starting from `guess`.
 *
 * The balances are rewritten at each step in terms of the most abundant species. No trace is then ever found as the
 * difference of large amounts, so each is right in relative terms.
 */
export function solveMassAction(system: MassAction, guess: Vector): Vector {
  let lnN = satisfyReactions(system, guess);
  let leastError = Infinity;
  for (let count = 0; count < MAX_STEPS; count++) {
    const balances = balancesOf(reduceRows(system.nu, ascendingOrder(lnN)), system.n0);
    const error = worstImbalance(balances, lnN);
    const newton = closeAllBalances(lnN, balances);
    const newtonError = worstImbalance(balances, newton);
    if (error < NEARLY_BALANCED) return newtonError < error ? newton : lnN;
    leastError = Math.min(leastError, error);
    // Closing the balances one by one descends a convex function, so it always converges. Newton must earn its turn.
    if (newtonError < leastError / 2) {
      leastError = newtonError;
      lnN = satisfyReactions(system, newton);
    } else {
      lnN = balances.reduce(closeBalance, lnN);
    }
  }
  throw new ThermoError("not-converged", "The equilibrium composition did not converge.");
}

/** Keeps the most abundant species, and sets the others so that every reaction is at equilibrium. */
function satisfyReactions({ nu, lnK }: MassAction, lnN: Vector): Vector {
  const satisfied = [...lnN];
  for (const row of reduceRows(nu, ascendingOrder(lnN))) {
    satisfied[row.pivot] = dot(row.multiples, lnK) - dot(row.nu, lnN.with(row.pivot, 0));
  }
  return satisfied;
}
