import { ThermoError } from "../errors.ts";
import { requireFinite } from "../validate.ts";

// Enough for bisection alone to cross the whole range of doubles.
const MAX_STEPS = 2200;

/**
 * A root of `f` between `low` and `high`, where it must change sign, to a few units in the last place.
 * Brent's method (Algorithms for Minimization without Derivatives, 1973, ch. 4).
 */
export function findRoot(f: (x: number) => number, low: number, high: number): number {
  requireFinite(low, "The lower bound");
  requireFinite(high, "The upper bound");
  let previous = low;
  let fPrevious = valueOf(f, low);
  let best = high;
  let fBest = valueOf(f, high);
  if (Math.sign(fPrevious) * Math.sign(fBest) > 0) {
    throw new ThermoError("no-solution", `The equation does not change sign between ${low} and ${high}.`);
  }
  let opposite = previous;
  let fOpposite = fPrevious;
  let step = best - previous;
  let earlierStep = step;

  for (let count = 0; count < MAX_STEPS; count++) {
    if (Math.abs(fOpposite) < Math.abs(fBest)) {
      previous = best;
      fPrevious = fBest;
      best = opposite;
      fBest = fOpposite;
      opposite = previous;
      fOpposite = fPrevious;
    }
    const tolerance = 2 * Number.EPSILON * Math.abs(best) + Number.MIN_VALUE;
    const half = (opposite - best) / 2;
    if (fBest === 0 || Math.abs(half) <= tolerance) return best;

    const guess = interpolatedStep(previous - best, fPrevious, 2 * half, fOpposite, fBest);
    const staysInside = guess / half >= 0 && guess / half < 1.5;
    const shrinksFast = Math.abs(earlierStep) >= tolerance && Math.abs(guess) < Math.abs(earlierStep) / 2;
    const isTrusted = staysInside && shrinksFast && Math.abs(fBest) < Math.abs(fPrevious) && isFinite(fOpposite);
    earlierStep = isTrusted ? step : half;
    step = isTrusted ? guess : half;

    previous = best;
    fPrevious = fBest;
    best += Math.abs(step) > tolerance ? step : Math.sign(half) * tolerance;
    fBest = valueOf(f, best);
    if (fBest > 0 === fOpposite > 0) {
      opposite = previous;
      fOpposite = fPrevious;
      step = earlierStep = best - previous;
    }
  }
  throw new ThermoError("not-converged", `No root was found between ${low} and ${high}.`);
}

/** Inverse quadratic interpolation through (0, f0), (x1, f1) and (x2, f2), or the secant if the last two coincide. */
function interpolatedStep(x1: number, f1: number, x2: number, f2: number, f0: number): number {
  if (x1 === x2) return x1 * (f0 / (f0 - f1));
  return x1 * (f0 / (f1 - f0)) * (f2 / (f1 - f2)) + x2 * (f0 / (f2 - f0)) * (f1 / (f2 - f1));
}

function valueOf(f: (x: number) => number, x: number): number {
  const value = f(x);
  if (Number.isNaN(value)) throw new ThermoError("no-solution", `The equation has no value at ${x}.`);
  return value;
}
