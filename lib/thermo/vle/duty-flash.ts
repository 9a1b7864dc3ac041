import { ThermoError } from "../errors.ts";
import { findRoot } from "../numerics/index.ts";
import { requireFinite } from "../validate.ts";
import { flashAtVaporFraction } from "./bubble-dew.ts";
import type { EnthalpyModel } from "./enthalpy.ts";
import { flash, type FlashConditions } from "./flash.ts";
import type { KValueModel } from "./k-value-model.ts";
import { flashResult, type FlashResult } from "./rachford-rice.ts";

const BRACKET_FACTOR = 1.05;
const MAX_BRACKET_STEPS = 40;
/** J/mol */
const CLOSED_BALANCE = 1e-4;

/** Enthalpy per mole of a feed, in whatever phases it forms at T and P. */
export function streamEnthalpy(model: KValueModel, enthalpy: EnthalpyModel, stream: FlashConditions): number {
  return enthalpyOf(enthalpy, flash(model, stream), stream);
}

function enthalpyOf(enthalpy: EnthalpyModel, result: FlashResult, { T, P }: { T: number; P: number }): number {
  const { vaporFraction, x, y } = result;
  const liquid = x ? enthalpy("liquid", { T, P, x }) : 0;
  const vapor = y ? enthalpy("vapor", { T, P, x: y }) : 0;
  return (1 - vaporFraction) * liquid + vaporFraction * vapor;
}

/** The outlet of a drum at P in Pa that takes in `duty` J for each mole of feed. With no duty it is adiabatic. */
export function flashWithDuty(
  model: KValueModel,
  enthalpy: EnthalpyModel,
  { feed, P, duty = 0 }: { feed: FlashConditions; P: number; duty?: number },
): FlashResult & { T: number } {
  requireFinite(duty, "The heat duty");
  const { z } = feed;
  const target = streamEnthalpy(model, enthalpy, feed) + duty;
  const excess = (T: number): number => streamEnthalpy(model, enthalpy, { z, T, P }) - target;
  const T = findRoot(excess, ...bracket(excess, feed.T));
  if (Math.abs(excess(T)) < CLOSED_BALANCE) return { ...flash(model, { z, T, P }), T };

  // A pure fluid or an azeotrope boils at one temperature, where the enthalpy jumps: only the vapor fraction is free.
  const boiling = (vaporFraction: number): FlashResult & { T: number } => {
    const equilibrium = flashAtVaporFraction(model, { z, P, vaporFraction });
    return { ...flashResult(z, equilibrium), T: equilibrium.T };
  };
  const boilingExcess = (vaporFraction: number): number => {
    const result = boiling(vaporFraction);
    return enthalpyOf(enthalpy, result, { T: result.T, P }) - target;
  };
  const vaporFraction = findRoot(boilingExcess, 0, 1);
  if (Math.abs(boilingExcess(vaporFraction)) < CLOSED_BALANCE) return boiling(vaporFraction);
  throw new ThermoError("not-converged", "No state of one liquid and one vapor closes the energy balance.");
}

function bracket(excess: (T: number) => number, start: number): [number, number] {
  const isTooHot = excess(start) > 0;
  let T = start;
  for (let step = 0; step < MAX_BRACKET_STEPS; step++) {
    const next = isTooHot ? T / BRACKET_FACTOR : T * BRACKET_FACTOR;
    if (excess(next) > 0 !== isTooHot) return [T, next];
    T = next;
  }
  throw new ThermoError(
    "no-solution",
    `No temperature from ${start} K to ${Math.round(T)} K closes the energy balance.`,
  );
}
