import { ThermoError } from "../errors.ts";
import { findRoot } from "../numerics/find-root.ts";
import { requireEach } from "../pure/require-each.ts";
import { requireFraction, requirePositive } from "../validate.ts";

// Small steps, so that the first root is found where φ falls so fast with y that there are several.
const SCAN_RATIO = 1.05;
const SCAN_START = 1e-6;

export interface SolidInGas {
  /** Pa */
  P: number;
  /** Of the pure solid at T and P, Pa: see `condensedFugacity`. */
  solidFugacity: number;
  /** The fugacity coefficient of that species in the gas, as a function of its mole fraction. 1 by default. */
  phi?: (y: number) => number;
}

/** The mole fraction at which a gas is saturated with a pure solid: the least y with y φ(y) P = f(solid). */
export function solidSolubility({ P, solidFugacity, phi = () => 1 }: SolidInGas): number {
  requireEach(requirePositive, { P, solidFugacity });
  const supersaturation = (y: number): number => {
    const coefficient = phi(y);
    requirePositive(coefficient, "phi");
    return (y * coefficient * P) / solidFugacity - 1;
  };
  let low = 0;
  let high = SCAN_START;
  while (supersaturation(high) < 0) {
    if (high === 1)
      throw new ThermoError("no-solution", "No solid can exist here: even its pure vapor is unsaturated.");
    low = high;
    high = Math.min(1, high * SCAN_RATIO);
  }
  return findRoot(supersaturation, low, high);
}

/** Moles of solid that `amount` moles of gas deposit as the species falls from `yFeed` to `ySaturated`; 0 if none. */
export function solidDeposited(gas: { amount: number; yFeed: number; ySaturated: number }): number {
  const { amount, yFeed, ySaturated } = gas;
  requirePositive(amount, "The amount of gas");
  requireEach(requireFraction, { yFeed, ySaturated });
  return yFeed > ySaturated ? (amount * (yFeed - ySaturated)) / (1 - ySaturated) : 0;
}
