import type { DecimalMark } from "../../server/database.ts";
import type { ReadingOptions } from "../../units/index.ts";

const MARKS = { point: ".", comma: "," } as const;

/** A course's setting as the reader of answers takes it. */
export function readingMark(setting: DecimalMark | null): ReadingOptions["decimalMark"] {
  return setting ? MARKS[setting] : undefined;
}
