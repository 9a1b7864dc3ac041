import { descend, type DescentPoint } from "../numerics/descend.ts";
import { dot, subtract, type Vector } from "../numerics/vectors.ts";
import type { Phase, PhaseState } from "./k-value-model.ts";
import { splitAt, splitFeed, type Split } from "./rachford-rice.ts";

/** A tangent-plane distance, over RT, below which a trial phase proves instability. */
export const UNSTABLE_BELOW = -1e-10;
const STATIONARY = 1e-7;
const SAME_PHASE = 1e-3;
const TRACE = 1e-3;

/** A phase of known composition. */
export interface KnownPhase extends PhaseState {
  x: Vector;
}

/** A trial phase with mole numbers xi exp(ui), where x is the phase under test. Its energy is the tangent-plane distance. */
export interface Trial extends DescentPoint, KnownPhase {}

/** Where to begin a search: the kind of phase to try, and ln(trial/x) for each component. */
export interface TrialStart {
  phase: Phase;
  u: Vector;
}

/** Two phases with ln(y/x) = u. The energy is their Gibbs energy above the feed's, over RT. */
export interface PhaseSplit extends DescentPoint, Split {
  first: PhaseState;
  second: PhaseState;
}

export function knownPhase(phase: Phase, x: Vector): KnownPhase {
  const { lnPhi, packing } = phase(x);
  return { x, lnPhi, packing };
}

/** One start for each component that is present, with that component nearly pure. */
export function nearlyPureStarts(phase: Phase, x: Vector): TrialStart[] {
  const present = [...x.keys()].filter((i) => x[i] > 0);
  return present.map((i) => ({ phase, u: x.map((xj, j) => (i === j ? -Math.log(xj) : Math.log(TRACE))) }));
}

/**
 * Michelsen's stability test (Fluid Phase Equilib. 9, 1, 1982): a trial phase that lies below the tangent plane of
 * `tested`, if any start leads to one. `partner` is a phase known to lie on that plane.
 */
export function findInstability(tested: KnownPhase, starts: TrialStart[], partner = tested): Trial | undefined {
  const isSettled = (trial: Trial): boolean =>
    trial.energy < UNSTABLE_BELOW ||
    dot(trial.residual, trial.residual) < STATIONARY ** 2 ||
    isSamePhase(trial, tested) ||
    isSamePhase(trial, partner);
  for (const start of starts) {
    const trial = descendTrial(tested, start, isSettled);
    if (trial.energy < UNSTABLE_BELOW) return trial;
  }
  return undefined;
}

/** The local minimum of the tangent-plane distance to which `start` leads. */
export function descendTrial(tested: KnownPhase, start: TrialStart, isFarEnough?: (trial: Trial) => boolean): Trial {
  const evaluate = (u: Vector): Trial => {
    const ratios = u.map((value) => Math.exp(value));
    const x = splitAt(tested.x, ratios, 0).y;
    const { lnPhi, packing, fallback } = start.phase(x);
    const residual = u.map((value, i) => value + lnPhi[i] - tested.lnPhi[i]);
    const energy = dot(x, residual) - Math.log(dot(tested.x, ratios));
    return { u, residual, energy, x, lnPhi, packing, fallback };
  };
  const end = descend(evaluate, start.u, (trial) => trial.fallback !== undefined || isFarEnough?.(trial) === true);
  return end.fallback ? descendTrial(tested, { phase: end.fallback, u: end.u }, isFarEnough) : end;
}

function isSamePhase(one: KnownPhase, other: KnownPhase): boolean {
  if (Math.abs(one.packing - other.packing) > SAME_PHASE * other.packing) return false;
  return one.x.every((xi, i) => Math.abs(xi - other.x[i]) <= SAME_PHASE * other.x[i]);
}

/** ln(trial/tested) after one more substitution, at which a trace of an unstable trial is sure to lower the Gibbs energy. */
export function splitEstimate({ u, residual }: Trial): Vector {
  return subtract(u, residual);
}

/** Minimizes the Gibbs energy of the feed shared between a `first` phase x and a `second` phase y, from ln(y/x). */
export function descendSplit(feed: KnownPhase, phases: { first: Phase; second: Phase }, lnK: Vector): PhaseSplit {
  const z = feed.x;
  const evaluate = (u: Vector): PhaseSplit => {
    const K = u.map((value) => Math.exp(value));
    const { vaporFraction, x, y } = splitFeed(z, K);
    const first = phases.first(x);
    const second = phases.second(y);
    const residual = u.map((value, i) => value + second.lnPhi[i] - first.lnPhi[i]);
    const energy =
      vaporFraction === 1
        ? gibbsAboveFeed(feed, y, second)
        : gibbsAboveFeed(feed, x, first) + vaporFraction * dot(y, residual);
    return { u, residual, energy, vaporFraction, x, y, first, second };
  };
  return descend(evaluate, lnK);
}

/** Σ zi ln(fi/fi of the feed) for a phase of composition x. */
function gibbsAboveFeed(feed: KnownPhase, x: Vector, { lnPhi }: PhaseState): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) {
    if (x[i] > 0) total += feed.x[i] * (Math.log(x[i] / feed.x[i]) + lnPhi[i] - feed.lnPhi[i]);
  }
  return total;
}
