import { ThermoError } from "../errors.ts";
import { requireFinite, requirePositive } from "../validate.ts";

const RELATIVE_STEP = 1e-3;

/**
 * The slope of a smooth `f` at `x`, to about ten figures, by Richardson extrapolation of central differences.
 * `f` is evaluated up to `step` to either side: by default 0.1 % of `x`, or 0.001 at zero.
 */
export function differentiate(f: (x: number) => number, x: number, step = RELATIVE_STEP * (Math.abs(x) || 1)): number {
  requireFinite(x, "The point of a derivative");
  requirePositive(step, "The step of a derivative");
  const central = (h: number): number => (f(x + h) - f(x - h)) / (2 * h);
  const slope = (64 * central(step / 4) - 20 * central(step / 2) + central(step)) / 45;
  if (!Number.isFinite(slope)) throw new ThermoError("no-solution", `The function has no finite slope at ${x}.`);
  return slope;
}
