import { ThermoError } from "../errors.ts";
import { requireFinite, requirePositive } from "../validate.ts";
import type { TemperatureRange } from "./temperature-range.ts";

/** log10(P/Pa) = A − B/(T/K + C) */
export interface Antoine extends TemperatureRange {
  A: number;
  B: number;
  C: number;
}

/** A set as a textbook prints it: log(P/unit) = A − B/(t + C), with t on any temperature scale. */
export interface TextbookAntoine {
  A: number;
  B: number;
  C: number;
  base: "ln" | "log10";
  /** 1e5 for bar, 133.322 for mmHg. */
  pascalsPerUnit: number;
  /** 1 for K and °C, 5/9 for °R and °F. */
  kelvinsPerDegree: number;
  /** 0 for K, 273.15 for °C. */
  kelvinsAtZero: number;
}

export function requireAntoine({ A, B, C }: Antoine): void {
  requireFinite(A, "Antoine's A");
  requirePositive(B, "Antoine's B, in log P = A − B/(T + C),");
  requireFinite(C, "Antoine's C");
}

/** Vapor pressure in Pa at T in K. The set's range is not enforced: see `requireInRange`. */
export function antoinePressure(antoine: Antoine, T: number): number {
  requireAntoine(antoine);
  requirePositive(T, "T");
  const { A, B, C } = antoine;
  if (T + C <= 0) throw new ThermoError("out-of-range", `This Antoine equation has no meaning at or below ${-C} K.`);
  return Math.exp(Math.LN10 * (A - B / (T + C)));
}

/** Saturation temperature in K at P in Pa. The set's range is not enforced. */
export function antoineTemperature(antoine: Antoine, P: number): number {
  requireAntoine(antoine);
  requirePositive(P, "P");
  const { A, B, C } = antoine;
  const shiftedT = B / (A - Math.log10(P));
  if (!(shiftedT > Math.max(0, C) && Number.isFinite(shiftedT))) {
    throw new ThermoError("no-solution", `This Antoine equation gives ${P} Pa at no temperature.`);
  }
  return shiftedT - C;
}

/** The same equation in Pa, K and log10. */
export function convertAntoine(set: TextbookAntoine): Antoine {
  const { A, B, C, base, pascalsPerUnit, kelvinsPerDegree, kelvinsAtZero } = set;
  requireAntoine(set);
  requirePositive(pascalsPerUnit, "pascalsPerUnit");
  requirePositive(kelvinsPerDegree, "kelvinsPerDegree");
  requireFinite(kelvinsAtZero, "kelvinsAtZero");
  if (base !== "ln" && base !== "log10") {
    throw new ThermoError("invalid-input", `The base must be "ln" or "log10", not ${String(base)}.`);
  }
  const toLog10 = base === "ln" ? Math.LOG10E : 1;
  return {
    A: A * toLog10 + Math.log10(pascalsPerUnit),
    B: B * toLog10 * kelvinsPerDegree,
    C: C * kelvinsPerDegree - kelvinsAtZero,
  };
}
