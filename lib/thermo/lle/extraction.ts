import type { ActivityModel } from "../activity/model.ts";
import { ThermoError } from "../errors.ts";
import { addScaled, dot, normalize, subtract, type Vector } from "../numerics/vectors.ts";
import { requireComposition, requireFraction, requirePositive } from "../validate.ts";
import { liquidFlash, type Liquid } from "./liquid-flash.ts";

/** An amount or a flow, in mol or mol/s, with its mole fractions. */
export interface LiquidStream {
  amount: number;
  x: Vector;
}

/** A solute's fraction in the extract over that in the raffinate. */
export function distributionCoefficient({ extract, raffinate }: { extract: number; raffinate: number }): number {
  requireFraction(extract, "The fraction in the extract");
  requireFraction(raffinate, "The fraction in the raffinate");
  requirePositive(raffinate, "The fraction in the raffinate");
  return extract / raffinate;
}

/** The mixing point of two streams. */
export function mixStreams(one: LiquidStream, other: LiquidStream): LiquidStream {
  for (const { amount, x } of [one, other]) {
    requirePositive(amount, "A stream's amount");
    requireComposition(x, "A stream's composition", one.x.length);
  }
  return { amount: one.amount + other.amount, x: normalize(addScaled(one.x, other.amount / one.amount, other.x)) };
}

/** One equilibrium stage at T in K. The extract is the liquid that lies toward the solvent. */
export function extractionStage(
  model: ActivityModel,
  { feed, solvent, T }: { feed: LiquidStream; solvent: LiquidStream; T: number },
): { extract: LiquidStream; raffinate: LiquidStream } {
  const mixed = mixStreams(feed, solvent);
  const [one, other] = liquidFlash(model, { z: mixed.x, T });
  if (!other)
    throw new ThermoError("no-solution", "The feed and the solvent mix into one liquid: nothing is extracted.");
  const stream = ({ x, fraction }: Liquid): LiquidStream => ({ amount: fraction * mixed.amount, x });
  const [extract, raffinate] = dot(subtract(one.x, other.x), solvent.x) > 0 ? [one, other] : [other, one];
  return { extract: stream(extract), raffinate: stream(raffinate) };
}
