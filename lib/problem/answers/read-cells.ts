import { MAX_ANSWER_LENGTH, readQuantity, type AskedQuantity, type ReadingOptions } from "../../units/index.ts";
import type { Variant } from "../draw/instance.ts";
import type { Run } from "../expression/runtime.ts";
import type { GraphNode } from "../graph/graph.ts";
import { fromShownUnit } from "../graph/shown-units.ts";
import type { Target } from "../template/parts.ts";
import { asColumn } from "./entries.ts";
import { unreadable, type Reading } from "./response.ts";

export function askedQuantityOf({ type }: Pick<Target, "type">, unitRequired: boolean): AskedQuantity {
  return { unit: type.unit ?? "1", difference: type.difference, unitRequired };
}

/** Cells are set apart by semicolons or line ends, or, where there are none, by a comma and a space. */
export function splitCells(text: string, count: number): string[] | Reading {
  if (text.length > count * (MAX_ANSWER_LENGTH + 2))
    return unreadable(`Each value may be at most ${MAX_ANSWER_LENGTH} characters long.`);
  if (!/[^\s;]/.test(text)) return { status: "blank" };
  const listed = /^\s*(?:\[([^[\]]*)\]|\(([^()]*)\))\s*$/.exec(text);
  const inner = (listed?.[1] ?? listed?.[2] ?? text).trim();
  // "\;" is a space in LaTeX.
  const cells = inner.split(/[;\n]/.test(inner) ? /(?<!\\);\s*?\n?|\n/ : /,\s+/);
  if (cells.length === count) return cells;
  return unreadable(`This needs ${count} values with semicolons between them, but it has ${cells.length}.`);
}

/** `cells` are row by row, with a column for each target. */
export function readCells(
  cells: readonly string[],
  targets: readonly Target[],
  unitRequired: boolean,
  { key }: Variant,
  options: ReadingOptions,
): Reading {
  const values: (number | null)[] = [];
  const readings: string[] = [];
  for (const [i, cell] of cells.entries()) {
    const reading = readQuantity(cell, askedQuantityOf(targets[i % targets.length], unitRequired), options);
    if (reading.status === "unreadable")
      return unreadable(cells.length > 1 ? `Value ${i + 1}: ${reading.message}` : reading.message);
    values.push(reading.status === "read" ? reading.value : null);
    readings.push(reading.status === "read" ? reading.text : "(empty)");
  }
  if (values.every((value) => value === null)) return { status: "blank" };

  const claimOf = ({ node, type }: Target, column: number): [GraphNode, Run] => {
    const run: Run = () => {
      // An empty cell claims nothing, so the right value stands in for it.
      const claimed = asColumn(key.get(node)).map((right, row) => {
        const typed = values[row * targets.length + column];
        return typed === null ? right : fromShownUnit(typed, type);
      });
      return node.type.kind === "list" ? claimed : claimed[0];
    };
    return [node, run];
  };
  const outcomes = values.map((value) => (value === null ? null : [value]));
  return { status: "read", reading: readings.join("; "), outcomes, claims: new Map(targets.map(claimOf)) };
}
