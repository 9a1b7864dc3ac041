import {
  chemicalPotentialChange,
  clapeyronSlope,
  clausiusClapeyronEnthalpy,
  clausiusClapeyronFit,
  clausiusClapeyronPressure,
  clausiusClapeyronTemperature,
  degreesOfFreedom,
  gibbsEnergy,
  phaseStability,
  riedelLatentHeat,
  troutonLatentHeat,
  watsonLatentHeat,
} from "../../thermo/index.ts";
import { raiseDimension, TEMPERATURE } from "../../units/index.ts";
import { generic, listOf, NUMBER, oneOfTexts, quantity, recordOf, type TypeOf } from "../expression/types.ts";
import { componentData } from "./component-data.ts";
import { COMPONENT, declareFunction, optional, type FunctionDeclaration } from "./declaration.ts";
import { withGasConstant } from "./gas-constant.ts";
import { KELVIN, KELVIN_DIFFERENCE, MOLAR_ENERGY, MOLAR_ENTROPY, MOLAR_VOLUME, PASCAL } from "./property-types.ts";

const tex = String.raw;

// Per mole or per kilogram, as the call has it.
const ENERGY = generic({ E: 1 });
const ENTROPY: TypeOf<number> = {
  kind: "number",
  dimension: raiseDimension(TEMPERATURE, -1),
  unit: "1/K",
  generic: { E: 1 },
};

export const PHASE_CHANGE_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "degreesOfFreedom",
    summary: "Gibbs's phase rule, less any independent reactions and special constraints.",
    parameters: { components: NUMBER, phases: NUMBER, reactions: optional(NUMBER), constraints: optional(NUMBER) },
    returns: NUMBER,
    formula: tex`2 + C - \pi - r - s`,
    run: degreesOfFreedom,
  }),
  declareFunction({
    name: "gibbsEnergy",
    summary: "Gibbs energy from enthalpy and entropy, per mole or per kilogram.",
    parameters: { h: ENERGY, s: ENTROPY, T: KELVIN },
    returns: ENERGY,
    formula: "h - T s",
    run: gibbsEnergy,
  }),
  declareFunction({
    name: "phaseStability",
    summary: "Whether a phase is stable, from its Gibbs energy, the other phase's, and the sign of its ∂P/∂v.",
    parameters: { g: ENERGY, gOther: ENERGY, dPdv: optional(generic({ X: 1 })) },
    returns: oneOfTexts("stable", "metastable", "unstable"),
    run: phaseStability,
  }),
  declareFunction({
    name: "chemicalPotentialChange",
    summary: "Change in a pure phase's chemical potential, at constant molar entropy and volume.",
    parameters: { s: MOLAR_ENTROPY, dT: KELVIN_DIFFERENCE, v: MOLAR_VOLUME, dP: PASCAL },
    returns: MOLAR_ENERGY,
    formula: tex`-s\,\Delta T + v\,\Delta P`,
    run: chemicalPotentialChange,
  }),
  declareFunction({
    name: "clapeyronSlope",
    summary: "Slope dP/dT of a coexistence curve, from the enthalpy and volume of the phase change.",
    parameters: { dH: MOLAR_ENERGY, T: KELVIN, dV: MOLAR_VOLUME },
    returns: quantity("Pa/K"),
    formula: tex`\frac{\Delta h}{T\,\Delta v}`,
    run: clapeyronSlope,
  }),
  declareFunction({
    name: "clausiusClapeyronPressure",
    summary: "Vapor pressure at T2 from that at T1 and a constant latent heat.",
    parameters: { T1: KELVIN, P1: PASCAL, T2: KELVIN, dH: MOLAR_ENERGY },
    returns: PASCAL,
    formula: tex`P_1 \exp\left[\frac{\Delta h}{R}\left(\frac{1}{T_1} - \frac{1}{T_2}\right)\right]`,
    run: (points, mode) => clausiusClapeyronPressure({ ...points, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "clausiusClapeyronTemperature",
    summary: "Boiling point at P2 from that at P1 and a constant latent heat.",
    parameters: { T1: KELVIN, P1: PASCAL, P2: PASCAL, dH: MOLAR_ENERGY },
    returns: KELVIN,
    formula: tex`\left(\frac{1}{T_1} - \frac{R}{\Delta h} \ln\frac{P_2}{P_1}\right)^{-1}`,
    run: (points, mode) => clausiusClapeyronTemperature({ ...points, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "clausiusClapeyronEnthalpy",
    summary: "Latent heat from two points on the vapor-pressure curve.",
    parameters: { T1: KELVIN, P1: PASCAL, T2: KELVIN, P2: PASCAL },
    returns: MOLAR_ENERGY,
    formula: tex`\frac{R \ln(P_2/P_1)}{1/T_1 - 1/T_2}`,
    run: (points, mode) => clausiusClapeyronEnthalpy({ ...points, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "clausiusClapeyronFit",
    summary: "Least-squares line of ln(P/Pa) against 1/T, and the latent heat from its slope.",
    parameters: { T: listOf(KELVIN), P: listOf(PASCAL) },
    returns: recordOf({ slope: KELVIN_DIFFERENCE, intercept: NUMBER, dH: MOLAR_ENERGY }),
    run: (table, mode) => clausiusClapeyronFit({ ...table, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "troutonLatentHeat",
    summary: "Latent heat at the normal boiling point by Trouton's rule.",
    parameters: { component: COMPONENT },
    returns: MOLAR_ENERGY,
    reads: ["Tb"],
    formula: tex`10\,R\,T_b`,
    run: ({ component }, mode) => troutonLatentHeat({ Tb: componentData(component, "Tb"), ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "riedelLatentHeat",
    summary: "Latent heat at the normal boiling point by Riedel's equation.",
    parameters: { component: COMPONENT },
    returns: MOLAR_ENERGY,
    reads: ["Tb", "Tc", "Pc"],
    formula: tex`1.092\,R\,T_b\,\frac{\ln(P_c/\text{bar}) - 1.013}{0.930 - T_b/T_c}`,
    run: ({ component }, mode) => {
      const [Tb, Tc, Pc] = (["Tb", "Tc", "Pc"] as const).map((field) => componentData(component, field));
      return riedelLatentHeat({ Tb, Tc, Pc, ...withGasConstant(mode) });
    },
  }),
  declareFunction({
    name: "watsonLatentHeat",
    summary: "Latent heat at T2 from that at T1 by Watson's rule, per mole or per kilogram.",
    parameters: { dH1: ENERGY, T1: KELVIN, T2: KELVIN, Tc: KELVIN },
    returns: ENERGY,
    formula: tex`\Delta h_1 \left(\frac{1 - T_2/T_c}{1 - T_1/T_c}\right)^{0.38}`,
    run: watsonLatentHeat,
  }),
];
