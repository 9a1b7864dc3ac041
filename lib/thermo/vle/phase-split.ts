import { ThermoError } from "../errors.ts";
import {
  descendByNewton,
  descendBySubstitution,
  ENERGY_NOISE,
  isConverged,
  type DescentPoint,
} from "../numerics/descend.ts";
import { dot, exponentials, subtract, sum, type Vector } from "../numerics/vectors.ts";
import type { Phase, PhaseState } from "./k-value-model.ts";
import { splitAt, splitFeed, type Split } from "./rachford-rice.ts";
import {
  descendTrial,
  findInstability,
  splitEstimate,
  withComposition,
  type KnownPhase,
  type TrialStart,
} from "./stability.ts";

const MAX_EXCHANGES = 5;
const LN_AMOUNTS = Array.from({ length: 40 }, (_, i) => -i);

/** A `first` phase x and a `second` phase y. The energy is their Gibbs energy above the feed's, over RT. */
export interface PhaseSplit extends DescentPoint, Split {
  lnK: Vector;
  first: PhaseState;
  second: PhaseState;
}

interface SplitProblem {
  feed: KnownPhase;
  first: Phase;
  second: Phase;
}

/** The split of least Gibbs energy that can be reached from an estimate of ln(y/x) at which the feed is unstable. */
function splitUnstableFeed(problem: SplitProblem, lnK: Vector): PhaseSplit {
  const split = descendSplit(problem, lnK);
  if (!split) throw new ThermoError("not-converged", "The search for the least Gibbs energy did not converge.");
  return split;
}

/**
 * The two phases of least Gibbs energy that a feed forms when one function describes both, or undefined if the feed is
 * stable. Each split is tested in turn, and a phase that would lower the energy further replaces one of the two.
 */
export function stableSplit(
  feed: KnownPhase,
  phase: Phase,
  startsFor: (x: Vector) => TrialStart[],
): PhaseSplit | undefined {
  const instability = findInstability(feed, startsFor(feed.x));
  if (!instability) return undefined;
  const problem = { feed, first: phase, second: phase };
  let split = splitUnstableFeed(problem, splitEstimate(instability));
  for (let exchange = 0; exchange < MAX_EXCHANGES; exchange++) {
    const { x, y, first, second, lnK, energy } = split;
    const third = findInstability(withComposition(first, x), startsFor(x), withComposition(second, y));
    if (!third) return split;
    const [better] = [splitEstimate(third), subtract(splitEstimate(third), lnK)]
      .flatMap((estimate) => descendSplit(problem, estimate) ?? [])
      .toSorted((one, other) => one.energy - other.energy);
    if (!better || better.energy >= energy) break;
    split = better;
  }
  throw new ThermoError("no-solution", "This feed forms three phases, and a flash can give only two.");
}

/**
 * Substitution works on ln K. Where K is near 1 the phase fraction swings wildly with it, so Newton's method works
 * on ln(moles in y/moles in x) of each component instead.
 */
function descendSplit(problem: SplitProblem, estimate: Vector): PhaseSplit | undefined {
  const near = descendBySubstitution((lnK) => splitByKValues(problem, lnK), estimate, isConverged);
  const { vaporFraction, lnK, energy } = near;
  const isSplit = vaporFraction > 0 && vaporFraction < 1 && energy < ENERGY_NOISE;
  if (isSplit && isConverged(near)) return near;

  const byAmounts = (u: Vector): PhaseSplit => splitByAmounts(problem, u);
  const lnRatio = Math.log(vaporFraction / (1 - vaporFraction));
  const direct = isSplit && descendByNewton(byAmounts, byAmounts(shifted(lnK, lnRatio)), isConverged);
  return direct || descendByNewton(byAmounts, surestStart(problem, estimate), isConverged);
}

/** The phase that the feed most wants to form, in the amount that lowers the energy most. */
function surestStart(problem: SplitProblem, estimate: Vector): PhaseSplit {
  const deepest = splitEstimate(descendTrial(problem.feed, { phase: problem.second, u: estimate }));
  const starts = LN_AMOUNTS.map((lnAmount) => splitByAmounts(problem, shifted(deepest, lnAmount)));
  return starts.reduce((one, other) => (other.energy < one.energy - ENERGY_NOISE ? other : one));
}

function splitByKValues(problem: SplitProblem, lnK: Vector): PhaseSplit {
  return evaluate(problem, lnK, lnK, splitFeed(problem.feed.x, exponentials(lnK)));
}

function splitByAmounts(problem: SplitProblem, u: Vector): PhaseSplit {
  const z = problem.feed.x;
  const ratios = exponentials(u);
  const inFirst = z.map((zi, i) => zi / (1 + ratios[i]));
  const [L, V] = [sum(inFirst), dot(inFirst, ratios)];
  const { x, y } = splitAt(z, ratios, 0.5);
  return evaluate(problem, u, shifted(u, Math.log(L / V)), { vaporFraction: V, x, y });
}

function shifted(values: Vector, shift: number): number[] {
  return values.map((value) => value + shift);
}

function evaluate(problem: SplitProblem, u: Vector, lnK: Vector, { vaporFraction, x, y }: Split): PhaseSplit {
  const first = problem.first(x);
  const second = problem.second(y);
  const residual = subtract(lnK, first.lnPhi);
  for (let i = 0; i < residual.length; i++) residual[i] += second.lnPhi[i];
  const energy =
    vaporFraction === 1
      ? gibbsAboveFeed(problem.feed, y, second)
      : gibbsAboveFeed(problem.feed, x, first) + vaporFraction * dot(y, residual);
  return { u, lnK, residual, energy, vaporFraction, x, y, first, second };
}

/** Σ zi ln(fi/fi of the feed), with fi that of a phase of composition x. */
function gibbsAboveFeed(feed: KnownPhase, x: Vector, { lnPhi }: PhaseState): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) {
    if (x[i] > 0) total += feed.x[i] * (Math.log(x[i] / feed.x[i]) + lnPhi[i] - feed.lnPhi[i]);
  }
  return total;
}
