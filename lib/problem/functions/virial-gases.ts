import {
  crossVirialFromDilution,
  mixtureThirdVirial,
  R,
  solidDeposited,
  solidSolubility,
  virialDensityMixture,
  virialDensityResiduals,
  virialDensitySeries,
  virialMixture,
  virialPressureSeries,
  virialResiduals,
  type Matrix,
  type VirialGas,
} from "../../thermo/index.ts";
import { generic, NUMBER, oneOfTexts, quantity, recordOf } from "../expression/types.ts";
import { declareFunction, MOLE_FRACTIONS, optional, type FunctionDeclaration, type Iteration } from "./declaration.ts";
import { withGasConstant } from "./gas-constant.ts";
import {
  FUGACITY_FIELDS,
  KELVIN,
  MOLAR_ENERGY,
  MOLAR_ENTROPY,
  MOLAR_VOLUME,
  NUMBERS,
  PASCAL,
} from "./property-types.ts";
import { B_MATRIX, B_SLOPE, C_ARRAY, THIRD_VIRIAL } from "./virial-coefficients.ts";

const tex = String.raw;

const GAS = { T: KELVIN, P: PASCAL, B: MOLAR_VOLUME };
const MIXTURE = { T: KELVIN, P: PASCAL, y: MOLE_FRACTIONS, Bij: B_MATRIX };
const GAS_STATE = recordOf({ Z: NUMBER, v: MOLAR_VOLUME, ...FUGACITY_FIELDS });
const MIXTURE_STATE = recordOf({ B: MOLAR_VOLUME, Z: NUMBER, v: MOLAR_VOLUME, lnPhi: NUMBERS, phi: NUMBERS });
const RESIDUALS = recordOf({
  Z: NUMBER,
  UR: MOLAR_ENERGY,
  HR: MOLAR_ENERGY,
  SR: MOLAR_ENTROPY,
  AR: MOLAR_ENERGY,
  GR: MOLAR_ENERGY,
  lnPhi: NUMBER,
});

function densitySeriesIteration({ T, P, B, C = 0 }: VirialGas, Z: number): Iteration {
  return {
    equation: tex`Z = 1 + \frac{B}{v}${C === 0 ? "" : tex` + \frac{C}{v^2}`}, \quad v = \frac{ZRT}{P}`,
    unknown: { symbol: "Z", unit: "1", value: Z },
    test: {
      symbol: tex`Z_\text{next}`,
      unit: "1",
      at: (trial) => {
        const v = (trial * R * T) / P;
        return 1 + B / v + C / v ** 2;
      },
    },
  };
}

interface SoluteInGas {
  T: number;
  P: number;
  Bij: Matrix;
  Z?: number;
  gasConstant?: number;
}

/** φ of the first species of a binary against its mole fraction: the density form if Z is given. */
function solutePhi(gas: SoluteInGas): (y: number) => number {
  const form = gas.Z === undefined ? virialMixture : virialDensityMixture;
  return (y) => form({ ...gas, y: [y, 1 - y] }).phi[0];
}

export const VIRIAL_GAS_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "virialPressureSeries",
    summary: "A gas with Z = 1 + BP/RT, and a term (C − B²)(P/RT)² if C is given.",
    parameters: { ...GAS, C: optional(THIRD_VIRIAL) },
    returns: GAS_STATE,
    run: (gas, mode) => virialPressureSeries({ ...gas, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "virialDensitySeries",
    summary: "A gas with Z = 1 + B/v + C/v².",
    parameters: { ...GAS, C: optional(THIRD_VIRIAL) },
    returns: GAS_STATE,
    iteration: (gas, { Z }) => densitySeriesIteration(gas, Z),
    run: (gas, mode) => virialDensitySeries({ ...gas, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "virialResiduals",
    summary: "Residual properties, at the same T and P, of a gas with Z = 1 + BP/RT.",
    parameters: { ...GAS, dBdT: B_SLOPE },
    returns: RESIDUALS,
    run: (gas, mode) => virialResiduals({ ...gas, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "virialDensityResiduals",
    summary: "Residual properties, at the same T and P, of a gas with Z = 1 + B/v + C/v².",
    parameters: { ...GAS, dBdT: B_SLOPE, C: optional(THIRD_VIRIAL), dCdT: optional(quantity("m6/(mol2 K)")) },
    returns: RESIDUALS,
    iteration: (gas, { Z }) => densitySeriesIteration(gas, Z),
    run: (gas, mode) => virialDensityResiduals({ ...gas, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "virialMixture",
    summary: "Fugacity coefficients in a gas mixture, from ln φi = (2 Σ yj Bij − B) P/RT.",
    parameters: MIXTURE,
    returns: MIXTURE_STATE,
    run: (mixture, mode) => virialMixture({ ...mixture, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "virialDensityMixture",
    summary: "Fugacity coefficients in a gas mixture by the density series, solved for Z.",
    parameters: { ...MIXTURE, Cijk: optional(C_ARRAY) },
    returns: MIXTURE_STATE,
    iteration: ({ T, P, y, Cijk }, { B, Z }) =>
      densitySeriesIteration({ T, P, B, C: Cijk && mixtureThirdVirial(y, Cijk) }, Z),
    run: (mixture, mode) => virialDensityMixture({ ...mixture, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "virialDensityPhi",
    summary: "Fugacity coefficients in a gas mixture by the density series at a known Z, such as the pure solvent's.",
    parameters: { ...MIXTURE, Z: NUMBER },
    returns: NUMBERS,
    formula: tex`\frac{1}{Z} \exp\left(\frac{2}{v} \sum_j y_j B_{ij}\right)`,
    run: (mixture, mode) => virialDensityMixture({ ...mixture, ...withGasConstant(mode) }).phi,
  }),
  declareFunction({
    name: "crossVirialFromDilution",
    summary: "Cross coefficient from a solute's φ at infinite dilution. Both forms take Z = 1 + BP/RT of the solvent.",
    parameters: { T: KELVIN, P: PASCAL, solventB: MOLAR_VOLUME, phi: NUMBER, form: oneOfTexts("pressure", "density") },
    returns: MOLAR_VOLUME,
    run: (solute, mode) => crossVirialFromDilution({ ...solute, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "solidSolubility",
    summary:
      "Mole fraction of species 1 in a binary gas saturated with its solid. With Z, by the density form at that Z.",
    parameters: { T: KELVIN, P: PASCAL, solidFugacity: PASCAL, Bij: B_MATRIX, Z: optional(NUMBER) },
    returns: NUMBER,
    cost: 10_000,
    iteration: (gas, y) => ({
      equation: tex`y_1\,\phi_1(y_1)\,P = f^S`,
      unknown: { symbol: "y_1", unit: "1", value: y },
      test: { symbol: tex`y_1 \phi_1 P`, unit: "bar", at: (trial) => trial * solutePhi(gas)(trial) * gas.P },
    }),
    run: (gas, mode) => solidSolubility({ ...gas, phi: solutePhi({ ...gas, ...withGasConstant(mode) }) }),
  }),
  declareFunction({
    name: "solidDeposited",
    summary: "Solid that an amount of gas deposits as it falls from yFeed to ySaturated; 0 if it is not saturated.",
    parameters: { amount: generic({ N: 1 }), yFeed: NUMBER, ySaturated: NUMBER },
    returns: generic({ N: 1 }),
    formula: tex`n\,\frac{y_\text{feed} - y^\text{sat}}{1 - y^\text{sat}}`,
    run: solidDeposited,
  }),
];
