import { readExpression, type AskedExpression, type ReadingOptions } from "../../units/index.ts";
import type { Variant } from "../draw/instance.ts";
import type { Run } from "../expression/runtime.ts";
import type { NumberType } from "../expression/types.ts";
import { readPlacement } from "../figure/read-placement.ts";
import { fromShownUnit, inShownUnit } from "../graph/shown-units.ts";
import type { Part, PartOf } from "../template/parts.ts";
import { rowCountOf } from "./entries.ts";
import { readCells, splitCells } from "./read-cells.ts";
import { readChoice } from "./read-choice.ts";
import { unreadable, type Reading } from "./response.ts";
import { samplePoints, valuesAt } from "./sample-points.ts";

export function readResponse(part: Part, text: string, variant: Variant, options: ReadingOptions): Reading {
  switch (part.kind) {
    case "number":
      return readCells([text], [part.target], part.unitRequired, variant, options);
    case "table": {
      const cells = splitCells(text, rowCountOf(part, variant) * part.targets.length);
      if (!Array.isArray(cells)) return cells;
      if (part.placement) return readPlacement(cells, part, part.placement, variant, options);
      return readCells(cells, part.targets, part.unitRequired, variant, options);
    }
    case "choice":
      return readChoice(part, text, variant);
    case "expression":
      return readFormula(part, text, variant, options);
  }
}

export function askedExpressionOf({ symbols }: PartOf<"expression">): AskedExpression {
  return { symbols: symbols.map(({ name, symbol }) => ({ name, tex: symbol })) };
}

/** Each symbol, and the result, is a number in the unit that it is shown in. */
function readFormula(part: PartOf<"expression">, text: string, variant: Variant, options: ReadingOptions): Reading {
  const reading = readExpression(text, askedExpressionOf(part), options);
  if (reading.status !== "read") return reading;
  const { node, type } = part.target;
  const run: Run = (runtime) => {
    const values = part.symbols.map((symbol) => [
      symbol.name,
      inShownUnit(runtime.valueAt(symbol.slot) as number, symbol.type as NumberType),
    ]);
    return fromShownUnit(reading.evaluate(Object.fromEntries(values)), type);
  };
  const values = valuesAt(samplePoints(node, variant), type, variant.key, () => run(variant.key));
  if (!values.some(Number.isFinite)) return unreadable("This expression has no finite value anywhere in the range.");
  return { status: "read", reading: reading.text, outcomes: [values], claims: new Map([[node, run]]) };
}
