import { ThermoError } from "../errors.ts";
import { requireEach } from "../pure/require-each.ts";
import { requireFinite, requirePositive } from "../validate.ts";
import { REFERENCE_FLUID, REFERENCE_OMEGA, SIMPLE_FLUID } from "./fluids.ts";
import { solveFluid, type LeeKeslerProperties, type LeeKeslerRoot } from "./isotherm.ts";

/** The extent of the published tables. `leeKesler` does not enforce it. */
export const LEE_KESLER_RANGE = { TrMin: 0.3, TrMax: 4, PrMax: 10 } as const;

const LOWEST_TR = 0.1;
const HIGHEST_PR = 1000;

export interface LeeKeslerState {
  Tr: number;
  Pr: number;
  omega: number;
  /** The smallest volume or the largest, stable or not. By default, the side of the vapor pressure that Pr is on. */
  root?: LeeKeslerRoot;
}

export interface LeeKeslerResult {
  /** X⁰ */
  simple: LeeKeslerProperties;
  /** X¹ */
  deviation: LeeKeslerProperties;
  /** X⁰ + ω X¹ */
  total: LeeKeslerProperties;
  root: LeeKeslerRoot;
  /** False where either fluid is past the limit at which that phase can be even metastable. */
  phaseExists: boolean;
}

/** By the vapor-pressure equation of the same paper. */
function stableRoot({ Tr, Pr, omega }: LeeKeslerState): LeeKeslerRoot {
  const simple = 5.92714 - 6.09648 / Tr - 1.28862 * Math.log(Tr) + 0.169347 * Tr ** 6;
  const deviation = 15.2518 - 15.6875 / Tr - 13.4721 * Math.log(Tr) + 0.43577 * Tr ** 6;
  return Tr < 1 && Math.log(Pr) > simple + omega * deviation ? "liquid" : "vapor";
}

function eachProperty(value: (property: keyof LeeKeslerProperties) => number): LeeKeslerProperties {
  return { Z: value("Z"), HRoverRTc: value("HRoverRTc"), SRoverR: value("SRoverR"), lnPhi: value("lnPhi") };
}

/** The Lee–Kesler correlation for nonpolar fluids, from its equation of state instead of its tables. */
export function leeKesler(state: LeeKeslerState): LeeKeslerResult {
  const { Tr, Pr, omega, root = stableRoot(state) } = state;
  requireEach(requirePositive, { Tr, Pr });
  requireFinite(omega, "omega");
  if (root !== "liquid" && root !== "vapor") {
    throw new ThermoError("invalid-input", `The root must be "liquid" or "vapor", not ${String(root)}.`);
  }
  if (Tr < LOWEST_TR || Pr > HIGHEST_PR) {
    throw new ThermoError(
      "out-of-range",
      `Lee–Kesler has no meaning below Tr = ${LOWEST_TR} or above Pr = ${HIGHEST_PR}.`,
    );
  }
  const simple = solveFluid(SIMPLE_FLUID, { Tr, Pr, root });
  const reference = solveFluid(REFERENCE_FLUID, { Tr, Pr, root });
  const deviation = eachProperty((X) => (reference.properties[X] - simple.properties[X]) / REFERENCE_OMEGA);
  return {
    simple: simple.properties,
    deviation,
    total: eachProperty((X) => simple.properties[X] + omega * deviation[X]),
    root,
    phaseExists: simple.phaseExists && reference.phaseExists,
  };
}
