import { ThermoError } from "../errors.ts";
import { requireTable, trapezoid } from "../numerics/tables.ts";
import type { Vector } from "../numerics/vectors.ts";
import { gibbsEnergy } from "../pure/chemical-potential.ts";
import { finiteExp } from "../pure/exponential.ts";
import { requireEach } from "../pure/require-each.ts";
import { idealGasVolume, thermalEnergy, type AtTemperatureAndPressure } from "../pure/thermal-energy.ts";
import { requirePositive } from "../validate.ts";

export interface PureFugacity {
  lnPhi: number;
  phi: number;
  /** Pa */
  f: number;
}

/** φ and f at P, in Pa, from ln φ. */
export function fugacityAt(P: number, lnPhi: number): PureFugacity {
  requirePositive(P, "P");
  const phi = finiteExp(lnPhi, "The fugacity coefficient");
  return { lnPhi, phi, f: phi * P };
}

/**
 * Fugacity at the last pressure of an isotherm, from ln φ = ∫ (Z − 1)/P dP by the trapezoid rule. Pressures are in
 * Pa and rise. Below the first the integrand is taken as constant, so a row at P = 0 adds nothing and is skipped.
 */
export function fugacityFromCompressibility(table: { P: Vector; Z: Vector }): PureFugacity {
  requireTable(table.P, table.Z);
  const start = table.P[0] === 0 ? 1 : 0;
  const P = table.P.slice(start);
  const Z = table.Z.slice(start);
  if (P.some((pressure, i) => pressure <= (P[i - 1] ?? 0))) {
    throw new ThermoError("invalid-input", "The pressures of an isotherm must be positive and rise throughout.");
  }
  for (const value of Z) requirePositive(value, "Every Z");
  const integrand = P.map((pressure, i) => (Z[i] - 1) / pressure);
  return fugacityAt(P[P.length - 1], trapezoid([0, ...P], [integrand[0], ...integrand]));
}

export interface TabulatedState extends AtTemperatureAndPressure {
  /** J/kg */
  h: number;
  /** J/(kg K) */
  s: number;
  /** The same temperature at a pressure low enough for the gas to be ideal. */
  reference: { P: number; h: number; s: number };
  /** kg/mol. Pass 1 if h and s are per mole. */
  molarMass: number;
}

/** Fugacity from tables of h and s: RT ln(f/P*) = g − g*, where * is the low-pressure reference. */
export function fugacityFromEnthalpyEntropy(state: TabulatedState): PureFugacity {
  const { T, P, reference, molarMass } = state;
  requireEach(requirePositive, { P, molarMass, "The reference pressure": reference.P });
  const gibbsChange = molarMass * (gibbsEnergy(state) - gibbsEnergy({ ...reference, T }));
  return fugacityAt(P, gibbsChange / thermalEnergy(state) - Math.log(P / reference.P));
}

/** Fugacity of a gas from one density, kg/m³, and the molar mass, kg/mol: ln φ ≈ Z − 1, as if Z were linear in P. */
export function fugacityFromDensity(
  gas: AtTemperatureAndPressure & { density: number; molarMass: number },
): PureFugacity & { Z: number } {
  const { P, density, molarMass } = gas;
  requireEach(requirePositive, { density, molarMass });
  const Z = molarMass / density / idealGasVolume(gas);
  return { Z, ...fugacityAt(P, Z - 1) };
}
