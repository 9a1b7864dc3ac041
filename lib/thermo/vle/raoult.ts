import { ThermoError } from "../errors.ts";
import { findRoot } from "../numerics/index.ts";
import { dot, sum, type Vector } from "../numerics/vectors.ts";
import type { Antoine } from "../pure/antoine.ts";

// Keeps K and 1/K finite when a solver's trial temperature is near or below the pole of an Antoine equation.
const LOWEST_LN_PRESSURE = -300;
const HIGHEST_TEMPERATURE = 1e4;
const MAX_ITERATIONS = 200;

/** ln(Psat/Pa), unchecked. */
export function lnVaporPressure({ A, B, C }: Antoine, T: number): number {
  return T + C > 0 ? Math.max(LOWEST_LN_PRESSURE, Math.LN10 * (A - B / (T + C))) : LOWEST_LN_PRESSURE;
}

export function raoultKValues(antoine: readonly Antoine[], T: number, P: number): number[] {
  return antoine.map((set) => Math.exp(lnVaporPressure(set, T)) / P);
}

/** The pressure at which the fraction V of the feed z is vapor, by Raoult's law. */
export function raoultPressure(antoine: readonly Antoine[], z: Vector, V: number, T: number): number {
  const Psat = raoultKValues(antoine, T, 1);
  const bubble = dot(z, Psat) / sum(z);
  if (V === 0) return bubble;
  const dew = sum(z) / sum(z.map((zi, i) => zi / Psat[i]));
  if (V === 1) return dew;
  const imbalance = (P: number): number => sum(z.map((zi, i) => (zi * (Psat[i] - P)) / ((1 - V) * P + V * Psat[i])));
  return findRoot(imbalance, dew / 2, bubble * 2);
}

/**
 * The temperature at which the fraction V of the feed z is vapor, by Raoult's law. ln(Σy/Σx) rises with T and is nearly
 * straight in 1/T, so Newton's method is run on that, inside a shrinking bracket.
 */
export function raoultTemperature(antoine: readonly Antoine[], z: Vector, V: number, P: number): number {
  const lnP = Math.log(P);
  let low = 0;
  let high = HIGHEST_TEMPERATURE;
  let T = meanBoilingPoint(antoine, z, lnP);
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    if (!(T > low && T < high)) T = (low + high) / 2;
    const step = temperatureExcess(antoine, z, V, T, lnP);
    // The error that is left goes as the square of the step.
    if (Math.abs(step) < 1e-7 * T) return T - step;
    if (step > 0) high = T;
    else low = T;
    T /= 1 + step / T;
  }
  throw new ThermoError("no-solution", `The vapor pressures reach equilibrium with ${P} Pa at no temperature.`);
}

function meanBoilingPoint(antoine: readonly Antoine[], z: Vector, lnP: number): number {
  let mean = 0;
  for (let i = 0; i < z.length; i++) mean += z[i] * (antoine[i].B / (antoine[i].A - lnP * Math.LOG10E) - antoine[i].C);
  return mean;
}

/** Newton's estimate of how far T is too high: ln(Σy/Σx) over its slope. */
function temperatureExcess(antoine: readonly Antoine[], z: Vector, V: number, T: number, lnP: number): number {
  let sumX = 0;
  let sumY = 0;
  let response = 0;
  for (let i = 0; i < z.length; i++) {
    const { B, C } = antoine[i];
    const K = Math.exp(lnVaporPressure(antoine[i], T) - lnP);
    const share = 1 / (1 - V + V * K);
    sumX += z[i] * share;
    sumY += z[i] * share * K;
    response += (z[i] * share * K * share * B) / ((T + C) * (T + C));
  }
  return Math.log(sumY / sumX) / (Math.LN10 * response * ((1 - V) / sumY + V / sumX));
}
