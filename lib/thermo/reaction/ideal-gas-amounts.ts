import { findRoot } from "../numerics/find-root.ts";
import { dot, sum, type Matrix, type Vector } from "../numerics/vectors.ts";
import { logAddExp } from "./balances.ts";
import { unformableSpecies } from "./formable.ts";
import { massActionSolver } from "./mass-action.ts";
import { reduceRows } from "./tableau.ts";

/** Independent reactions with ln Π y^ν given for each, and their feed. */
export interface IdealGasReactions {
  nu: Matrix;
  lnK: Vector;
  n0: Vector;
}

const TOTAL_TOLERANCE = 1e-13;
const MAX_DOUBLINGS = 60;

/** The amounts at equilibrium. What cannot form is exactly 0. */
export function idealGasAmounts({ nu, lnK, n0 }: IdealGasReactions): number[] {
  const species = [...n0.keys()];
  const absent = species.filter((i) => n0[i] === 0);
  const unformable = unformableSpecies(nu, absent);
  const present = species.filter((i) => !unformable.includes(i));
  const running = reduceRows(nu, [...unformable, ...present]).filter((row) => present.includes(row.pivot));
  const amounts = amountsOfFormable({
    nu: running.map((row) => present.map((i) => row.nu[i])),
    lnK: running.map((row) => dot(row.multiples, lnK)),
    n0: present.map((i) => n0[i]),
  });
  return species.map((i) => (running.some((row) => row.nu[i] !== 0) ? amounts[present.indexOf(i)] : n0[i]));
}

/** At a given total amount the problem is one of mass action; the total is then found so that the amounts sum to it. */
function amountsOfFormable({ nu, lnK, n0 }: IdealGasReactions): Vector {
  const solve = massActionSolver(nu, n0);
  const feed = sum(n0);
  let lnN: Vector = n0.map((amount) => Math.log(amount || feed));
  const surplus = (total: number): number => {
    const atThisTotal = lnK.map((value, j) => value + sum(nu[j]) * Math.log(total));
    lnN = solve(atThisTotal, lnN);
    const difference = lnN.reduce(logAddExp) - Math.log(total);
    return Math.abs(difference) < TOTAL_TOLERANCE ? 0 : difference;
  };
  const direction = Math.sign(surplus(feed));
  if (direction !== 0) {
    // Starting on the far side of the feed keeps the bracket sound where the surplus there is only rounding.
    const near = feed / 2 ** direction;
    let far = feed * 2 ** direction;
    for (let count = 0; count < MAX_DOUBLINGS && direction * surplus(far) > 0; count++) far *= 2 ** direction;
    surplus(findRoot(surplus, near, far));
  }
  return lnN.map(Math.exp);
}
