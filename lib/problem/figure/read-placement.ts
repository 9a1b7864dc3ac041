import type { ReadingOptions } from "../../units/index.ts";
import { entriesOf, type Outcome } from "../answers/entries.ts";
import { readCells } from "../answers/read-cells.ts";
import { unreadable, type Reading, type Response } from "../answers/response.ts";
import type { Variant } from "../draw/instance.ts";
import type { PartOf } from "../template/parts.ts";
import type { Placement } from "./placement.ts";

const INCOMPLETE = {
  point: "The point needs all of its coordinates.",
  tieLine: "Place both ends of the tie line.",
};

/** A tie line is read both ways round. The reading stays as typed, so that it does not tell which end is which. */
export function readPlacement(
  cells: string[],
  part: PartOf<"table">,
  { shape, handles }: Placement,
  variant: Variant,
  options: ReadingOptions,
): Reading {
  const read = (ordered: string[]): Reading => readCells(ordered, part.targets, false, variant, options);
  const asTyped = read(cells);
  if (asTyped.status !== "read") return asTyped;
  if (asTyped.outcomes.includes(null)) return unreadable(INCOMPLETE[shape]);
  if (shape === "point") return asTyped;

  const [one, other] = handles;
  const turned = read(cells.map((_, cell) => cells[other[one.indexOf(cell)] ?? one[other.indexOf(cell)]]));
  const reversed = { ...(turned as Response), reading: asTyped.reading };
  const key = entriesOf(part, variant).map((entry) => entry.outcomeIn(variant.key));
  const [typedRun, keyRun] = [asTyped.outcomes, key].map((outcomes) => runOf(outcomes, handles));
  const pointsAsKey = typedRun.reduce((total, run, i) => total + run * keyRun[i], 0) >= 0;
  return pointsAsKey ? { ...asTyped, reversed } : { ...reversed, reversed: asTyped };
}

/** From one end to the other, along each axis. */
function runOf(outcomes: readonly (Outcome | null)[], [one, other]: number[][]): number[] {
  const valueIn = (cell: number): number => outcomes[cell]?.[0] as number;
  return one.map((cell, i) => valueIn(other[i]) - valueIn(cell));
}
