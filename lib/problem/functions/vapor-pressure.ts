import {
  acentricFactor,
  antoinePressure,
  antoineTemperature,
  harlacherBraunPressure,
  riedelPressure,
} from "../../thermo/index.ts";
import { fromSI, numberToTex, parseUnit, roundToDigits, unitToTex } from "../../units/index.ts";
import { NUMBER } from "../expression/types.ts";
import { printedAntoine } from "./antoine-form.ts";
import { componentCorrelation, componentData } from "./component-data.ts";
import { COMPONENT, declareFunction, type FunctionDeclaration } from "./declaration.ts";
import { KELVIN, PASCAL } from "./property-types.ts";

const SHOWN_DIGITS = 6;

const tex = String.raw;

function shown(value: number, unit: string): string {
  return numberToTex(roundToDigits(fromSI(value, parseUnit(unit)), SHOWN_DIGITS));
}

/** "+ 3" or "- 3" */
function signed(value: number): string {
  return `${value < 0 ? "-" : "+"} ${numberToTex(Math.abs(value))}`;
}

const vaporPressure = declareFunction({
  name: "vaporPressure",
  summary: "Vapor pressure from the component's Antoine equation.",
  parameters: { component: COMPONENT, T: KELVIN },
  returns: PASCAL,
  reads: ["antoine"],
  symbol: tex`P^\text{sat}`,
  formula: tex`\operatorname{antilog}\left(A - \frac{B}{T + C}\right)`,
  substitution: ({ component, T }) => {
    const form = printedAntoine(component);
    const exponent = `${numberToTex(form.A)} - ${numberToTex(form.B)}/(${shown(T, form.T)} ${signed(form.C)})`;
    const power = form.log === "ln" ? tex`\exp\left[${exponent}\right]` : tex`10^{\,${exponent}}`;
    return tex`${power}\ ${unitToTex(parseUnit(form.P))}`;
  },
  run: ({ component, T }, mode) => antoinePressure(componentCorrelation(component, "antoine", [T], mode), T),
});

const saturationTemperature = declareFunction({
  name: "saturationTemperature",
  summary: "Boiling point at P from the component's Antoine equation.",
  parameters: { component: COMPONENT, P: PASCAL },
  returns: KELVIN,
  reads: ["antoine"],
  symbol: tex`T^\text{sat}`,
  formula: tex`\frac{B}{A - \log P} - C`,
  substitution: ({ component, P }) => {
    const form = printedAntoine(component);
    const logarithm = tex`${form.log === "ln" ? tex`\ln` : tex`\log_{10}`}(${shown(P, form.P)})`;
    const fraction = tex`\frac{${numberToTex(form.B)}}{${numberToTex(form.A)} - ${logarithm}}`;
    return tex`\left(${fraction} ${signed(-form.C)}\right)\ ${unitToTex(parseUnit(form.T))}`;
  },
  run: ({ component, P }, mode) => {
    const T = antoineTemperature(componentData(component, "antoine"), P);
    componentCorrelation(component, "antoine", [T], mode);
    return T;
  },
});

const FOUR_CONSTANTS = { A: NUMBER, B: NUMBER, C: NUMBER, D: NUMBER, T: KELVIN, unit: PASCAL };

export const VAPOR_PRESSURE_FUNCTIONS: FunctionDeclaration[] = [
  vaporPressure,
  saturationTemperature,
  declareFunction({
    name: "riedelPressure",
    summary:
      "Vapor pressure from Riedel's equation, with constants for T in K and P in the given unit, such as '1 bar'.",
    parameters: FOUR_CONSTANTS,
    returns: PASCAL,
    symbol: tex`P^\text{sat}`,
    formula: tex`\exp\left(A + \frac{B}{T} + C \ln T + D T^6\right)`,
    run: ({ T, unit, ...constants }) => riedelPressure({ ...constants, pascalsPerUnit: unit }, T),
  }),
  declareFunction({
    name: "harlacherBraunPressure",
    summary: "Vapor pressure from ln P = A + B/T + C ln T + D P/T², with constants for T in K and P in the given unit.",
    parameters: FOUR_CONSTANTS,
    returns: PASCAL,
    symbol: tex`P^\text{sat}`,
    iteration: ({ A, B, C, D, T, unit }, P) => ({
      equation: tex`P = \exp\left(A + \frac{B}{T} + C \ln T + \frac{D P}{T^2}\right)`,
      unknown: { symbol: "P", unit: "bar", value: P },
      test: {
        symbol: tex`P_\text{next}`,
        unit: "bar",
        at: (trial) => unit * Math.exp(A + B / T + C * Math.log(T) + (D * trial) / unit / T ** 2),
      },
    }),
    run: ({ T, unit, ...constants }) => harlacherBraunPressure({ ...constants, pascalsPerUnit: unit }, T),
  }),
  declareFunction({
    name: "acentricFactor",
    summary: "Acentric factor from the vapor pressure at Tr = 0.7.",
    parameters: { Psat: PASCAL, Pc: PASCAL },
    returns: NUMBER,
    symbol: tex`\omega`,
    formula: tex`-1 - \log_{10}\left(P^\text{sat}/P_c\right)_{T_r = 0.7}`,
    run: acentricFactor,
  }),
];
