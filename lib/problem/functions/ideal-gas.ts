import { heatCapacity, idealGasEnthalpyChange, idealGasEntropyChange } from "../../thermo/index.ts";
import { componentCorrelation } from "./component-data.ts";
import { COMPONENT, declareFunction, type FunctionDeclaration } from "./declaration.ts";
import { withGasConstant } from "./gas-constant.ts";
import { KELVIN, MOLAR_ENERGY, MOLAR_ENTROPY, PASCAL } from "./property-types.ts";

const tex = String.raw;

export const IDEAL_GAS_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "heatCapacity",
    summary: "Ideal-gas heat capacity at constant pressure.",
    parameters: { component: COMPONENT, T: KELVIN },
    returns: MOLAR_ENTROPY,
    symbol: "C_p",
    reads: ["cpIdealGas"],
    formula: tex`\sum_k c_k T^k`,
    run: ({ component, T }, mode) => heatCapacity(componentCorrelation(component, "cpIdealGas", [T], mode), T),
  }),
  declareFunction({
    name: "idealGasEnthalpyChange",
    summary: "Enthalpy change of the ideal gas from T1 to T2.",
    parameters: { component: COMPONENT, T1: KELVIN, T2: KELVIN },
    returns: MOLAR_ENERGY,
    symbol: tex`\Delta h^\text{ig}`,
    reads: ["cpIdealGas"],
    formula: tex`\int_{T_1}^{T_2} C_p\,dT`,
    run: ({ component, T1, T2 }, mode) =>
      idealGasEnthalpyChange(componentCorrelation(component, "cpIdealGas", [T1, T2], mode), T1, T2),
  }),
  declareFunction({
    name: "idealGasEntropyChange",
    summary: "Entropy change of the ideal gas from T1 and P1 to T2 and P2.",
    parameters: { component: COMPONENT, T1: KELVIN, P1: PASCAL, T2: KELVIN, P2: PASCAL },
    returns: MOLAR_ENTROPY,
    symbol: tex`\Delta s^\text{ig}`,
    reads: ["cpIdealGas"],
    formula: tex`\int_{T_1}^{T_2} \frac{C_p}{T}\,dT - R \ln\frac{P_2}{P_1}`,
    run: ({ component, T1, P1, T2, P2 }, mode) => {
      const cp = componentCorrelation(component, "cpIdealGas", [T1, T2], mode);
      return idealGasEntropyChange(cp, T1, T2, P2 / P1, withGasConstant(mode).gasConstant);
    },
  }),
];
