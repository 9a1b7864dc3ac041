import { ThermoError } from "../errors.ts";
import { dot, type Matrix, type Vector } from "../numerics/vectors.ts";
import { balancesOf, closeAllBalances, closeBalance, worstImbalance, type Balance } from "./balances.ts";
import { ascendingOrder, reduceRows, type TableauRow } from "./tableau.ts";

/** The reactions rewritten so that each makes one scarce species from abundant ones, and the balances to match. */
interface Basis {
  reactions: readonly TableauRow[];
  balances: readonly Balance[];
}

const MAX_STEPS = 2000;
// One more Newton step from here reaches the limit of double precision.
const NEARLY_BALANCED = 1e-8;

/**
 * For independent reactions that can form every species from the feed `n0`: a function from each reaction's ln Π n^ν,
 * and a guess, to the logarithms of the amounts that satisfy every reaction and every balance.
 *
 * The balances are rewritten at each step in terms of the most abundant species. No trace is then ever found as the
 * difference of large amounts, so each is right in relative terms.
 */
export function massActionSolver(nu: Matrix, n0: Vector): (lnK: Vector, guess: Vector) => Vector {
  const basisAt = basisFinder(nu, n0);
  return (lnK, guess) => {
    let lnN = satisfyReactions(basisAt(guess), lnK, guess);
    let leastError = Infinity;
    for (let count = 0; count < MAX_STEPS; count++) {
      const basis = basisAt(lnN);
      const error = worstImbalance(basis.balances, lnN);
      const newton = closeAllBalances(lnN, basis.balances);
      if (error < NEARLY_BALANCED) return newton.every(Number.isFinite) ? newton : lnN;
      const newtonError = worstImbalance(basis.balances, newton);
      leastError = Math.min(leastError, error);
      // Closing the balances one by one descends a convex function, so it always converges. Newton must earn its turn.
      if (newtonError < leastError / 2) {
        leastError = newtonError;
        lnN = satisfyReactions(basis, lnK, newton);
      } else {
        lnN = basis.balances.reduce(closeBalance, lnN);
      }
    }
    throw new ThermoError("not-converged", "The equilibrium composition did not converge.");
  };
}

/** Keeps the last basis for as long as each reaction's own species is still the scarcest in it. */
function basisFinder(nu: Matrix, n0: Vector): (lnN: Vector) => Basis {
  let basis: Basis | undefined;
  return (lnN) => {
    const makesScarcest = (row: TableauRow): boolean =>
      row.nu.every((value, i) => value === 0 || lnN[row.pivot] <= lnN[i]);
    if (!basis?.reactions.every(makesScarcest)) {
      const reactions = reduceRows(nu, ascendingOrder(lnN));
      basis = { reactions, balances: balancesOf(reactions, n0) };
    }
    return basis;
  };
}

/** Keeps the abundant species, and sets the others so that every reaction is at equilibrium. */
function satisfyReactions({ reactions }: Basis, lnK: Vector, lnN: Vector): Vector {
  const satisfied = [...lnN];
  for (const row of reactions) satisfied[row.pivot] = dot(row.multiples, lnK) - dot(row.nu, lnN.with(row.pivot, 0));
  return satisfied;
}
