import { ThermoError } from "../errors.ts";
import type { Matrix, Vector } from "../numerics/index.ts";
import { requireFinite, requirePositive, requireSameLength, requireSquareMatrix } from "../validate.ts";

/** g = A x1 x2, where g is GE/RT. */
export interface OneConstantMargules {
  type: "margules1";
  A: number;
}

/** g = x1 x2 (A21 x1 + A12 x2) */
export interface TwoConstantMargules {
  type: "margules2";
  A12: number;
  A21: number;
}

/** g = A12 A21 x1 x2/(A12 x1 + A21 x2) */
export interface VanLaar {
  type: "van-laar";
  A12: number;
  A21: number;
}

/** Λij = exp(aij + bij/T), b in K. */
export interface Wilson {
  type: "wilson";
  a: Matrix;
  b: Matrix;
}

/** τij = bij/T and Gij = exp(−αij τij), b in K. */
export interface Nrtl {
  type: "nrtl";
  b: Matrix;
  alpha: Matrix;
}

/** τij = exp(bij/T), b in K, with the volumes r, the areas q and a coordination number of 10. */
export interface Uniquac {
  type: "uniquac";
  b: Matrix;
  r: Vector;
  q: Vector;
}

/** A liquid's excess Gibbs energy, as plain JSON. Margules and van Laar are for binaries; the rest for any number. */
export type ActivityModel = OneConstantMargules | TwoConstantMargules | VanLaar | Wilson | Nrtl | Uniquac;

export function componentCount(model: ActivityModel): number {
  return "b" in model ? model.b.length : 2;
}

/** Sound parameters, for `count` components where that is given. */
export function requireActivityModel(model: ActivityModel, count = componentCount(model)): void {
  if (componentCount(model) !== count) {
    throw new ThermoError("invalid-input", `The activity model has ${componentCount(model)} components, not ${count}.`);
  }
  switch (model.type) {
    case "margules1":
      return requireFinite(model.A, "A");
    case "margules2":
    case "van-laar":
      return requireTwoConstants(model);
    case "wilson":
      requireInteractions(model.a, "Wilson's a", count);
      return requireInteractions(model.b, "Wilson's b", count);
    case "nrtl":
      requireSquareMatrix(model.alpha, "NRTL's alpha", count);
      return requireInteractions(model.b, "NRTL's b", count);
    case "uniquac":
      requireSameLength({ b: model.b, r: model.r, q: model.q });
      for (const size of [...model.r, ...model.q]) requirePositive(size, "Each of UNIQUAC's r and q");
      return requireInteractions(model.b, "UNIQUAC's b", count);
    default:
      throw unknownModel(model);
  }
}

export function unknownModel({ type }: { type: string }): ThermoError {
  return new ThermoError("invalid-input", `There is no activity model "${type}".`);
}

function requireTwoConstants({ type, A12, A21 }: TwoConstantMargules | VanLaar): void {
  requireFinite(A12, "A12");
  requireFinite(A21, "A21");
  if (type === "van-laar" && Math.sign(A12) !== Math.sign(A21)) {
    throw new ThermoError("invalid-input", `Van Laar's constants must have the same sign, not ${A12} and ${A21}.`);
  }
}

function requireInteractions(matrix: Matrix, name: string, count: number): void {
  requireSquareMatrix(matrix, name, count);
  if (matrix.some((row, i) => row[i] !== 0)) throw new ThermoError("invalid-input", `${name} needs a zero diagonal.`);
}
