import { R } from "../constants.ts";
import { ThermoError } from "../errors.ts";
import { dot, type Vector } from "../numerics/vectors.ts";
import { requireComposition, requireFinite, requirePositive } from "../validate.ts";
import { nrtlAt, uniquacAt, wilsonAt, type LnGamma } from "./local-composition.ts";
import { componentCount, requireActivityModel, type ActivityModel } from "./model.ts";

/** T in K and the liquid's mole fractions. */
export interface LiquidState {
  T: number;
  x: Vector;
}

/** The model at one temperature. It checks nothing: solvers call it many times. */
export function lnGammaAt(model: ActivityModel, T: number): LnGamma {
  switch (model.type) {
    case "margules1":
      return margules(model.A, model.A);
    case "margules2":
      return margules(model.A12, model.A21);
    case "van-laar":
      return vanLaar(model.A12, model.A21);
    case "wilson":
      return wilsonAt(model, T);
    case "nrtl":
      return nrtlAt(model, T);
    case "uniquac":
      return uniquacAt(model, T);
  }
}

function margules(A12: number, A21: number): LnGamma {
  return ([x1, x2]) => [x2 * x2 * (A12 + 2 * (A21 - A12) * x1), x1 * x1 * (A21 + 2 * (A12 - A21) * x2)];
}

function vanLaar(A12: number, A21: number): LnGamma {
  return ([x1, x2]) => {
    const total = A12 * x1 + A21 * x2;
    return total === 0 ? [0, 0] : [A12 * ((A21 * x2) / total) ** 2, A21 * ((A12 * x1) / total) ** 2];
  };
}

/** ln γ of each component; for one with xi = 0, that at infinite dilution. */
export function lnActivityCoefficients(model: ActivityModel, { T, x }: LiquidState): number[] {
  requireActivityModel(model);
  requirePositive(T, "T");
  requireComposition(x, "x", componentCount(model));
  const lnGamma = lnGammaAt(model, T)(x);
  if (!lnGamma.every((value) => Number.isFinite(value) && Number.isFinite(Math.exp(value)))) {
    throw new ThermoError("out-of-range", `At ${T} K the activity coefficients are too large to represent.`);
  }
  return lnGamma;
}

/** γ of each component, referred to the pure liquid. */
export function activityCoefficients(model: ActivityModel, state: LiquidState): number[] {
  return lnActivityCoefficients(model, state).map(Math.exp);
}

/** GE/RT */
export function excessGibbsOverRT(model: ActivityModel, state: LiquidState): number {
  return dot(state.x, lnActivityCoefficients(model, state));
}

/** γ at T2 from γ at T1 (K) and a constant partial molar excess enthalpy in J/mol. */
export function activityAtTemperature(gamma: number, change: { T1: number; T2: number; partialHE: number }): number {
  const { T1, T2, partialHE } = change;
  requirePositive(gamma, "gamma");
  requirePositive(T1, "T1");
  requirePositive(T2, "T2");
  requireFinite(partialHE, "The partial excess enthalpy");
  return gamma * Math.exp((partialHE / R) * (1 / T2 - 1 / T1));
}

/** γ at P2 from γ at P1 (Pa) and a constant partial molar excess volume in m³/mol, at T in K. */
export function activityAtPressure(
  gamma: number,
  { T, P1, P2, partialVE }: { T: number; P1: number; P2: number; partialVE: number },
): number {
  requirePositive(gamma, "gamma");
  requirePositive(T, "T");
  requirePositive(P1, "P1");
  requirePositive(P2, "P2");
  requireFinite(partialVE, "The partial excess volume");
  return gamma * Math.exp((partialVE * (P2 - P1)) / (R * T));
}
