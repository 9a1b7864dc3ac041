import { activityCoefficients } from "../activity/coefficients.ts";
import type { ActivityModel } from "../activity/model.ts";
import { ThermoError } from "../errors.ts";
import { sum, type Vector } from "../numerics/vectors.ts";
import type { Antoine } from "../pure/antoine.ts";
import { binaryCurve, binaryPoint, type BinaryPoint } from "../vle/binary-curves.ts";
import type { GivenTOrP } from "../vle/bubble-dew.ts";
import { modifiedRaoultModel, raoultModel } from "../vle/k-value-model.ts";
import { hasMiscibilityGap, miscibilityGap, type MiscibilityGap } from "./binary.ts";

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
    .find((T) => hasMiscibilityGap(activity, T));
  if (start === undefined) return null;
  let T = start;
  // The activities of the two liquids change far more slowly with T than vapor pressures do, so substitution is quick.
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const gap = miscibilityGap(activity, T);
    if (!gap) return null;
    const x = [gap.x1Lean, 1 - gap.x1Lean];
    const activities = activityCoefficients(activity, { T, x }).map((gamma, i) => gamma * x[i]);
    const boiling = boilingAtActivities(antoine, activities, given);
    if (Math.abs(boiling.T - T) < 1e-9) return { ...gap, ...boiling };
    T = boiling.T;
  }
  throw new ThermoError("not-converged", "The three-phase temperature did not converge.");
}

/** Solves Σ ai Pisat = P, which is Raoult's law for the mole fractions ai/Σa at the pressure P/Σa. */
function boilingAtActivities(
  antoine: readonly Antoine[],
  activities: Vector,
  given: GivenTOrP,
): Omit<BinaryPoint, "x1"> {
  const total = sum(activities);
  const scaled = given.P === undefined ? given : { P: given.P / total };
  const { y1, T, P } = binaryPoint(raoultModel(antoine), scaled, activities[0] / total);
  return { y1, T, P: given.P ?? P * total };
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
