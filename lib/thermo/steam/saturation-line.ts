import { ThermoError } from "../errors.ts";
import { isInRange } from "../pure/temperature-range.ts";
import { requirePositive } from "../validate.ts";
import coefficients from "./coefficients.json" with { type: "json" };
import { IF97 } from "./water.ts";

const [n1, n2, n3, n4, n5, n6, n7, n8, n9, n10] = coefficients.region4;

/** Vapor pressure of water, Pa, from 273.15 K to the critical point (IAPWS-IF97 region 4). */
export function steamSaturationPressure(T: number): number {
  requirePositive(T, "T");
  if (!isInRange(T, { Tmin: IF97.Tmin, Tmax: IF97.Tc })) {
    throw new ThermoError(
      "out-of-range",
      `Water is saturated only from ${IF97.Tmin} K to ${IF97.Tc} K, not at ${T} K.`,
    );
  }
  const theta = T + n9 / (T - n10);
  const A = theta ** 2 + n1 * theta + n2;
  const B = n3 * theta ** 2 + n4 * theta + n5;
  const C = n6 * theta ** 2 + n7 * theta + n8;
  return Math.min(IF97.Pc, 1e6 * ((2 * C) / (Math.sqrt(B * B - 4 * A * C) - B)) ** 4);
}

export const LOWEST_SATURATION_PRESSURE = steamSaturationPressure(IF97.Tmin);

/** Boiling point of water, K, from 611.213 Pa to the critical point. */
export function steamSaturationTemperature(P: number): number {
  requirePositive(P, "P");
  if (P < LOWEST_SATURATION_PRESSURE || P > IF97.Pc) {
    throw new ThermoError("out-of-range", `Water is saturated only from 611.213 Pa to 22.064 MPa, not at ${P} Pa.`);
  }
  if (P === IF97.Pc) return IF97.Tc;
  const beta = (P / 1e6) ** 0.25;
  const E = beta ** 2 + n3 * beta + n6;
  const F = n1 * beta ** 2 + n4 * beta + n7;
  const G = n2 * beta ** 2 + n5 * beta + n8;
  const D = (2 * G) / (-F - Math.sqrt(F * F - 4 * E * G));
  return (n10 + D - Math.sqrt((n10 + D) ** 2 - 4 * (n9 + n10 * D))) / 2;
}
