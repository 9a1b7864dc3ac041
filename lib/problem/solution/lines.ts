import { isList } from "../expression/runtime.ts";
import { leafOf } from "../expression/type-rules.ts";
import type { Value } from "../expression/types.ts";
import { isFunctionOfVariable } from "../graph/graph.ts";
import { typeToPrint, valueToTex } from "../present/print-value.ts";
import type { Step } from "../template/compile-template.ts";
import { indexedSymbol } from "../template/symbols.ts";
import type { FormulaPrinter, Item } from "./formula-printer.ts";
import type { Trials } from "./trials.ts";

const MOST_ITEMS_WORKED = 6;

/** A piece of a step's working. All strings are TeX. */
export type WorkingLine =
  | { kind: "equalities"; subject: string; sides: string[] }
  | { kind: "remark"; words: string; tex: string }
  | { kind: "trials"; trials: Trials };

/** A step's formula, printed both ways. */
export interface StepPrinters {
  step: Step;
  symbols: FormulaPrinter;
  values: FormulaPrinter;
}

/** The formula once, then each item; of a long list, the first item and then all results. */
export function itemByItem(
  printers: StepPrinters,
  list: readonly Value[],
  formula: string[],
  substitutionFor: (item: number) => string[],
): WorkingLine[] {
  const worked = list.length > MOST_ITEMS_WORKED ? [0] : [...list.keys()];
  return [
    ...equalities(printers, "i", formula),
    ...worked.flatMap((item) => equalities(printers, item, substitutionFor(item))),
    ...(worked.length < list.length ? equalities(printers, undefined, []) : []),
  ];
}

/** The step's symbol, `sides`, and its result, with nothing said twice. */
export function equalities(
  { step: { node }, values }: StepPrinters,
  item: Item,
  sides: readonly string[],
): WorkingLine[] {
  const subject = item === undefined ? node.symbol : indexedSymbol(node.symbol, item === "i" ? item : String(item + 1));
  const hasResult = item !== "i" && !isFunctionOfVariable(node) && leafOf(node.type).kind === "number";
  const whole = hasResult ? values.variant.key.get(node) : null;
  const value = whole !== null && isList(whole) && typeof item === "number" ? whole[item] : whole;
  const result = value === null ? [] : [valueToTex(value, typeToPrint(value, node.type))];
  const distinct = [...new Set([subject, ...sides, ...result])].slice(1);
  return distinct.length > 0 ? [{ kind: "equalities", subject, sides: distinct }] : [];
}
