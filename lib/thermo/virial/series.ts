import { ThermoError } from "../errors.ts";
import { fugacityAt, type PureFugacity } from "../fugacity/from-data.ts";
import { findRoot } from "../numerics/find-root.ts";
import { requireEach } from "../pure/require-each.ts";
import { idealGasVolume, type AtTemperatureAndPressure } from "../pure/thermal-energy.ts";
import { requireFinite } from "../validate.ts";

export interface VirialGas extends AtTemperatureAndPressure {
  /** Second coefficient of the density series, m³/mol. */
  B: number;
  /** Third coefficient of the density series, m⁶/mol². Without it a series ends at B. */
  C?: number;
}

export interface VirialState extends PureFugacity {
  Z: number;
  /** m³/mol */
  v: number;
}

function stateOf(gas: VirialGas, Z: number, lnPhi: number): VirialState {
  return { Z, v: Z * idealGasVolume(gas), ...fugacityAt(gas.P, lnPhi) };
}

/** B and C in units of the ideal gas's volume. */
function reducedCoefficients(gas: VirialGas): { b: number; c: number } {
  const { B, C = 0 } = gas;
  requireEach(requireFinite, { B, C });
  const volume = idealGasVolume(gas);
  return { b: B / volume, c: C / volume ** 2 };
}

/** The pressure series, Z = 1 + BP/RT + (C − B²)(P/RT)². For gases below about half the critical density. */
export function virialPressureSeries(gas: VirialGas): VirialState {
  const { b, c } = reducedCoefficients(gas);
  const quadratic = gas.C === undefined ? 0 : c - b * b;
  const Z = 1 + b + quadratic;
  if (Z <= 0)
    throw new ThermoError("out-of-range", `${gas.P} Pa is too high for the virial series, which gives Z ≤ 0.`);
  return stateOf(gas, Z, b + quadratic / 2);
}

/** The density series, Z = 1 + B/v + C/v², on the branch that joins the ideal gas. */
export function virialDensitySeries(gas: VirialGas): VirialState {
  const { b, c } = reducedCoefficients(gas);
  // In x = 1/Z the series is x + b x² + c x³ = 1, and the gas branch ends at the first maximum of its left side.
  const excess = (x: number): number => x * (1 + x * (b + x * c)) - 1;
  const spinodal = 1 / (Math.sqrt(b * b - 3 * c) - b);
  // Without a maximum, b² < 3c or both are positive, so the left side exceeds x/4.
  const limit = spinodal > 0 && Number.isFinite(spinodal) ? spinodal : 4;
  if (excess(limit) < 0) {
    throw new ThermoError("no-solution", `${gas.P} Pa is too high for the virial series, which has no gas root there.`);
  }
  const x = findRoot(excess, 0, limit);
  return stateOf(gas, 1 / x, 2 * b * x + 1.5 * c * x * x + Math.log(x));
}
