import { ThermoError } from "../errors.ts";
import { subtract, type Vector } from "../numerics/vectors.ts";
import { requireComposition, requirePositive } from "../validate.ts";
import type { KValueModel } from "./k-value-model.ts";
import { raoultKValues } from "./raoult.ts";

const CLOSE_BOILING = { from: 0.95, to: 1.05 };

/** A T and P at which the model's vapor pressures mean something. */
export function requireState({ antoine }: KValueModel, T: number, P: number): void {
  requirePositive(T, "T");
  for (const { C } of antoine) {
    if (T + C <= 0) throw new ThermoError("out-of-range", `An Antoine equation has no meaning at or below ${-C} K.`);
  }
  requirePositive(P, "P");
}

/** Ki = yi/xi as the model gives it at T in K and P in Pa, for a liquid x and a vapor y. */
export function kValues(model: KValueModel, { T, P, x, y }: { T: number; P: number; x: Vector; y: Vector }): number[] {
  requireComposition(x, "x", model.antoine.length);
  requireComposition(y, "y", model.antoine.length);
  requireState(model, T, P);
  if (!model.phasesAt) return raoultKValues(model.antoine, T, P);
  const { liquid, vapor } = model.phasesAt(T, P);
  return subtract(liquid(x).lnPhi, vapor(y).lnPhi).map(Math.exp);
}

/** αij = Ki/Kj */
export function relativeVolatility(Ki: number, Kj: number): number {
  requirePositive(Ki, "Ki");
  requirePositive(Kj, "Kj");
  return Ki / Kj;
}

/** The rule of thumb that ordinary distillation is ruled out for 0.95 ≤ α ≤ 1.05. */
export function isDistillable(alpha: number): boolean {
  requirePositive(alpha, "The relative volatility");
  return alpha < CLOSE_BOILING.from || alpha > CLOSE_BOILING.to;
}
