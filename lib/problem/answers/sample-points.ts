import type { Variant } from "../draw/instance.ts";
import { seededChooser } from "../draw/random.ts";
import type { Runtime } from "../expression/runtime.ts";
import type { NumberType, Value } from "../expression/types.ts";
import type { GraphNode } from "../graph/graph.ts";
import { inShownUnit } from "../graph/shown-units.ts";

const POINT_COUNT = 12;
const PLACES_IN_A_SLICE = 1000;

/** A value for each variable, in SI. */
export type SamplePoint = readonly (readonly [name: string, value: number])[];

/** Seeded points that cover the domain of a step's variables: one in each slice of each range, and never at an end. */
export function samplePoints(node: GraphNode, { template, seed, key }: Variant): SamplePoint[] {
  const below = seededChooser(seed);
  const columns = [...template.domains]
    .filter(([name]) => node.free.includes(name))
    .map(([name, domain]) => {
      const [from, to] = [domain.from(key), domain.to(key)];
      const slices = Array.from({ length: POINT_COUNT }, (_, slice) => slice);
      return Array.from({ length: POINT_COUNT }, () => {
        const [slice] = slices.splice(below(slices.length), 1);
        const share = (slice + 0.1 + (0.8 * below(PLACES_IN_A_SLICE)) / PLACES_IN_A_SLICE) / POINT_COUNT;
        return [name, from + share * (to - from)] as const;
      });
    });
  return Array.from({ length: POINT_COUNT }, (_, i) => columns.map((column) => column[i]));
}

/** What `compute` gives at each point, in the unit of `type`. */
export function valuesAt(
  points: readonly SamplePoint[],
  type: NumberType,
  runtime: Runtime,
  compute: () => Value,
): number[] {
  return points.map((point) => {
    for (const [name, value] of point) runtime.variables.set(name, value);
    return inShownUnit(compute() as number, type);
  });
}
