import { ThermoError } from "../errors.ts";
import { differentiate } from "../numerics/index.ts";
import { leastSquares } from "../numerics/least-squares.ts";
import { requireTable } from "../numerics/tables.ts";
import { largest, type Vector } from "../numerics/vectors.ts";
import { requireComposition, requireFinite, requireFraction } from "../validate.ts";

const COMPOSITION_STEP = 1e-3;
const MAX_TERMS = 8;

/** M = x1 M1 + x2 M2 + x1 x2 Σ coefficients[k] (x1 − x2)^k, all in the unit of M. */
export interface RedlichKister {
  pure1: number;
  pure2: number;
  coefficients: Vector;
}

/** ∂(nM)/∂ni of each component from a smooth molar property, which is evaluated up to 0.001 beyond `x`. */
export function partialMolarProperties(property: (x: Vector) => number, x: Vector): number[] {
  requireComposition(x, "x");
  return x.map((_, i) => {
    const total = (added: number): number =>
      (1 + added) * property(x.map((xj, j) => (xj + (i === j ? added : 0)) / (1 + added)));
    return differentiate(total, 0, COMPOSITION_STEP);
  });
}

/** The two partial molar properties as intercepts of the tangent to M(x1), whose slope is dM/dx1. */
export function tangentIntercepts({ M, slope, x1 }: { M: number; slope: number; x1: number }): [number, number] {
  requireFinite(M, "M");
  requireFinite(slope, "dM/dx1");
  requireFraction(x1, "x1");
  return [M + (1 - x1) * slope, M - x1 * slope];
}

/** M, its change on mixing and the partial molar properties at x1 (Redlich and Kister, Ind. Eng. Chem. 40, 345, 1948). */
export function redlichKisterProperties(
  { pure1, pure2, coefficients }: RedlichKister,
  x1: number,
): { M: number; mixing: number; partial: [number, number] } {
  requireFraction(x1, "x1");
  for (const value of [pure1, pure2, ...coefficients]) requireFinite(value, "Every constant of the expansion");
  const x2 = 1 - x1;
  let series = 0;
  let seriesSlope = 0;
  for (const coefficient of coefficients.toReversed()) {
    seriesSlope = seriesSlope * (x1 - x2) + 2 * series;
    series = series * (x1 - x2) + coefficient;
  }
  const mixing = x1 * x2 * series;
  const M = x1 * pure1 + x2 * pure2 + mixing;
  const slope = pure1 - pure2 + (x2 - x1) * series + x1 * x2 * seriesSlope;
  return { M, mixing, partial: tangentIntercepts({ M, slope, x1 }) };
}

/** The least-squares expansion of a table of M against x1, with `terms` (1 to 8) coefficients beside the pure values. */
export function fitRedlichKister(x1: Vector, M: Vector, terms: number): RedlichKister {
  requireTable(x1, M);
  for (const fraction of x1) requireFraction(fraction, "x1");
  if (!(Number.isInteger(terms) && terms >= 1 && terms <= MAX_TERMS && new Set(x1).size >= terms + 2)) {
    throw new ThermoError(
      "invalid-input",
      `A fit takes 1 to ${MAX_TERMS} terms, and two more compositions than terms, not ${terms} and ${new Set(x1).size}.`,
    );
  }
  const scale = largest(M) || 1;
  const expansionOf = (parameters: Vector): RedlichKister => {
    const [pure1, pure2, ...coefficients] = parameters.map((parameter) => parameter * scale);
    return { pure1, pure2, coefficients };
  };
  const errors = (parameters: Vector): Vector =>
    x1.map((x, i) => (redlichKisterProperties(expansionOf(parameters), x).M - M[i]) / scale);
  return expansionOf(leastSquares(errors, new Array<number>(terms + 2).fill(0)));
}
