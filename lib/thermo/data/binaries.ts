import type { ActivityModel } from "../activity/model.ts";
import { ThermoError } from "../errors.ts";
import { MAX_COMPONENTS, requireFinite } from "../validate.ts";
import activityRecords from "./activity-parameters.json" with { type: "json" };
import { findComponent } from "./components.ts";
import kijRecords from "./peng-robinson-kij.json" with { type: "json" };

export type FittedModelType = "nrtl" | "wilson" | "uniquac";

const MODEL_NAMES = { nrtl: "NRTL", wilson: "Wilson", uniquac: "UNIQUAC" };
const MODEL_TYPES = ["nrtl", "wilson", "uniquac"] as const;

/** The pairs with built-in activity parameters, all fitted to vapor–liquid data near 1 atm, with any cautions. */
export const ACTIVITY_PAIRS: readonly {
  components: readonly string[];
  models: readonly FittedModelType[];
  notes: readonly string[];
}[] = activityRecords.map((record) => ({
  components: record.components,
  models: MODEL_TYPES.filter((type) => record[type]),
  notes: record.notes,
}));

/** The pairs with a built-in Peng–Robinson kij, and the temperatures in K of the data it was fitted to. */
export const PENG_ROBINSON_PAIRS: readonly {
  components: readonly string[];
  kij: number;
  fitTRange: readonly number[] | null;
}[] = kijRecords;

function distinctIds(queries: readonly string[]): string[] {
  if (queries.length < 2 || queries.length > MAX_COMPONENTS) {
    throw new ThermoError("invalid-input", `Binary parameters need from 2 to ${MAX_COMPONENTS} components.`);
  }
  const ids = queries.map((query) => findComponent(query).id);
  const repeated = ids.find((id, i) => ids.indexOf(id) < i);
  if (repeated) throw new ThermoError("invalid-input", `The list of components has ${repeated} twice.`);
  return ids;
}

function recordOfPair<T extends { components: readonly string[] }>(
  records: readonly T[],
  first: string,
  second: string,
): T | undefined {
  return records.find(({ components }) => components.includes(first) && components.includes(second));
}

/** A square matrix over the components with a zero diagonal. */
function pairMatrix(ids: readonly string[], entry: (first: string, second: string) => number): number[][] {
  return ids.map((first) => ids.map((second) => (first === second ? 0 : entry(first, second))));
}

/** A pair's stored set, and whether `first` is its component 1 (side 0) or 2 (side 1). */
function fittedSet<Type extends FittedModelType>(
  type: Type,
  first: string,
  second: string,
): { set: NonNullable<(typeof activityRecords)[number][Type]>; side: number } {
  const record = recordOfPair(activityRecords, first, second);
  const set = record?.[type];
  if (!record || !set) {
    throw new ThermoError(
      "unknown-component",
      `There are no built-in ${MODEL_NAMES[type]} parameters for ${first} with ${second}.`,
    );
  }
  return { set, side: record.components.indexOf(first) };
}

/** The built-in parameters of a mixture, in the order of `components`. Every pair must have a set. */
export function builtInActivityModel(type: FittedModelType, components: readonly string[]): ActivityModel {
  if (!MODEL_TYPES.includes(type)) {
    throw new ThermoError("invalid-input", `The model must be one of ${MODEL_TYPES.join(", ")}, not ${String(type)}.`);
  }
  const ids = distinctIds(components);
  const b = pairMatrix(ids, (first, second) => {
    const { set, side } = fittedSet(type, first, second);
    return [set.b12, set.b21][side];
  });
  if (type === "nrtl")
    return { type, b, alpha: pairMatrix(ids, (first, second) => fittedSet(type, first, second).set.alpha) };
  if (type === "wilson") {
    const a = pairMatrix(ids, (first, second) => {
      const { set, side } = fittedSet(type, first, second);
      return [set.a12, set.a21][side];
    });
    return { type, a, b };
  }
  const sets = ids.map((id, i) => fittedSet(type, id, ids[i === 0 ? 1 : 0]));
  return { type, b, r: sets.map(({ set, side }) => set.r[side]), q: sets.map(({ set, side }) => set.q[side]) };
}

/** The Peng–Robinson kij matrix of a mixture. A pair that has no built-in value takes `missing`, or else is refused. */
export function builtInKij(components: readonly string[], missing?: number): number[][] {
  if (missing !== undefined) requireFinite(missing, "The stand-in for a missing kij");
  return pairMatrix(distinctIds(components), (first, second) => {
    const kij = recordOfPair(kijRecords, first, second)?.kij ?? missing;
    if (kij === undefined) {
      throw new ThermoError("unknown-component", `There is no built-in Peng–Robinson kij for ${first} with ${second}.`);
    }
    return kij;
  });
}
