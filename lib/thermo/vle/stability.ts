import { ThermoError } from "../errors.ts";
import { descend, type DescentPoint } from "../numerics/descend.ts";
import { dot, exponentials, largest, subtract, type Vector } from "../numerics/vectors.ts";
import type { Phase, PhaseState } from "./k-value-model.ts";

/** A tangent-plane distance, over RT, below which a trial phase proves instability. */
const UNSTABLE_BELOW = -1e-10;
const STATIONARY = 1e-7;
const SAME_AS_FEED = 1e-3;
const SAME_AS_MINIMUM = 0.03;
const LN_TRACE = Math.log(1e-3);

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

export function knownPhase(phase: Phase, x: Vector): KnownPhase {
  return withComposition(phase(x), x);
}

export function withComposition({ lnPhi, packing }: PhaseState, x: Vector): KnownPhase {
  return { x, lnPhi, packing };
}

/** One start for each component that is present, with that component nearly pure. */
export function nearlyPureStarts(phase: Phase, x: Vector): TrialStart[] {
  const starts = x.map((xi, i) => ({ phase, u: x.map((_, j) => (i === j ? -Math.log(xi) : LN_TRACE)) }));
  return starts.filter((_, i) => x[i] > 0);
}

/** Each component nearly pure, and halfway there, since NRTL can hide a minimum between x and a corner. */
export function activityModelStarts(liquid: Phase, x: Vector): TrialStart[] {
  const corners = nearlyPureStarts(liquid, x);
  const halfway = corners.map(({ u }) => ({ phase: liquid, u: u.map((value) => Math.log(1 + Math.exp(value))) }));
  return [...corners, ...halfway];
}

/**
 * Michelsen's stability test (Fluid Phase Equilib. 9, 1, 1982): a trial phase that lies below the tangent plane of
 * `tested`, if any start leads to one. `partner` is a phase already in equilibrium with it.
 */
export function findInstability(tested: KnownPhase, starts: TrialStart[], partner?: KnownPhase): Trial | undefined {
  for (const start of starts) {
    const end = descendTrial(
      tested,
      start,
      (trial) => trial.energy < UNSTABLE_BELOW || isKnown(trial, tested, partner),
    );
    if (end.energy < UNSTABLE_BELOW) return end;
  }
  return undefined;
}

/** Goes from `start` toward a local minimum of the tangent-plane distance, until `isFarEnough`. */
export function descendTrial(tested: KnownPhase, start: TrialStart, isFarEnough?: (trial: Trial) => boolean): Trial {
  const end = descend(
    (u) => trialAt(tested, start.phase, u),
    start.u,
    (trial) => trial.fallback !== undefined || largest(trial.residual) < STATIONARY || isFarEnough?.(trial) === true,
  );
  if (!end) throw new ThermoError("not-converged", "The test of a phase's stability did not converge.");
  return end.fallback ? descendTrial(tested, { phase: end.fallback, u: end.u }, isFarEnough) : end;
}

function trialAt(tested: KnownPhase, phase: Phase, u: Vector): Trial {
  const x = exponentials(u);
  const total = dot(x, tested.x);
  for (let i = 0; i < x.length; i++) x[i] *= tested.x[i] / total;
  const { lnPhi, packing, fallback } = phase(x);
  const residual = subtract(u, tested.lnPhi);
  for (let i = 0; i < x.length; i++) residual[i] += lnPhi[i];
  return { u, residual, energy: dot(x, residual) - Math.log(total), x, lnPhi, packing, fallback };
}

/** Phases in equilibrium are known to be local minima, so a trial that has come fairly near one will end there. */
function isKnown(trial: Trial, tested: KnownPhase, partner?: KnownPhase): boolean {
  if (!partner) return isWithin(SAME_AS_FEED, trial, tested);
  return isWithin(SAME_AS_MINIMUM, trial, tested) || isWithin(SAME_AS_MINIMUM, trial, partner);
}

function isWithin(share: number, one: KnownPhase, other: KnownPhase): boolean {
  if (Math.abs(one.packing - other.packing) > share * other.packing) return false;
  return one.x.every((xi, i) => Math.abs(xi - other.x[i]) <= share * other.x[i]);
}

/** ln(trial/tested) after one more substitution, at which a trace of an unstable trial is sure to lower the Gibbs energy. */
export function splitEstimate({ u, residual }: Trial): Vector {
  return subtract(u, residual);
}
