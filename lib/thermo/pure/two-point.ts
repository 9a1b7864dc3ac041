import { ThermoError } from "../errors.ts";
import { requirePositive } from "../validate.ts";
import { requireEach } from "./require-each.ts";
import { gasConstantOf, type GasConstantOption } from "./thermal-energy.ts";

/** (1/T1 − 1/T2)/R: times a constant enthalpy, it is the change in ln Psat or in ln K. */
export function inverseEnergyChange(points: { T1: number; T2: number } & GasConstantOption): number {
  const { T1, T2 } = points;
  requireEach(requirePositive, { T1, T2 });
  return (1 / T1 - 1 / T2) / gasConstantOf(points);
}

/** The constant enthalpy, J/mol, that changes ln Psat or ln K by `logarithmChange` from T1 to T2. */
export function twoPointEnthalpy(
  points: { T1: number; T2: number } & GasConstantOption,
  logarithmChange: number,
): number {
  const change = inverseEnergyChange(points);
  if (change === 0) throw new ThermoError("invalid-input", "The two temperatures must differ.");
  return logarithmChange / change;
}
