import { ThermoError } from "../errors.ts";
import { findAllRoots } from "../numerics/find-all-roots.ts";
import { evenlySpaced, type Vector } from "../numerics/vectors.ts";
import { requireFraction, requireNotEmpty } from "../validate.ts";
import { flashAtVaporFraction, type Equilibrium, type GivenTOrP } from "./bubble-dew.ts";
import { flash } from "./flash.ts";
import type { KValueModel } from "./k-value-model.ts";
import type { FlashResult } from "./rachford-rice.ts";

const MAX_STAGES = 100;
const VAPOR_FRACTIONS = evenlySpaced(0, 1, 11);

/** A stage's flash, with the moles of liquid and vapor that leave it for each mole fed to the first stage. */
export type FlashStage = FlashResult & { liquid: number; vapor: number };

/** The mole fraction that one component, counted from 0, is to have in one phase. */
export interface Purity {
  phase: "liquid" | "vapor";
  component: number;
  fraction: number;
}

/** Flashes a feed, then the liquid of each stage at the next stage's T in K and P in Pa. At most 100 stages. */
export function stagedFlash(model: KValueModel, z: Vector, stages: readonly { T: number; P: number }[]): FlashStage[] {
  requireNotEmpty(stages, "The list of stages");
  if (stages.length > MAX_STAGES) throw new ThermoError("invalid-input", `There can be at most ${MAX_STAGES} stages.`);
  let feed: Vector | null = z;
  let liquid = 1;
  return stages.map(({ T, P }, index) => {
    if (!feed) throw new ThermoError("no-solution", `Stage ${index} leaves no liquid to feed the next.`);
    const result = flash(model, { z: feed, T, P });
    const vapor = liquid * result.vaporFraction;
    liquid -= vapor;
    feed = result.x;
    return { ...result, liquid, vapor };
  });
}

/** The flash at a given T or P that gives the wanted purity; of several, the one that vaporizes least. */
export function flashForPurity(model: KValueModel, feed: { z: Vector } & GivenTOrP, purity: Purity): Equilibrium {
  const { phase, component, fraction } = purity;
  requireFraction(fraction, "The wanted mole fraction");
  if (feed.z[component] === undefined)
    throw new ThermoError("invalid-input", `The feed has no component at index ${component}.`);
  const flashAt = (vaporFraction: number): Equilibrium => flashAtVaporFraction(model, { ...feed, vaporFraction });
  const reached = (V: number): number => flashAt(V)[phase === "liquid" ? "x" : "y"][component];
  const [vaporFraction] = findAllRoots((V) => reached(V) - fraction, VAPOR_FRACTIONS);
  if (vaporFraction === undefined) {
    const range = `${reached(0).toPrecision(4)} at the bubble point to ${reached(1).toPrecision(4)} at the dew point`;
    throw new ThermoError(
      "no-solution",
      `No flash gives a ${phase} mole fraction of ${fraction}: it runs from ${range}.`,
    );
  }
  return flashAt(vaporFraction);
}
