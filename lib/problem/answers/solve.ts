import { roundToDigits } from "../../units/index.ts";
import { variantOf, type Instance, type Variant } from "../draw/instance.ts";
import type { Part, PartOf } from "../template/parts.ts";
import type { PartId } from "../template/template.ts";
import { entriesOf } from "./entries.ts";
import { writeFormula } from "./write-formula.ts";

const CELL_DIGITS = 8;

/** A number in `unit`; for the other kinds of part, a text that `grade` reads as the right answer. */
export interface Key {
  value: number | string;
  unit: string;
}

export function solve(instance: Instance): Record<PartId, Key> {
  const variant = variantOf(instance);
  return Object.fromEntries(variant.template.parts.map((part) => [part.id, keyOf(part, variant)]));
}

export function keyOf(part: Part, variant: Variant): Key {
  if (part.kind === "table") return tableKeyOf(part, variant);
  const unit = part.kind === "choice" ? "1" : (part.target.type.unit ?? "1");
  // The page prints an expression's unit beside the box; it is no part of the text.
  if (part.kind === "expression") return { value: writeFormula(part.target.node, variant), unit };
  const outcome = entriesOf(part, variant)[0].outcomeIn(variant.key);
  return { value: typeof outcome === "string" ? outcome : outcome[0], unit };
}

/** Where the columns' units differ, or must be typed, each cell carries its own. */
function tableKeyOf(part: PartOf<"table">, variant: Variant): Key {
  const units = part.targets.map(({ type }) => type.unit ?? "1");
  const isShared = !part.unitRequired && units.every((unit) => unit === units[0]);
  const cells = entriesOf(part, variant).map((entry, i) => {
    const value = roundToDigits(entry.outcomeIn(variant.key)[0] as number, CELL_DIGITS);
    const unit = units[i % units.length];
    return isShared || unit === "1" ? String(value) : `${value} ${unit}`;
  });
  return { value: cells.join("; "), unit: isShared ? units[0] : "1" };
}

/** A key as a student would type it. */
export function keyAsTyped({ value, unit }: Key): string {
  return typeof value === "string" || unit === "1" ? String(value) : `${value} ${unit}`;
}
