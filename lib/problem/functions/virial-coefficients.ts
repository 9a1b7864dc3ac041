import {
  crossCriticalConstants,
  crossCriticalSize,
  goodwinHydrogen,
  mcGlashanPotter,
  mixtureSecondVirial,
  mixtureThirdVirial,
  pitzerAbbott,
  schreiberPitzer,
  secondVirialMatrix,
  type Component,
  type VirialConstants,
} from "../../thermo/index.ts";
import { listOf, NUMBER, quantity, recordOf } from "../expression/types.ts";
import { componentData, criticalConstants } from "./component-data.ts";
import { COMPONENT, declareFunction, MOLE_FRACTIONS, optional, type FunctionDeclaration } from "./declaration.ts";
import { withGasConstant } from "./gas-constant.ts";
import { KELVIN, MOLAR_VOLUME, NUMBERS, PASCAL } from "./property-types.ts";

const tex = String.raw;

export const B_SLOPE = quantity("m3/(mol K)");
export const THIRD_VIRIAL = quantity("m6/mol2");
export const B_MATRIX = listOf(listOf(MOLAR_VOLUME));
export const C_ARRAY = listOf(listOf(listOf(THIRD_VIRIAL)));

function criticalSize(component: Component): { Tc: number; Vc: number } {
  return { Tc: componentData(component, "Tc"), Vc: componentData(component, "Vc") };
}

function virialConstants(component: Component): VirialConstants {
  return { ...criticalConstants(component), ...criticalSize(component) };
}

export const VIRIAL_COEFFICIENT_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "pitzerAbbott",
    summary: "Second virial coefficient and its slope from B⁰ = 0.083 − 0.422/Tr^1.6 and B¹ = 0.139 − 0.172/Tr^4.2.",
    parameters: { component: COMPONENT, T: KELVIN },
    returns: recordOf({ B0: NUMBER, B1: NUMBER, B: MOLAR_VOLUME, dBdT: B_SLOPE }),
    reads: ["Tc", "Pc", "omega"],
    run: ({ component, T }, mode) => pitzerAbbott({ ...criticalConstants(component), T, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "schreiberPitzer",
    summary: "Second virial coefficient by the Schreiber–Pitzer correlation.",
    parameters: { component: COMPONENT, T: KELVIN },
    returns: MOLAR_VOLUME,
    reads: ["Tc", "Pc", "omega"],
    formula: tex`\frac{R T_c z_c}{P_c}\left(c_1 + \frac{c_2}{T_r} + \frac{c_3}{T_r^2} + \frac{c_4}{T_r^6}\right)`,
    run: ({ component, T }, mode) => schreiberPitzer({ ...criticalConstants(component), T, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "goodwinHydrogen",
    summary: "Second virial coefficient of hydrogen by Goodwin's equation in x = 109.83 K/T.",
    parameters: { T: KELVIN },
    returns: MOLAR_VOLUME,
    formula: tex`\left(42.464\,x^{1/4} - 37.1172\,x^{3/4} - 2.2982\,x^{5/4} - 3.0484\,x^{7/4}\right)\ \mathrm{cm^3/mol}`,
    run: ({ T }) => goodwinHydrogen(T),
  }),
  declareFunction({
    name: "mcGlashanPotter",
    summary: "Second virial coefficient of a pair by McGlashan–Potter. Name one component twice for the pure gas.",
    parameters: { first: COMPONENT, second: COMPONENT, T: KELVIN },
    returns: MOLAR_VOLUME,
    reads: ["Tc", "Vc"],
    formula: tex`v_c \left(0.430 - \frac{0.886}{T_r} - \frac{0.694}{T_r^2}\right)`,
    run: ({ first, second, T }) =>
      mcGlashanPotter({ T, ...crossCriticalSize(criticalSize(first), criticalSize(second)) }),
  }),
  declareFunction({
    name: "crossCriticalConstants",
    summary: "Tc, Pc, Vc and ω of an unlike pair, by Prausnitz's combining rules.",
    parameters: { first: COMPONENT, second: COMPONENT, kij: optional(NUMBER) },
    returns: recordOf({ Tc: KELVIN, Pc: PASCAL, Vc: MOLAR_VOLUME, omega: NUMBER }),
    reads: ["Tc", "Pc", "Vc", "omega"],
    run: ({ first, second, kij }) => crossCriticalConstants(virialConstants(first), virialConstants(second), kij),
  }),
  declareFunction({
    name: "secondVirialMatrix",
    summary: "Every Bij of a mixture, by Pitzer–Abbott with Prausnitz's combining rules.",
    parameters: { components: listOf(COMPONENT), T: KELVIN, kij: optional(listOf(NUMBERS)) },
    returns: B_MATRIX,
    reads: ["Tc", "Pc", "Vc", "omega"],
    cost: 400,
    run: ({ components, T, kij }, mode) =>
      secondVirialMatrix({ components: components.map(virialConstants), T, kij, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "mixtureSecondVirial",
    summary: "Second virial coefficient of a mixture.",
    parameters: { y: MOLE_FRACTIONS, Bij: B_MATRIX },
    returns: MOLAR_VOLUME,
    formula: tex`\sum_i \sum_j y_i y_j B_{ij}`,
    run: ({ y, Bij }) => mixtureSecondVirial(y, Bij),
  }),
  declareFunction({
    name: "mixtureThirdVirial",
    summary: "Third virial coefficient of a mixture.",
    parameters: { y: MOLE_FRACTIONS, Cijk: C_ARRAY },
    returns: THIRD_VIRIAL,
    formula: tex`\sum_i \sum_j \sum_k y_i y_j y_k C_{ijk}`,
    run: ({ y, Cijk }) => mixtureThirdVirial(y, Cijk),
  }),
];
