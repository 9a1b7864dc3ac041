import { ThermoError } from "../errors.ts";
import { leastSquares } from "../numerics/least-squares.ts";
import { requireTable } from "../numerics/tables.ts";
import { dot, largest, subtract, sum, type Vector } from "../numerics/vectors.ts";
import { requireFraction, requirePositive } from "../validate.ts";
import { binaryConstants, binaryModel, type BinaryForm } from "./binary-forms.ts";
import { lnGammaAt } from "./coefficients.ts";
import type { ActivityModel } from "./model.ts";

const EXACT_FIT = 1e-9;

/** The errors of a candidate model, given its [ln γ1, ln γ2] as a function of x1. */
type Errors = (lnGamma: (x1: number) => Vector) => Vector;

/** γ1 and γ2 of a binary at T in K. */
interface GammaPair {
  T: number;
  gamma1: number;
  gamma2: number;
}

/**
 * The model that gives γ1 and γ2 at one composition, such as an azeotrope. With one constant, it gives GE there.
 * Where several sets of constants would do, this is the one reached from the ideal solution.
 */
export function modelFromPoint(form: BinaryForm, point: GammaPair & { x1: number }): ActivityModel {
  const { T, x1 } = point;
  const target = lnGammas(point);
  if (!(x1 > 0 && x1 < 1)) throw new ThermoError("invalid-input", `x1 must lie strictly between 0 and 1, not ${x1}.`);
  const x = [x1, 1 - x1];
  const excessGibbs = dot(x, target);
  if (form.type === "margules1") return { type: form.type, A: excessGibbs / (x[0] * x[1]) };
  if (form.type === "van-laar") {
    requireSameSign(target);
    const [A12, A21] = target.map((lnGamma, i) => (lnGamma === 0 ? 0 : (excessGibbs / x[i]) ** 2 / lnGamma));
    return { type: form.type, A12, A21 };
  }
  return exactFit(form, T, (lnGamma) => subtract(lnGamma(x1), target));
}

/** The model with the given γ's at infinite dilution. With one constant, A is the mean of their logarithms. */
export function modelFromInfiniteDilution(form: BinaryForm, limits: GammaPair): ActivityModel {
  const target = lnGammas(limits);
  if (form.type === "margules1") return { type: form.type, A: sum(target) / 2 };
  if (form.type === "van-laar") requireSameSign(target);
  if (form.type === "van-laar" || form.type === "margules2") return binaryModel(form, target, limits.T);
  return exactFit(form, limits.T, (lnGamma) => subtract([lnGamma(0)[0], lnGamma(1)[1]], target));
}

/** The model with the least squared error, absolute or relative, in GE/RT at T in K. Pure-liquid rows are skipped. */
export function fitExcessGibbs(
  form: BinaryForm,
  { T, x1, GEoverRT }: { T: number; x1: Vector; GEoverRT: Vector },
  error: "absolute" | "relative" = "absolute",
): ActivityModel {
  const rows = mixedRows(x1, GEoverRT);
  if (error === "relative" && rows.some(({ value }) => value === 0)) {
    throw new ThermoError("invalid-input", "A relative error has no meaning where GE/RT is zero.");
  }
  return bestFit(form, T, (lnGamma) =>
    rows.map(({ x, value }) => (dot(x, lnGamma(x[0])) - value) / (error === "relative" ? value : 1)),
  );
}

/** Barker's method (Aust. J. Chem. 6, 207, 1953): the model with the least squared error in bubble pressure, Pa. */
export function fitBubblePressures(
  form: BinaryForm,
  { T, x1, P, Psat1, Psat2 }: { T: number; x1: Vector; P: Vector; Psat1: number; Psat2: number },
): ActivityModel {
  for (const pressure of [...P, Psat1, Psat2]) requirePositive(pressure, "Every pressure");
  const rows = mixedRows(x1, P);
  return bestFit(form, T, (lnGamma) =>
    rows.map(({ x, value }) => {
      const [gamma1, gamma2] = lnGamma(x[0]).map(Math.exp);
      return (x[0] * gamma1 * Psat1 + x[1] * gamma2 * Psat2 - value) / (Psat1 + Psat2);
    }),
  );
}

function lnGammas({ T, gamma1, gamma2 }: GammaPair): Vector {
  requirePositive(T, "T");
  requirePositive(gamma1, "gamma1");
  requirePositive(gamma2, "gamma2");
  return [Math.log(gamma1), Math.log(gamma2)];
}

function requireSameSign([lnGamma1, lnGamma2]: Vector): void {
  if (Math.sign(lnGamma1) !== Math.sign(lnGamma2)) {
    throw new ThermoError("no-solution", "Van Laar's equation needs both γ's above 1 or both below.");
  }
}

function mixedRows(x1: Vector, values: Vector): { x: Vector; value: number }[] {
  requireTable(x1, values);
  for (const fraction of x1) requireFraction(fraction, "x1");
  const rows = x1.map((x, i) => ({ x: [x, 1 - x], value: values[i] })).filter(({ x }) => x[0] > 0 && x[1] > 0);
  if (new Set(rows.map(({ x }) => x[0])).size < 2) {
    throw new ThermoError("invalid-input", "A fit needs at least two compositions between the pure liquids.");
  }
  return rows;
}

function exactFit(form: BinaryForm, T: number, errors: Errors): ActivityModel {
  const model = bestFit(form, T, errors);
  if (!(largest(errorsOf(model, T, errors)) < EXACT_FIT)) {
    throw new ThermoError("no-solution", `No ${form.type} constants give these activity coefficients.`);
  }
  return model;
}

/** Constants that must keep their sign are fitted by their logarithms. */
function bestFit(form: BinaryForm, T: number, errors: Errors): ActivityModel {
  const fit = (start: Vector, toConstant: (parameter: number) => number): ActivityModel => {
    const modelOf = (parameters: Vector): ActivityModel => binaryModel(form, parameters.map(toConstant), T);
    return modelOf(leastSquares((parameters) => errorsOf(modelOf(parameters), T, errors), start));
  };
  if (form.type === "van-laar") {
    const [A] = binaryConstants(bestFit({ type: "margules1" }, T, errors), T);
    return fit([0, 0], (parameter) => A * Math.exp(parameter));
  }
  if (form.type === "wilson" || form.type === "uniquac") return fit([0, 0], Math.exp);
  return fit(form.type === "margules1" ? [0] : [0, 0], (parameter) => parameter);
}

function errorsOf(model: ActivityModel, T: number, errors: Errors): Vector {
  const lnGamma = lnGammaAt(model, T);
  return errors((x1) => lnGamma([x1, 1 - x1]));
}
