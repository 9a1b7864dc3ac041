import {
  CUBIC_EQUATIONS,
  textbookEquation,
  type Component,
  type CubicEquation,
  type CubicFluid,
  type CubicMixture,
  type CubicName,
  type Matrix,
} from "../../thermo/index.ts";
import { listOf, NUMBER, oneOfTexts, quantity, recordOf } from "../expression/types.ts";
import { componentData } from "./component-data.ts";
import { COMPONENT, optional, type CalculationMode } from "./declaration.ts";
import { FUGACITY_FIELDS, MOLAR_ENERGY, MOLAR_ENTROPY, MOLAR_VOLUME, NUMBERS } from "./property-types.ts";

export const EOS = oneOfTexts<CubicName>("vdW", "RK", "SRK", "SRK-GD", "PR");
export const ROOT = oneOfTexts("liquid", "vapor", "stable");
export const MIXTURE = listOf(COMPONENT);
export const INTERACTIONS = optional(listOf(NUMBERS));
export const CUBIC_READS = ["Tc", "Pc", "omega"] as const;
export const ATTRACTION = quantity("Pa m6/mol2");
export const PARAMETER_FIELDS = { a: ATTRACTION, b: MOLAR_VOLUME, dadT: quantity("Pa m6/(mol2 K)") };

export const CUBIC_STATE = recordOf({
  Z: NUMBER,
  V: MOLAR_VOLUME,
  ...FUGACITY_FIELDS,
  UR: MOLAR_ENERGY,
  HR: MOLAR_ENERGY,
  SR: MOLAR_ENTROPY,
  AR: MOLAR_ENERGY,
  GR: MOLAR_ENERGY,
});

/** For tables of trials, which lead to the key. */
export const EXACT: CalculationMode = { textbook: false, extrapolate: true };

export function equationNamed(eos: CubicName, mode: CalculationMode): CubicEquation {
  return mode.textbook ? textbookEquation(CUBIC_EQUATIONS[eos]) : CUBIC_EQUATIONS[eos];
}

/** An equation that does not use ω does not ask for it. */
function cubicFluid(component: Component, eos: CubicName): CubicFluid {
  const omega = CUBIC_EQUATIONS[eos].alpha.form === "soave" ? componentData(component, "omega") : 0;
  return { Tc: componentData(component, "Tc"), Pc: componentData(component, "Pc"), omega };
}

/** The first two arguments of the library's pure-fluid functions. */
export function pureCubic(
  { component, eos }: { component: Component; eos: CubicName },
  mode: CalculationMode,
): [CubicEquation, CubicFluid] {
  return [equationNamed(eos, mode), cubicFluid(component, eos)];
}

export function cubicMixture(
  { mix, eos, kij, cij }: { mix: readonly Component[]; eos: CubicName; kij?: Matrix; cij?: Matrix },
  mode: CalculationMode,
): CubicMixture {
  return { equation: equationNamed(eos, mode), fluids: mix.map((component) => cubicFluid(component, eos)), kij, cij };
}
