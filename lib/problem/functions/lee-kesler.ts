import { LEE_KESLER_RANGE, leeKesler, simpleFluidPressure, ThermoError } from "../../thermo/index.ts";
import { NUMBER, oneOfTexts, recordOf } from "../expression/types.ts";
import { declareFunction, optional, type FunctionDeclaration } from "./declaration.ts";

const ROOT = oneOfTexts("liquid", "vapor");
const PROPERTIES = recordOf({ Z: NUMBER, HRoverRTc: NUMBER, SRoverR: NUMBER, lnPhi: NUMBER });

function requireInTables(Tr: number, Pr: number): void {
  const { TrMin, TrMax, PrMax } = LEE_KESLER_RANGE;
  if (Tr < TrMin || Tr > TrMax || Pr > PrMax) {
    throw new ThermoError("out-of-range", `Lee–Kesler holds for Tr from ${TrMin} to ${TrMax} and Pr up to ${PrMax}.`);
  }
}

export const LEE_KESLER_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "leeKesler",
    summary:
      "Z, residual H and S, and ln φ: X⁰ (simple), X¹ (deviation) and X⁰ + ωX¹ (total). The stable phase by default.",
    parameters: { Tr: NUMBER, Pr: NUMBER, omega: NUMBER, root: optional(ROOT) },
    returns: recordOf({ simple: PROPERTIES, deviation: PROPERTIES, total: PROPERTIES, root: ROOT }),
    cost: 3000,
    iteration: ({ Tr, Pr }, { simple }) => ({
      equation: String.raw`P_r^{(0)}(T_r, V_r) = P_r, \quad Z^0 = \frac{P_r V_r}{T_r}`,
      unknown: { symbol: "V_r", unit: "1", value: (simple.Z * Tr) / Pr },
      test: { symbol: "P_r^{(0)}", unit: "1", at: (Vr) => simpleFluidPressure(Tr, Vr) },
    }),
    run: (state, mode) => {
      if (!mode.extrapolate) requireInTables(state.Tr, state.Pr);
      const { phaseExists, ...result } = leeKesler(state);
      if (!phaseExists && !mode.extrapolate) {
        throw new ThermoError(
          "out-of-range",
          `Lee–Kesler has no ${result.root} at Tr = ${state.Tr} and Pr = ${state.Pr}.`,
        );
      }
      return result;
    },
  }),
];
