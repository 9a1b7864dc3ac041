import { EvaluationError } from "../expression/errors.ts";
import { isList, requireSameLength } from "../expression/runtime.ts";
import type { Value } from "../expression/types.ts";
import { NO_OPTION } from "../template/choices.ts";
import type { PartOf } from "../template/parts.ts";

/** The options that a step's value picks, in their listed order. */
export function chosenIds({ id: partId, options }: PartOf<"choice">, value: Value): string[] {
  const ids = options.map(({ id }) => id);
  if (isList(value)) {
    requireSameLength(value, ids);
    return ids.filter((_, i) => value[i]);
  }
  const position =
    typeof value === "boolean" ? (value ? 0 : 1) : typeof value === "number" ? value - 1 : ids.indexOf(value as string);
  if (position in ids) return [ids[position]];
  throw new EvaluationError(`part ${partId} has no option ${String(value)}`);
}

/** The value that the step would have if these options were the right ones. */
export function valueOfChoice({ options, nodes: [{ type }] }: PartOf<"choice">, ids: readonly string[]): Value {
  if (type.kind === "list") return options.map(({ id }) => ids.includes(id));
  const position = options.findIndex(({ id }) => id === ids[0]);
  return type.kind === "boolean" ? position === 0 : type.kind === "number" ? position + 1 : ids[0];
}

export function joinChoices(ids: readonly string[]): string {
  return ids.join("; ") || NO_OPTION;
}
