import { isList } from "../expression/runtime.ts";
import type { Type, Value } from "../expression/types.ts";
import { Evaluation } from "../graph/evaluation.ts";
import type { CompiledTemplate } from "../template/compile-template.ts";
import { compiledOf, type Template } from "../template/template.ts";

/** One student's version of a problem. It holds no key: that is recomputed from the givens. */
export interface Instance {
  readonly template: Template;
  readonly seed: number;
  /** Plain JSON in SI, with each component's data in full. */
  readonly givens: Readonly<Record<string, Value>>;
}

/** An instance with its graph ready to be evaluated. */
export interface Variant {
  template: CompiledTemplate;
  seed: number;
  key: Evaluation;
}

export function variantOf({ template: source, seed, givens }: Instance): Variant {
  const template = compiledOf(source);
  const bySlot: Value[] = [];
  for (const { name, slot } of template.givens) bySlot[slot] = givens[name];
  return { template, seed, key: Evaluation.of(template.nodes, bySlot) };
}

/** An instance from stored givens, which a corrected template may be given too. Throws if they do not fit it. */
export function restoreInstance(template: Template, seed: number, givens: unknown): Instance {
  for (const { name, type } of compiledOf(template).givens) {
    const value = isRecord(givens) && Object.hasOwn(givens, name) ? givens[name] : null;
    if (!isOfType(value, type))
      throw new Error(`The stored givens have no ${name} of the kind that "${template.title}" needs.`);
  }
  return { template, seed, givens: givens as Instance["givens"] };
}

function isRecord(value: unknown): value is Readonly<Record<string, Value>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isOfType(value: Value, type: Type): boolean {
  switch (type.kind) {
    case "number":
    case "boolean":
      return typeof value === type.kind;
    case "text":
      return typeof value === "string";
    case "list":
      return isList(value) && value.every((item) => isOfType(item, type.item));
    case "record":
      return isRecord(value) && Object.entries(type.fields).every(([name, field]) => isOfType(value[name], field));
    default:
      return isRecord(value);
  }
}
