import { ThermoError } from "../errors.ts";

/** e^logarithm, refused where a double cannot hold it. `name` is the quantity that results. */
export function finiteExp(logarithm: number, name: string): number {
  const value = Math.exp(logarithm);
  if (!Number.isFinite(value)) {
    throw new ThermoError("out-of-range", `${name} is too large to represent: its logarithm is ${logarithm}.`);
  }
  return value;
}
