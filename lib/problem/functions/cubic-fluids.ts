import * as thermo from "../../thermo/index.ts";
import { listOf, NUMBER, oneOfTexts, recordOf } from "../expression/types.ts";
import { componentData } from "./component-data.ts";
import {
  CUBIC_READS,
  CUBIC_STATE,
  EOS,
  equationNamed,
  EXACT,
  PARAMETER_FIELDS,
  pureCubic,
  ROOT,
} from "./cubic-arguments.ts";
import { COMPONENT, declareFunction, optional, type FunctionDeclaration, type Iteration } from "./declaration.ts";
import { KELVIN, MOLAR_ENERGY, MOLAR_VOLUME, NUMBERS, PASCAL } from "./property-types.ts";

const tex = String.raw;

const SATURATION_COST = 2000;
const EQUAL_FUGACITY = { equation: tex`\phi^L = \phi^V`, symbol: tex`\phi^L/\phi^V` };
const SATURATION = recordOf({
  T: KELVIN,
  Psat: PASCAL,
  Vliquid: MOLAR_VOLUME,
  Vvapor: MOLAR_VOLUME,
  phi: NUMBER,
  dHvap: MOLAR_ENERGY,
});

type PureArguments = Parameters<typeof pureCubic>[0];

function phiRatio(args: PureArguments, T: number, P: number): number {
  const phi = (root: thermo.RootChoice): number => thermo.cubicState(...pureCubic(args, EXACT), { T, P, root }).phi;
  return phi("liquid") / phi("vapor");
}

function cubicInZ(args: PureArguments & { T: number; P: number }, root: number): Iteration {
  const [equation, fluid] = pureCubic(args, EXACT);
  const { A, B } = thermo.cubicRoots(equation, fluid, args);
  const at = (Z: number): number => (Z - B - 1) * (Z + equation.epsilon * B) * (Z + equation.sigma * B) + A * (Z - B);
  const soave = tex`Z^3 - Z^2 + (A - B - B^2)Z - AB = 0`;
  const written = {
    vdW: tex`Z^3 - (1 + B)Z^2 + AZ - AB = 0`,
    RK: soave,
    SRK: soave,
    "SRK-GD": soave,
    PR: tex`Z^3 - (1 - B)Z^2 + (A - 2B - 3B^2)Z - (AB - B^2 - B^3) = 0`,
  };
  return {
    equation: written[args.eos],
    unknown: { symbol: "Z", unit: "1", value: root },
    test: { symbol: "f(Z)", unit: "1", at },
  };
}

function criticalPoint(component: thermo.Component): { Tc: number; Pc: number } {
  return { Tc: componentData(component, "Tc"), Pc: componentData(component, "Pc") };
}

