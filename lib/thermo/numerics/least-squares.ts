import { ThermoError } from "../errors.ts";
import { newtonStep, partialDerivatives } from "./newton.ts";
import { addScaled, dot, largest, type Vector } from "./vectors.ts";

const MAX_ITERATIONS = 500;
const DAMPINGS = [0, ...Array.from({ length: 24 }, (_, power) => 10 ** (power - 12))];

/** The parameters, of order 1, that minimize the sum of squared `errors`, by Levenberg–Marquardt steps from `start`. */
export function leastSquares(errors: (parameters: Vector) => Vector, start: Vector): Vector {
  const cost = (parameters: Vector): number => errors(parameters).reduce((total, error) => total + error ** 2, 0);
  let best = start;
  for (let iteration = 0; iteration < MAX_ITERATIONS && Number.isFinite(cost(best)); iteration++) {
    const [current, currentErrors, currentCost] = [best, errors(best), cost(best)];
    const derivatives = partialDerivatives(errors, current);
    const curvature = derivatives.map((row) => derivatives.map((column) => dot(row, column)));
    const gradient = derivatives.map((row) => dot(row, currentErrors));
    const step = DAMPINGS.map((damping) => newtonStep(curvature, gradient, damping, 0.5)).find(
      (trial) => Number.isFinite(largest(trial)) && cost(addScaled(current, 1, trial)) < currentCost,
    );
    if (!step) return current;
    best = addScaled(current, 1, step);
    if (largest(step) < 1e-12) return best;
  }
  throw new ThermoError("not-converged", "The least-squares fit did not converge: the model may not suit the data.");
}
