import type { Variant } from "../draw/instance.ts";
import { EvaluationError } from "../expression/errors.ts";
import { itemsOf, requireSameLength } from "../expression/runtime.ts";
import type { Value } from "../expression/types.ts";
import type { Evaluation } from "../graph/evaluation.ts";
import type { GraphNode } from "../graph/graph.ts";
import { inShownUnit } from "../graph/shown-units.ts";
import type { Part, PartOf, Target, Tolerance } from "../template/parts.ts";
import { chosenIds, joinChoices } from "./choices.ts";
import { samplePoints, valuesAt } from "./sample-points.ts";

export const MAX_TABLE_CELLS = 24;

// Near a zero of a function, the tolerance is taken of this share of its largest value instead.
const FUNCTION_FLOOR = 0.1;
// Limits are inclusive, also when floating point puts the answer a hair outside.
const HAIR = 1e-12;

/** What an answer comes to: the chosen options, one number, or a function's values. Numbers are in the asked unit. */
export type Outcome = string | readonly number[];

/** A piece of a part that is right or wrong by itself: the whole answer, or one cell of a table. */
export interface Entry {
  node: GraphNode;
  /** Absent for a choice. */
  target?: Target;
  outcomeIn(evaluation: Evaluation): Outcome;
}

/** A table's come row by row. */
export function entriesOf(part: Part, variant: Variant): Entry[] {
  const [node] = part.nodes;
  switch (part.kind) {
    case "number":
      return [cellEntry(part.target, 0)];
    case "table":
      return Array.from({ length: rowCountOf(part, variant) }, (_, row) =>
        part.targets.map((target) => cellEntry(target, row)),
      ).flat();
    case "choice":
      return [{ node, outcomeIn: (evaluation) => joinChoices(chosenIds(part, evaluation.get(node))) }];
    case "expression": {
      const points = samplePoints(node, variant);
      const { target } = part;
      const outcomeIn = (evaluation: Evaluation): Outcome => {
        const values = valuesAt(points, target.type, evaluation, () => evaluation.get(node));
        if (values.every(Number.isFinite)) return values;
        throw new EvaluationError(`step ${node.name} is not finite over the whole range of its variables`);
      };
      return [{ node, target, outcomeIn }];
    }
  }
}

export function rowCountOf(part: PartOf<"table">, { key }: Variant): number {
  const [first, ...others] = part.nodes.map((node) => asColumn(key.get(node)));
  for (const column of others) requireSameLength(first, column);
  if (first.length * part.nodes.length <= MAX_TABLE_CELLS) return first.length;
  throw new EvaluationError(`part ${part.id} has more than ${MAX_TABLE_CELLS} cells`);
}

export function asColumn(value: Value): readonly number[] {
  return itemsOf(value) as readonly number[];
}

function cellEntry(target: Target, row: number): Entry {
  const { node, type } = target;
  return { node, target, outcomeIn: (evaluation) => [inShownUnit(asColumn(evaluation.get(node))[row] ?? NaN, type)] };
}

export function agrees(answer: Outcome, expected: Outcome, tolerance: Tolerance | undefined): boolean {
  if (typeof answer === "string" || typeof expected === "string" || !tolerance) return answer === expected;
  return missOf(answer, expected, tolerance) <= 1;
}

/** How far off an answer is at its worst, in tolerances: up to 1 passes. */
export function missOf(answer: readonly number[], expected: readonly number[], tolerance: Tolerance): number {
  const floor = FUNCTION_FLOOR * Math.max(...expected.map(Math.abs));
  const misses = expected.map((value, i) => {
    const size = Math.max(Math.abs(value), floor);
    return answer[i] === value ? 0 : Math.abs(answer[i] - value) / limitAround(size, tolerance);
  });
  const worst = Math.max(...misses);
  return Number.isNaN(worst) ? Infinity : worst;
}

export function limitAround(size: number, { relative, absolute }: Tolerance): number {
  return Math.max(relative * size, absolute) * (1 + HAIR) + HAIR * size;
}
