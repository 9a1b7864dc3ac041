import { ThermoError } from "../errors.ts";
import { newtonStep, partialDerivatives } from "./newton.ts";
import { addScaled, largest, subtract, type Vector } from "./vectors.ts";

const TOLERANCE = 1e-12;
const MAX_ITERATIONS = 300;
const ENERGY_NOISE = 1e-14;
const FREE_SUBSTITUTIONS = 3;
const SLOW_CONTRACTION = 0.3;
const MAX_NEWTON_STEP = 2;
const DAMPINGS = [0, ...Array.from({ length: 18 }, (_, power) => 1e-6 * 4 ** power)];

/** A point of a problem in which a short enough step along −`residual` always lowers `energy`. */
export interface DescentPoint {
  u: Vector;
  residual: Vector;
  energy: number;
}

/**
 * Goes downhill until the residual vanishes or `isFarEnough`: by successive substitution, u ← u − residual, while that
 * is quick, then by damped Newton steps. As the energy never rises, it cannot fall back onto a trivial solution.
 */
export function descend<Point extends DescentPoint>(
  evaluate: (u: Vector) => Point,
  start: Vector,
  isFarEnough?: (point: Point) => boolean,
): Point {
  let point = evaluate(start);
  let substitutes = true;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const size = largest(point.residual);
    if (size < TOLERANCE || isFarEnough?.(point)) return point;
    const next: Point | undefined = substitutes
      ? ifDownhill(evaluate(subtract(point.u, point.residual)), point)
      : dampedNewton(evaluate, point);
    if (!next && !substitutes) break;
    substitutes &&= !!next && (iteration < FREE_SUBSTITUTIONS || largest(next.residual) < SLOW_CONTRACTION * size);
    point = next ?? point;
  }
  throw new ThermoError("not-converged", "The search for the least Gibbs energy did not converge.");
}

function dampedNewton<Point extends DescentPoint>(evaluate: (u: Vector) => Point, point: Point): Point | undefined {
  const derivatives = partialDerivatives((u) => evaluate(u).residual, point.u);
  for (const damping of DAMPINGS) {
    const step = newtonStep(derivatives, point.residual, damping, MAX_NEWTON_STEP);
    const next = Number.isFinite(largest(step)) && ifDownhill(evaluate(addScaled(point.u, 1, step)), point);
    if (next) return next;
  }
  return undefined;
}

function ifDownhill<Point extends DescentPoint>(next: Point, point: Point): Point | undefined {
  return next.energy <= point.energy + ENERGY_NOISE * (1 + Math.abs(point.energy)) ? next : undefined;
}
