import { ThermoError } from "../errors.ts";
import { requireFinite, requireSameLength } from "../validate.ts";
import { dot, sum, type Vector } from "./vectors.ts";

const MAX_POINTS = 10_000;

export interface Line {
  slope: number;
  intercept: number;
}

/** The least-squares straight line through the points (x, y). */
export function linearFit(x: Vector, y: Vector): Line {
  requireTable(x, y);
  if (x.every((value) => value === x[0])) {
    throw new ThermoError("invalid-input", "A line cannot be fitted to points that all have the same x.");
  }
  const meanX = sum(x) / x.length;
  const meanY = sum(y) / y.length;
  const dx = x.map((value) => value - meanX);
  const dy = y.map((value) => value - meanY);
  const slope = dot(dx, dy) / dot(dx, dx);
  return { slope, intercept: meanY - slope * meanX };
}

/** The integral of y over x by the trapezoid rule, from the first point to the last. */
export function trapezoid(x: Vector, y: Vector): number {
  requireTable(x, y);
  return sum(x.slice(1).map((next, i) => ((next - x[i]) * (y[i] + y[i + 1])) / 2));
}

/** Linear interpolation in a table whose x rises or falls throughout. It never extrapolates. */
export function interpolate(x: Vector, y: Vector, at: number): number {
  requireTable(x, y);
  requireFinite(at, "The point to interpolate at");
  const direction = Math.sign(x[1] - x[0]);
  if (x.slice(1).some((next, i) => direction * (next - x[i]) <= 0)) {
    throw new ThermoError("invalid-input", "To interpolate, x must rise throughout or fall throughout.");
  }
  const i = x.slice(1).findIndex((next) => direction * (next - at) >= 0);
  if (i < 0 || direction * (at - x[0]) < 0) {
    throw new ThermoError("out-of-range", `${at} is outside the table, which runs from ${x[0]} to ${x.at(-1)}.`);
  }
  return y[i] + ((y[i + 1] - y[i]) * (at - x[i])) / (x[i + 1] - x[i]);
}

/** Paired lists of finite numbers, from 2 to 10,000 of them. */
export function requireTable(x: Vector, y: Vector): void {
  requireSameLength({ x, y });
  if (x.length < 2 || x.length > MAX_POINTS) {
    throw new ThermoError("invalid-input", `A table needs from 2 to ${MAX_POINTS} points, not ${x.length}.`);
  }
  for (const value of [...x, ...y]) requireFinite(value, "Every entry of a table");
}
