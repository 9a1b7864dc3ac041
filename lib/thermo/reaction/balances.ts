import { findRoot } from "../numerics/find-root.ts";
import { newtonStep } from "../numerics/newton.ts";
import { dot, type Vector } from "../numerics/vectors.ts";
import { cancellingSum, nullSpace, type TableauRow } from "./tableau.ts";

/** A conserved sum, Σ weights·n = total. Adding a multiple of `weights` to ln n leaves every Π n^ν as it is. */
export interface Balance {
  weights: Vector;
  total: number;
}

// A balance is closed only roughly, since closing the next one reopens it.
const ROUGHLY_CLOSED = 1e-3;
const LONGEST_SHIFT = 1e9;

/** One balance for each species that is not a pivot of `reactions`. */
export function balancesOf(reactions: readonly TableauRow[], n0: Vector): Balance[] {
  return nullSpace(reactions, n0.length).map((weights) => ({
    weights,
    total: cancellingSum(weights.map((weight, i) => weight * n0[i])),
  }));
}

/** ln(e^a + e^b), without overflow. */
export function logAddExp(a: number, b: number): number {
  const smaller = Math.min(a, b);
  const larger = Math.max(a, b);
  return smaller === -Infinity ? larger : larger + Math.log1p(Math.exp(smaller - larger));
}

/** With every term moved to the side where it is positive, the logarithm of the left (1) or right (−1) side. */
function lnSide({ weights, total }: Balance, lnN: Vector, side: 1 | -1): number {
  let logarithm = side * total < 0 ? Math.log(-side * total) : -Infinity;
  for (let i = 0; i < weights.length; i++) {
    if (side * weights[i] > 0) logarithm = logAddExp(logarithm, Math.log(side * weights[i]) + lnN[i]);
  }
  return logarithm;
}

function imbalance(balance: Balance, lnN: Vector): number {
  return lnSide(balance, lnN, 1) - lnSide(balance, lnN, -1);
}

export function worstImbalance(balances: readonly Balance[], lnN: Vector): number {
  return Math.max(...balances.map((balance) => Math.abs(imbalance(balance, lnN))));
}

function shifted(lnN: Vector, { weights }: Balance, shift: number): Vector {
  return lnN.map((logarithm, i) => logarithm + shift * weights[i]);
}

/** Closes one balance, whose imbalance rises steadily with the shift. */
export function closeBalance(lnN: Vector, balance: Balance): Vector {
  const initial = imbalance(balance, lnN);
  if (Math.abs(initial) < Number.EPSILON) return lnN;
  const remaining = (shift: number): number => {
    const fraction = imbalance(balance, shifted(lnN, balance, shift)) / initial;
    return Math.abs(fraction) < ROUGHLY_CLOSED ? 0 : fraction;
  };
  let far = -Math.sign(initial);
  while (remaining(far) > 0 && Math.abs(far) < LONGEST_SHIFT) far *= 4;
  return shifted(lnN, balance, findRoot(remaining, 0, far));
}

/** One step of Newton's method on all the imbalances, which are nearly linear in the shifts. It may give NaN. */
export function closeAllBalances(lnN: Vector, balances: readonly Balance[]): Vector {
  const shares = balances.map((balance) => {
    const left = lnSide(balance, lnN, 1);
    const right = lnSide(balance, lnN, -1);
    return balance.weights.map((weight, i) => weight && weight * Math.exp(lnN[i] - (weight > 0 ? left : right)));
  });
  const derivatives = balances.map(({ weights }) => shares.map((share) => dot(share, weights)));
  const imbalances = balances.map((balance) => imbalance(balance, lnN));
  const shifts = newtonStep(derivatives, imbalances, 0, LONGEST_SHIFT);
  return balances.reduce((moved, balance, k) => shifted(moved, balance, shifts[k]), lnN);
}
