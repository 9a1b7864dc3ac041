import { ThermoError } from "../errors.ts";
import { requireFinite, requirePositive } from "../validate.ts";

/** The temperatures, in K, between which a correlation holds. A limit that is left out is not known. */
export interface TemperatureRange {
  Tmin?: number;
  Tmax?: number;
}

// A limit typed in °C or °F comes back from its conversion a few units in the last place away.
const CONVERSION_SLACK = 1e-9;

export function isInRange(T: number, { Tmin = 0, Tmax = Number.MAX_VALUE }: TemperatureRange): boolean {
  requirePositive(T, "T");
  requireFinite(Tmin, "Tmin");
  requireFinite(Tmax, "Tmax");
  return T >= Tmin - CONVERSION_SLACK && T <= Tmax + CONVERSION_SLACK;
}

/** Refuses a temperature outside the range of `correlation`, a phrase such as "the Antoine equation of benzene". */
export function requireInRange(T: number, range: TemperatureRange, correlation: string): void {
  if (isInRange(T, range)) return;
  const from = range.Tmin === undefined ? "" : ` from ${kelvins(range.Tmin)}`;
  const to = range.Tmax === undefined ? "" : ` up to ${kelvins(range.Tmax)}`;
  throw new ThermoError(
    "out-of-range",
    `${kelvins(T)} is outside the range of ${correlation}, which holds${from}${to}.`,
  );
}

function kelvins(T: number): string {
  return `${Number(T.toPrecision(7))} K`;
}
