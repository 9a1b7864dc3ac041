import type { ActivityModel } from "../activity/model.ts";
import { ThermoError } from "../errors.ts";
import type { Antoine } from "../pure/antoine.ts";
import { binaryCurve, binaryPoint, type BinaryPoint } from "../vle/binary-curves.ts";
import type { GivenTOrP } from "../vle/bubble-dew.ts";
import { modifiedRaoultModel } from "../vle/k-value-model.ts";
import { miscibilityGap, type MiscibilityGap } from "./binary.ts";

const MAX_ITERATIONS = 100;
const BOILING_LIQUIDS = [0.05, 0.25, 0.5, 0.75, 0.95];

/** A binary under modified Raoult's law. */
export interface NonIdealBinary {
  antoine: readonly Antoine[];
  activity: ActivityModel;
}

/** Two liquids and a vapor y1 in equilibrium, in K and Pa. */
export interface ThreePhasePoint extends MiscibilityGap {
  y1: number;
  T: number;
  P: number;
}

/** Where two liquids boil together at a given T or P, or null if the liquid does not split at its boiling point. */
export function threePhasePoint({ antoine, activity }: NonIdealBinary, given: GivenTOrP): ThreePhasePoint | null {
  const model = modifiedRaoultModel(antoine, activity);
  const start = BOILING_LIQUIDS.map((x1) => binaryPoint(model, given, x1).T)
    .toSorted((one, other) => one - other)
    .find((T) => miscibilityGap(activity, T));
  if (start === undefined) return null;
  let T = start;
  // The activities of the two liquids change far more slowly with T than vapor pressures do, so substitution is quick.
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const gap = miscibilityGap(activity, T);
    if (!gap) return null;
    const boiling = binaryPoint(model, given, gap.x1Lean);
    if (Math.abs(boiling.T - T) < 1e-9) return { ...gap, y1: boiling.y1, T: boiling.T, P: boiling.P };
    T = boiling.T;
  }
  throw new ThermoError("not-converged", "The three-phase temperature did not converge.");
}

/** The Pxy or Txy diagram, in which any stretch of unstable liquid is replaced by the two ends of the three-phase line. */
export function stableBinaryCurve(binary: NonIdealBinary, given: GivenTOrP): BinaryPoint[] {
  const curve = binaryCurve(modifiedRaoultModel(binary.antoine, binary.activity), given);
  const threePhase = threePhasePoint(binary, given);
  if (!threePhase) return curve;
  const { x1Lean, x1Rich, ...vapor } = threePhase;
  return [
    ...curve.filter(({ x1 }) => x1 < x1Lean),
    { x1: x1Lean, ...vapor },
    { x1: x1Rich, ...vapor },
    ...curve.filter(({ x1 }) => x1 > x1Rich),
  ];
}
