import { ThermoError } from "../errors.ts";
import type { Vector } from "../numerics/index.ts";
import { requireComposition, requireFraction, requirePositive } from "../validate.ts";
import { isNonIdeal, type KValueModel } from "./k-value-model.ts";
import { requireState } from "./k-values.ts";
import { splitAt } from "./rachford-rice.ts";
import { raoultState, type Specification } from "./saturation-equations.ts";
import { searchSaturation } from "./saturation-search.ts";

/** A liquid x and a vapor y in equilibrium at T in K and P in Pa. K is given even for an absent component. */
export interface Equilibrium {
  T: number;
  P: number;
  vaporFraction: number;
  x: number[];
  y: number[];
  K: number[];
}

/** Either T in K or P in Pa. */
export type GivenTOrP = { T: number; P?: undefined } | { P: number; T?: undefined };

/** The pressure at which a liquid at T starts to boil, and its first bubble. */
export function bubblePressure(model: KValueModel, { x, T }: { x: Vector; T: number }): Equilibrium {
  return saturate(model, { z: x, V: 0, given: "T", value: T }, "x");
}

/**
 * The temperature at which a liquid heated at P starts to boil, and its first bubble. A liquid that holds much of a
 * light gas may give it off only on cooling, and then that temperature is given.
 */
export function bubbleTemperature(model: KValueModel, { x, P }: { x: Vector; P: number }): Equilibrium {
  return saturate(model, { z: x, V: 0, given: "P", value: P }, "x");
}

/** The pressure at which a vapor compressed at T starts to condense: the lower one, where there are two. */
export function dewPressure(model: KValueModel, { y, T }: { y: Vector; T: number }): Equilibrium {
  return saturate(model, { z: y, V: 1, given: "T", value: T }, "y");
}

/** The temperature at which a vapor cooled at P starts to condense: the higher one, where there are two. */
export function dewTemperature(model: KValueModel, { y, P }: { y: Vector; P: number }): Equilibrium {
  return saturate(model, { z: y, V: 1, given: "P", value: P }, "y");
}

/** The P at a given T, or the T at a given P, at which the given fraction of a feed is vapor. An activity model's liquid must not split. */
export function flashAtVaporFraction(
  model: KValueModel,
  { z, vaporFraction, T, P }: { z: Vector; vaporFraction: number } & GivenTOrP,
): Equilibrium {
  requireFraction(vaporFraction, "The vapor fraction");
  if ((T === undefined) === (P === undefined)) throw new ThermoError("invalid-input", "Give either T or P.");
  return saturate(model, { z, V: vaporFraction, given: T === undefined ? "P" : "T", value: T ?? P }, "z");
}

function saturate(model: KValueModel, specification: Specification, feedName: string): Equilibrium {
  const { z, V, given, value } = specification;
  requireComposition(z, feedName, model.antoine.length);
  requirePositive(value, given);
  const state = isNonIdeal(model) ? searchSaturation(model, specification) : raoultState(model.antoine, specification);
  if (!state) throw noSaturation(model, specification);
  const { T, P, K } = state;
  requireState(model, T, P);
  const { x, y } = splitAt(z, K, V);
  return { T, P, vaporFraction: V, x, y, K };
}

function noSaturation(model: KValueModel, { V, given, value }: Specification): ThermoError {
  const sought = V === 0 ? "bubble point" : V === 1 ? "dew point" : `state with a vapor fraction of ${V}`;
  const cause = model.mixture
    ? "the mixture is at or beyond the end of its phase envelope"
    : "the model cannot reach it";
  return new ThermoError("no-solution", `There is no ${sought} at ${value} ${given === "T" ? "K" : "Pa"}: ${cause}.`);
}
