import { ThermoError } from "../errors.ts";
import { dot, type Vector } from "../numerics/vectors.ts";
import { requireComposition, requirePositive, requireSameLength } from "../validate.ts";

/** γi = yi P/(xi Pisat) and GE/RT from one measured equilibrium at low pressure. At an azeotrope, pass y = x. */
export function reduceVlePoint({ x, y, P, Psat }: { x: Vector; y: Vector; P: number; Psat: Vector }): {
  gamma: number[];
  GEoverRT: number;
} {
  requireSameLength({ x, y, Psat });
  requireComposition(x, "x");
  requireComposition(y, "y");
  for (const pressure of [P, ...Psat]) requirePositive(pressure, "Every pressure");
  if (x.includes(0) || y.includes(0)) {
    throw new ThermoError("invalid-input", "A measurement gives no γ for a component that is absent from a phase.");
  }
  const gamma = x.map((xi, i) => (y[i] * P) / (xi * Psat[i]));
  return { gamma, GEoverRT: dot(x, gamma.map(Math.log)) };
}
