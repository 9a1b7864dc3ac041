export { binaryBinodal } from "./binary-binodal.ts";
export { miscibilityGap, type MiscibilityGap } from "./binary.ts";
export { distributionCoefficient, extractionStage, mixStreams, type LiquidStream } from "./extraction.ts";
export { liquidFlash, type Liquid } from "./liquid-flash.ts";
export { spreadTieLines, ternaryDiagram, type TernaryDiagram } from "./ternary.ts";
export type { TieLine } from "./tie-lines.ts";
export { stableBinaryCurve, threePhasePoint, type NonIdealBinary, type ThreePhasePoint } from "./three-phase.ts";
