import {
  condensedFugacity,
  fugacityFromCompressibility,
  fugacityFromDensity,
  fugacityFromEnthalpyEntropy,
  lnFugacityPressureSlope,
  lnPhiTemperatureSlope,
  poyntingFactor,
} from "../../thermo/index.ts";
import { listOf, NUMBER, quantity, recordOf } from "../expression/types.ts";
import { declareFunction, optional, type FunctionDeclaration } from "./declaration.ts";
import { withGasConstant } from "./gas-constant.ts";
import {
  FUGACITY_FIELDS,
  KELVIN,
  MOLAR_ENERGY,
  MOLAR_MASS,
  MOLAR_VOLUME,
  NUMBERS,
  PASCAL,
  SPECIFIC_ENERGY,
  SPECIFIC_ENTROPY,
} from "./property-types.ts";

const tex = String.raw;

const CONDENSED_PHASE = { T: KELVIN, P: PASCAL, Psat: PASCAL, molarVolume: MOLAR_VOLUME };
const POYNTING_TEX = tex`\exp\left[\frac{v\,(P - P^\text{sat})}{RT}\right]`;

export const FUGACITY_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "poyntingFactor",
    summary: "Factor by which pressure raises the fugacity of an incompressible liquid or solid.",
    parameters: CONDENSED_PHASE,
    returns: NUMBER,
    symbol: tex`\mathcal{P}`,
    formula: POYNTING_TEX,
    run: (state, mode) => poyntingFactor({ ...state, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "condensedFugacity",
    summary: "Fugacity of a compressed liquid or solid. phiSat is 1 unless given.",
    parameters: { ...CONDENSED_PHASE, phiSat: optional(NUMBER) },
    returns: PASCAL,
    formula: tex`\phi^\text{sat} P^\text{sat} ${POYNTING_TEX}`,
    run: (state, mode) => condensedFugacity({ ...state, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "fugacityFromCompressibility",
    summary: "Fugacity at the last pressure of a table of Z, by trapezoids; (Z − 1)/P is constant below the first row.",
    parameters: { P: listOf(PASCAL), Z: NUMBERS },
    returns: recordOf(FUGACITY_FIELDS),
    run: fugacityFromCompressibility,
  }),
  declareFunction({
    name: "fugacityFromEnthalpyEntropy",
    summary: "Fugacity from h and s per kilogram, and the same at T and a low pressure Pref where the gas is ideal.",
    parameters: {
      T: KELVIN,
      P: PASCAL,
      h: SPECIFIC_ENERGY,
      s: SPECIFIC_ENTROPY,
      Pref: PASCAL,
      hRef: SPECIFIC_ENERGY,
      sRef: SPECIFIC_ENTROPY,
      molarMass: MOLAR_MASS,
    },
    returns: recordOf(FUGACITY_FIELDS),
    run: ({ Pref, hRef, sRef, ...state }, mode) =>
      fugacityFromEnthalpyEntropy({ ...state, reference: { P: Pref, h: hRef, s: sRef }, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "fugacityFromDensity",
    summary: "Fugacity of a gas from one mass density, taking ln φ = Z − 1.",
    parameters: { T: KELVIN, P: PASCAL, density: quantity("kg/m3"), molarMass: MOLAR_MASS },
    returns: recordOf({ Z: NUMBER, ...FUGACITY_FIELDS }),
    run: (gas, mode) => fugacityFromDensity({ ...gas, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "lnFugacityPressureSlope",
    summary: "∂ln f/∂P at constant T.",
    parameters: { T: KELVIN, v: MOLAR_VOLUME },
    returns: quantity("1/Pa"),
    formula: tex`\frac{v}{RT}`,
    run: (state, mode) => lnFugacityPressureSlope({ ...state, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "lnPhiTemperatureSlope",
    summary: "∂ln φ/∂T at constant P, from the residual enthalpy.",
    parameters: { T: KELVIN, HR: MOLAR_ENERGY },
    returns: quantity("1/K"),
    formula: tex`-\frac{h - h^\text{ig}}{RT^2}`,
    run: (state, mode) => lnPhiTemperatureSlope({ ...state, ...withGasConstant(mode) }),
  }),
];
