import { ThermoError } from "../errors.ts";
import { distance, dot, normalize, sum, type Matrix, type Vector } from "../numerics/vectors.ts";
import { requireEach } from "../pure/require-each.ts";
import { requireFinite, requirePositive, requireSameLength } from "../validate.ts";
import { unformableSpecies } from "./formable.ts";
import { idealGasAmounts, type IdealGasReactions } from "./ideal-gas-amounts.ts";
import { STANDARD_PRESSURE } from "./standard-state.ts";
import {
  independentReactionCount,
  mixtureOf,
  requireBothSides,
  requireFeed,
  type ReactingMixture,
} from "./stoichiometry.ts";
import { ascendingOrder, cancellingSum, reduceRows } from "./tableau.ts";

export interface ReactingGas {
  /** The feed, mol. An inert has ν = 0 in every reaction. */
  n0: Vector;
  /** Pa */
  P: number;
  /** The standard pressure, 1e5 Pa by default. */
  P0?: number;
  /** Fugacity coefficients: constant, as by the Lewis rule, or a function of composition. An ideal gas by default. */
  phi?: Vector | ((y: Vector) => Vector);
}

/** Equilibrium constants, or their logarithms where they are beyond the range of a double. */
type Constants<T> = { K: T } | { lnK: T };

const MAX_PHI_UPDATES = 300;
const PHI_TOLERANCE = 1e-11;

/**
 * Equilibrium of independent gas reactions, `nu[reaction][species]`, each with Π (y φ P/P0)^ν = K.
 * Amounts are right in relative terms however small, so take them from `n` and not from the extents.
 */
export function reactionEquilibrium(
  system: ReactingGas & { nu: Matrix } & Constants<Vector>,
): ReactingMixture & { extents: number[] } {
  const { nu, n0, P, P0 = STANDARD_PRESSURE, phi } = system;
  requireFeed(nu, n0);
  requireSoundReactions(nu);
  requireEach(requirePositive, { P, P0 });
  const lnK = logarithmsOf(system);
  requireSameLength({ "The reactions": nu, "their equilibrium constants": lnK });
  const ideal = { nu, n0, lnK: lnK.map((value, j) => value - sum(nu[j]) * Math.log(P / P0)) };
  const n = phi ? realGasAmounts(ideal, typeof phi === "function" ? phi : () => phi) : idealGasAmounts(ideal);
  return { extents: extentsBetween(nu, n0, n), ...mixtureOf(n) };
}

/** `reactionEquilibrium` for one reaction. The extent is negative if it runs backward. */
export function singleReactionEquilibrium(
  system: ReactingGas & { nu: Vector } & Constants<number>,
): ReactingMixture & { extent: number } {
  const { nu, n0, P, P0, phi } = system;
  const constants = "lnK" in system ? { lnK: [system.lnK] } : { K: [system.K] };
  const { extents, ...mixture } = reactionEquilibrium({ nu: [nu], n0, P, P0, phi, ...constants });
  return { extent: extents[0], ...mixture };
}

function logarithmsOf(constants: Constants<Vector>): Vector {
  if ("lnK" in constants) {
    for (const lnK of constants.lnK) requireFinite(lnK, "ln K");
    return constants.lnK;
  }
  for (const K of constants.K) requirePositive(K, "K");
  return constants.K.map(Math.log);
}

function requireSoundReactions(nu: Matrix): void {
  nu.forEach(requireBothSides);
  const rank = independentReactionCount(nu);
  if (rank < nu.length) {
    throw new ThermoError("invalid-input", `The ${nu.length} reactions are not independent: keep only ${rank}.`);
  }
  if (unformableSpecies(nu, [...nu[0].keys()]).length < nu[0].length) {
    throw new ThermoError("invalid-input", "The reactions are not balanced: together they make matter from nothing.");
  }
}

/** Successive substitution on ln φ, damped whenever it stops closing in. */
function realGasAmounts(ideal: IdealGasReactions, phiAt: (y: Vector) => Vector): number[] {
  const lnPhiAt = (n: Vector): Vector => {
    const phi = phiAt(normalize(n));
    requireSameLength({ "The species": n, "their fugacity coefficients": phi });
    for (const value of phi) requirePositive(value, "A fugacity coefficient");
    return phi.map(Math.log);
  };
  let lnPhi = lnPhiAt(idealGasAmounts(ideal));
  let damping = 1;
  let lastChange = Infinity;
  for (let count = 0; count < MAX_PHI_UPDATES; count++) {
    const n = idealGasAmounts({ ...ideal, lnK: ideal.lnK.map((value, j) => value - dot(ideal.nu[j], lnPhi)) });
    const updated = lnPhiAt(n);
    const change = distance(updated, lnPhi);
    if (change < PHI_TOLERANCE) return n;
    if (change > lastChange) damping = Math.max(damping / 2, 0.1);
    lastChange = change;
    lnPhi = lnPhi.map((value, i) => value + damping * (updated[i] - value));
  }
  throw new ThermoError("not-converged", "The fugacity coefficients at equilibrium did not converge.");
}

/** Read from the scarcest species, whose changes carry the least rounding. */
function extentsBetween(nu: Matrix, n0: Vector, n: Vector): number[] {
  const rows = reduceRows(nu, ascendingOrder(n));
  const position = (amounts: Vector, j: number): number =>
    cancellingSum(rows.map((row) => row.multiples[j] * amounts[row.pivot]));
  return nu.map((_, j) => position(n, j) - position(n0, j));
}
