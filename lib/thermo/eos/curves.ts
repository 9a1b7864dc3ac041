import { R } from "../constants.ts";
import { evenlySpaced } from "../numerics/vectors.ts";
import { requirePositive } from "../validate.ts";
import { criticalCompressibility, type CubicEquation } from "./equations.ts";
import type { CubicFluid } from "./parameters.ts";
import { cubicPressure, cubicState } from "./pure-fluid.ts";
import { cubicSaturation, type CubicSaturation } from "./saturation.ts";

const DOME_POINTS = 60;
const ISOTHERM_POINTS = 200;

/** Saturation states from `Tmin` in K up to the critical point, which is the last. They crowd where the dome turns. */
export function saturationDome(equation: CubicEquation, fluid: CubicFluid, Tmin = 0.6 * fluid.Tc): CubicSaturation[] {
  const { Tc, Pc } = fluid;
  const states = evenlySpaced(1, 0, DOME_POINTS)
    .slice(0, -1)
    .map((depth) => cubicSaturation(equation, fluid, Tc - (Tc - Tmin) * depth ** 2));
  const Vc = (criticalCompressibility(equation) * R * Tc) / Pc;
  const { phi } = cubicState(equation, fluid, { T: Tc, P: Pc });
  return [...states, { T: Tc, Psat: Pc, Vliquid: Vc, Vvapor: Vc, phi, dHvap: 0 }];
}

/** P in Pa along an isotherm, loop included, at volumes spaced evenly in ln V from `Vmin` to `Vmax` in m³/mol. */
export function cubicIsotherm(
  equation: CubicEquation,
  fluid: CubicFluid,
  { T, Vmin, Vmax }: { T: number; Vmin: number; Vmax: number },
): { V: number; P: number }[] {
  requirePositive(Vmin, "Vmin");
  requirePositive(Vmax - Vmin, "Vmax − Vmin");
  return evenlySpaced(0, 1, ISOTHERM_POINTS)
    .map((share) => Vmin * (Vmax / Vmin) ** share)
    .map((V) => ({ V, P: cubicPressure(equation, fluid, { T, V }) }));
}
