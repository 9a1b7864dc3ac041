import type { Vector } from "../numerics/index.ts";
import { requirePositive } from "../validate.ts";
import { requireActivityModel, unknownModel, type ActivityModel } from "./model.ts";

/** A binary model short of its adjustable constants. */
export type BinaryForm =
  | { type: "margules1" | "margules2" | "van-laar" | "wilson" }
  | { type: "nrtl"; alpha: number }
  | { type: "uniquac"; r: Vector; q: Vector };

/**
 * The model with the given constants, which hold at T in K: A; A12 and A21; Wilson's Λ12 and Λ21; or τ12 and τ21.
 * The Λ's are taken not to vary with temperature, and the energies behind the τ's likewise.
 */
export function binaryModel(form: BinaryForm, constants: Vector, T: number): ActivityModel {
  requirePositive(T, "T");
  if (form.type === "wilson" || form.type === "uniquac") {
    const letter = form.type === "wilson" ? "Λ" : "τ";
    ["12", "21"].forEach((pair, i) => requirePositive(constants[i], letter + pair));
  }
  const model = uncheckedModel(form, constants, T);
  requireActivityModel(model, 2);
  return model;
}

function uncheckedModel(form: BinaryForm, [first, second]: Vector, T: number): ActivityModel {
  switch (form.type) {
    case "margules1":
      return { type: form.type, A: first };
    case "margules2":
    case "van-laar":
      return { type: form.type, A12: first, A21: second };
    case "wilson":
      return { type: form.type, a: pairMatrix(Math.log(first), Math.log(second)), b: pairMatrix(0, 0) };
    case "nrtl":
      return { type: form.type, b: pairMatrix(first * T, second * T), alpha: pairMatrix(form.alpha, form.alpha) };
    case "uniquac":
      return { ...form, b: pairMatrix(Math.log(first) * T, Math.log(second) * T) };
    default:
      throw unknownModel(form);
  }
}

/** The inverse of `binaryModel`: the 1–2 and the 2–1 constant at T in K. One-constant Margules gives A twice. */
export function binaryConstants(model: ActivityModel, T: number): [number, number] {
  requireActivityModel(model);
  requirePositive(T, "T");
  const both = (constant: (i: number, j: number) => number): [number, number] => [constant(0, 1), constant(1, 0)];
  switch (model.type) {
    case "margules1":
      return [model.A, model.A];
    case "margules2":
    case "van-laar":
      return [model.A12, model.A21];
    case "wilson":
      return both((i, j) => Math.exp(model.a[i][j] + model.b[i][j] / T));
    case "nrtl":
      return both((i, j) => model.b[i][j] / T);
    case "uniquac":
      return both((i, j) => Math.exp(model.b[i][j] / T));
  }
}

function pairMatrix(entry12: number, entry21: number): number[][] {
  return [
    [0, entry12],
    [entry21, 0],
  ];
}
