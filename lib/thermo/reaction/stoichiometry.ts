import { ThermoError } from "../errors.ts";
import { normalize, sum, type Matrix, type Vector } from "../numerics/vectors.ts";
import { MAX_COMPONENTS, requireFinite, requireNonNegative, requirePositive, requireSameLength } from "../validate.ts";
import { cancellingSum, reduceRows } from "./tableau.ts";

const MAX_REACTIONS = 100;

/** Amounts in mol, or flows in mol/s, and mole fractions. */
export interface ReactingMixture {
  n: number[];
  total: number;
  y: number[];
}

/** `nu[reaction][species]`, negative for a reactant. */
export function requireReactions(nu: Matrix): void {
  if (nu.length === 0 || nu.length > MAX_REACTIONS) {
    throw new ThermoError("invalid-input", `There must be from 1 to ${MAX_REACTIONS} reactions, not ${nu.length}.`);
  }
  for (const reaction of nu) {
    requireSameLength({ "The first reaction": nu[0], "every other": reaction });
    requireSpeciesCount(reaction.length);
    for (const coefficient of reaction) requireFinite(coefficient, "A stoichiometric number");
  }
}

export function requireSpeciesCount(count: number): void {
  if (count === 0 || count > MAX_COMPONENTS) {
    throw new ThermoError("invalid-input", `There must be from 1 to ${MAX_COMPONENTS} species, not ${count}.`);
  }
}

export function requireAmounts(n: Vector): void {
  requireSpeciesCount(n.length);
  for (const amount of n) requireNonNegative(amount, "An amount");
  requirePositive(sum(n), "The total amount");
}

export function requireFeed(nu: Matrix, n0: Vector): void {
  requireReactions(nu);
  requireSameLength({ "Each reaction": nu[0], "the feed": n0 });
  requireAmounts(n0);
}

export function requireBothSides(reaction: Vector): void {
  if (!reaction.some((value) => value < 0) || !reaction.some((value) => value > 0)) {
    throw new ThermoError("invalid-input", "A reaction needs a reactant (negative ν) and a product (positive ν).");
  }
}

export function mixtureOf(n: number[]): ReactingMixture {
  requireAmounts(n);
  return { n, total: sum(n), y: normalize(n) };
}

/** Σj νij ξj for each species: its change from the extents, or its rate of formation from their rates. */
export function speciesChanges(nu: Matrix, extents: Vector): number[] {
  requireReactions(nu);
  requireSameLength({ "The reactions": nu, "their extents": extents });
  for (const extent of extents) requireFinite(extent, "An extent");
  return nu[0].map((_, i) => cancellingSum(nu.map((reaction, j) => reaction[i] * extents[j])));
}

/** The mixture that a feed `n0` becomes at the given extents. */
export function mixtureAtExtents({ nu, n0, extents }: { nu: Matrix; n0: Vector; extents: Vector }): ReactingMixture {
  requireFeed(nu, n0);
  const n = speciesChanges(nu, extents).map((change, i) => cancellingSum([n0[i], change]));
  const exhausted = n.findIndex((amount) => amount < 0);
  if (exhausted >= 0) {
    throw new ThermoError("out-of-range", `That extent uses more of species ${exhausted + 1} than the feed holds.`);
  }
  return mixtureOf(n);
}

/** The extents at which one reaction runs out of a product (going backward) and of a reactant. */
export function extentLimits({ nu, n0 }: { nu: Vector; n0: Vector }): { min: number; max: number } {
  requireFeed([nu], n0);
  requireBothSides(nu);
  const room = (side: number): number =>
    Math.min(...nu.map((value, i) => (side * value > 0 ? n0[i] / (side * value) : Infinity)));
  return { min: 0 - room(1), max: room(-1) };
}

/** The rank of the reaction matrix. */
export function independentReactionCount(nu: Matrix): number {
  requireReactions(nu);
  return reduceRows(nu, nu[0].keys()).length;
}
