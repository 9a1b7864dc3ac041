import { ThermoError } from "../errors.ts";
import { dot, sum, type Matrix, type Vector } from "../numerics/vectors.ts";
import { requireComposition, requireNotEmpty, requireSquareMatrix } from "../validate.ts";
import { requireCubicEquation, type CubicEquation } from "./equations.ts";
import { cubicParameters, requireCubicFluid, type CubicFluid, type CubicParameters } from "./parameters.ts";

/** A mixture under the one-fluid rules aij = (1 − kij)√(ai aj) and bij = (1 − cij)(bi + bj)/2. */
export interface CubicMixture {
  equation: CubicEquation;
  fluids: readonly CubicFluid[];
  /** Symmetric with a zero diagonal, as is `cij`. All zero if left out. */
  kij?: Matrix;
  cij?: Matrix;
}

export interface CrossParameters {
  aij: number[][];
  bij: number[][];
}

export function requireCubicMixture({ equation, fluids, kij, cij }: CubicMixture): void {
  requireCubicEquation(equation);
  requireNotEmpty(fluids, "The list of fluids");
  fluids.forEach(requireCubicFluid);
  if (kij) requireInteractions(kij, "kij", fluids.length);
  if (cij) requireInteractions(cij, "cij", fluids.length);
}

function requireInteractions(matrix: Matrix, name: string, size: number): void {
  requireSquareMatrix(matrix, name, size);
  if (!matrix.every((row, i) => row[i] === 0 && row.every((entry, j) => entry === matrix[j][i] && entry < 1))) {
    throw new ThermoError("invalid-input", `${name} must be symmetric, with a zero diagonal and entries below 1.`);
  }
}

/** aij and bij at T in K, for a mixture that has been checked. */
export function crossParameters({ equation, fluids, kij, cij }: CubicMixture, T: number): CrossParameters {
  const pure = fluids.map((fluid) => cubicParameters(equation, fluid, T));
  return {
    aij: pure.map((one, i) => pure.map((other, j) => (1 - (kij?.[i][j] ?? 0)) * Math.sqrt(one.a * other.a))),
    bij: pure.map((one, i) => pure.map((other, j) => ((1 - (cij?.[i][j] ?? 0)) * (one.b + other.b)) / 2)),
  };
}

/** a = ΣΣ xi xj aij and b = ΣΣ xi xj bij at T in K, with the pair values that they are made of. */
export function mixtureParameters(mixture: CubicMixture, T: number, x: Vector): CubicParameters & CrossParameters {
  requireCubicMixture(mixture);
  requireComposition(x, "x", mixture.fluids.length);
  const { aij, bij } = crossParameters(mixture, T);
  const aShares = aij.map((row, i) => x[i] * dot(row, x));
  const bShares = bij.map((row, i) => x[i] * dot(row, x));
  const logSlopes = mixture.fluids.map((fluid) => {
    const { a, dadT } = cubicParameters(mixture.equation, fluid, T);
    return a === 0 ? 0 : dadT / a;
  });
  return { a: sum(aShares), b: sum(bShares), dadT: dot(aShares, logSlopes), aij, bij };
}
