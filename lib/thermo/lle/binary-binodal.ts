import type { ActivityModel } from "../activity/model.ts";
import { ThermoError } from "../errors.ts";
import { evenlySpaced } from "../numerics/vectors.ts";
import { hasMiscibilityGap, miscibilityGap, type MiscibilityGap } from "./binary.ts";

const CURVE_POINTS = 60;
const BISECTIONS = 24;

/**
 * The solubility curve from `Tfrom`, where the liquid must split, toward `Tto` (K, higher or lower). If the gap closes
 * on the way, the curve ends at that consolute point.
 */
export function binaryBinodal(model: ActivityModel, Tfrom: number, Tto: number): (MiscibilityGap & { T: number })[] {
  if (!hasMiscibilityGap(model, Tfrom))
    throw new ThermoError("no-solution", `The liquid does not split at ${Tfrom} K.`);
  const Tend = hasMiscibilityGap(model, Tto) ? Tto : lastSplit(model, Tfrom, Tto);
  return evenlySpaced(1, 0, CURVE_POINTS).flatMap((depth) => {
    const T = Tend + (Tfrom - Tend) * depth ** 2;
    const gap = miscibilityGap(model, T);
    return gap ? [{ T, ...gap }] : [];
  });
}

function lastSplit(model: ActivityModel, splitsAt: number, mixesAt: number): number {
  let [inside, outside] = [splitsAt, mixesAt];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (inside + outside) / 2;
    if (hasMiscibilityGap(model, middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}
