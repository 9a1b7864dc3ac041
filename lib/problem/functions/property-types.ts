import { TEMPERATURE } from "../../units/index.ts";
import { listOf, NUMBER, quantity } from "../expression/types.ts";

export const KELVIN = quantity("K");
export const KELVIN_DIFFERENCE: typeof KELVIN = { kind: "number", dimension: TEMPERATURE, unit: "K", difference: true };
export const PASCAL = quantity("Pa");
export const MOLAR_MASS = quantity("kg/mol");
export const MOLAR_VOLUME = quantity("m3/mol");
export const MOLAR_ENERGY = quantity("J/mol");
export const MOLAR_ENTROPY = quantity("J/(mol K)");
export const SPECIFIC_ENERGY = quantity("J/kg");
export const SPECIFIC_ENTROPY = quantity("J/(kg K)");
export const NUMBERS = listOf(NUMBER);

/** The fields of a pure substance's fugacity. */
export const FUGACITY_FIELDS = { lnPhi: NUMBER, phi: NUMBER, f: PASCAL };
