export { LEE_KESLER_RANGE, leeKesler, type LeeKeslerResult, type LeeKeslerState } from "./correlation.ts";
export { simpleFluidPressure, type LeeKeslerProperties, type LeeKeslerRoot } from "./isotherm.ts";