export const CUBIC_FLUID_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "cubicParameters",
    summary: "a (with α in it), b, da/dT, α and its slope κ or m. 'SRK-GD' is Soave with Graboski and Daubert's m.",
    parameters: { component: COMPONENT, T: KELVIN, eos: EOS },
    returns: recordOf({ ...PARAMETER_FIELDS, alpha: NUMBER, kappa: NUMBER }),
    reads: CUBIC_READS,
    formula: tex`a = \Omega_a \alpha \frac{R^2 T_c^2}{P_c},\quad b = \Omega_b \frac{R T_c}{P_c}`,
    run: (args, mode) => {
      const [equation, fluid] = pureCubic(args, mode);
      return { ...thermo.cubicParameters(equation, fluid, args.T), kappa: thermo.alphaSlope(equation, fluid.omega) };
    },
  }),
  declareFunction({
    name: "criticalCompressibility",
    summary: "The Zc that a cubic equation predicts for every fluid.",
    parameters: { eos: EOS },
    returns: NUMBER,
    formula: tex`\frac{1 + (1 - \epsilon - \sigma)\Omega_b}{3}`,
    run: ({ eos }, mode) => thermo.criticalCompressibility(equationNamed(eos, mode)),
  }),
  declareFunction({
    name: "cubicPressure",
    summary: "Pressure at a temperature and a molar volume.",
    parameters: { component: COMPONENT, T: KELVIN, V: MOLAR_VOLUME, eos: EOS },
    returns: PASCAL,
    reads: CUBIC_READS,
    formula: tex`\frac{RT}{v - b} - \frac{a}{(v + \epsilon b)(v + \sigma b)}`,
    run: (args, mode) => thermo.cubicPressure(...pureCubic(args, mode), args),
  }),
  declareFunction({
    name: "cubicRoots",
    summary: "A, B, the list Z of the one or three roots, the smallest and the largest, and which is stable.",
    parameters: { component: COMPONENT, T: KELVIN, P: PASCAL, eos: EOS },
    returns: recordOf({
      A: NUMBER,
      B: NUMBER,
      Z: NUMBERS,
      smallest: NUMBER,
      largest: NUMBER,
      count: NUMBER,
      stable: oneOfTexts("liquid", "vapor", "single"),
    }),
    reads: CUBIC_READS,
    iteration: (args, { largest }) => cubicInZ(args, largest),
    run: (args, mode) => {
      const roots = thermo.cubicRoots(...pureCubic(args, mode), args);
      return { ...roots, smallest: Math.min(...roots.Z), largest: Math.max(...roots.Z), count: roots.Z.length };
    },
  }),
  declareFunction({
    name: "cubicState",
    summary:
      "Z, volume, fugacity and residual properties (real minus ideal at T and P), by default on the stable root.",
    parameters: { component: COMPONENT, T: KELVIN, P: PASCAL, eos: EOS, root: optional(ROOT) },
    returns: CUBIC_STATE,
    reads: CUBIC_READS,
    iteration: (args, { Z }) => cubicInZ(args, Z),
    run: (args, mode) => thermo.cubicState(...pureCubic(args, mode), args),
  }),
  declareFunction({
    name: "cubicSaturation",
    summary: "Vapor pressure, saturated volumes, φ and latent heat at T, from equal fugacities.",
    parameters: { component: COMPONENT, T: KELVIN, eos: EOS },
    returns: SATURATION,
    reads: CUBIC_READS,
    cost: SATURATION_COST,
    iteration: (args, { T, Psat }) => ({
      equation: EQUAL_FUGACITY.equation,
      unknown: { symbol: "P", unit: "bar", value: Psat },
      test: { symbol: EQUAL_FUGACITY.symbol, unit: "1", at: (P) => phiRatio(args, T, P) },
    }),
    run: (args, mode) => thermo.cubicSaturation(...pureCubic(args, mode), args.T),
  }),
  declareFunction({
    name: "cubicSaturationAtP",
    summary: "Boiling point, saturated volumes, φ and latent heat at P, from equal fugacities.",
    parameters: { component: COMPONENT, P: PASCAL, eos: EOS },
    returns: SATURATION,
    reads: CUBIC_READS,
    cost: 2 * SATURATION_COST,
    iteration: (args, { T, Psat }) => ({
      equation: EQUAL_FUGACITY.equation,
      unknown: { symbol: "T", unit: "K", value: T },
      test: { symbol: EQUAL_FUGACITY.symbol, unit: "1", at: (trial) => phiRatio(args, trial, Psat) },
    }),
    run: (args, mode) => thermo.cubicSaturationAtPressure(...pureCubic(args, mode), args.P),
  }),
  declareFunction({
    name: "saturationDome",
    summary: "Saturation states from Tmin (0.6 Tc if left out) to the critical point, for P–v and P–T diagrams.",
    parameters: { component: COMPONENT, eos: EOS, Tmin: optional(KELVIN) },
    returns: listOf(SATURATION),
    reads: CUBIC_READS,
    cost: 60 * SATURATION_COST,
    run: (args, mode) => thermo.saturationDome(...pureCubic(args, mode), args.Tmin),
  }),
  declareFunction({
    name: "cubicIsotherm",
    summary: "Points along an isotherm, loop included, spaced evenly in ln V. Vmin must exceed b.",
    parameters: { component: COMPONENT, T: KELVIN, eos: EOS, Vmin: MOLAR_VOLUME, Vmax: MOLAR_VOLUME },
    returns: listOf(recordOf({ V: MOLAR_VOLUME, P: PASCAL })),
    reads: CUBIC_READS,
    cost: 2 * SATURATION_COST,
    run: (args, mode) => thermo.cubicIsotherm(...pureCubic(args, mode), args),
  }),
  declareFunction({
    name: "reducedPressure",
    summary: "Pr from the reduced van der Waals or Redlich–Kwong equation.",
    parameters: { Tr: NUMBER, Vr: NUMBER, eos: oneOfTexts("vdW", "RK") },
    returns: NUMBER,
    formula: tex`\frac{T_r}{Z_c v_r - \Omega_b} - \frac{\Omega_a \alpha}{Z_c v_r (Z_c v_r + \sigma \Omega_b)}`,
    run: ({ eos, ...state }, mode) => thermo.reducedPressure(equationNamed(eos, mode), state),
  }),
  declareFunction({
    name: "correspondingState",
    summary: "The state of the second substance that has the same Tr and Pr as the first has at T and P.",
    parameters: { from: COMPONENT, to: COMPONENT, T: KELVIN, P: PASCAL },
    returns: recordOf({ T: KELVIN, P: PASCAL, Tr: NUMBER, Pr: NUMBER }),
    reads: ["Tc", "Pc"],
    formula: tex`T_2 = T_1 \frac{T_{c2}}{T_{c1}},\quad P_2 = P_1 \frac{P_{c2}}{P_{c1}}`,
    run: ({ from, to, ...state }) => thermo.correspondingState(criticalPoint(from), criticalPoint(to), state),
  }),
];
