import { agrees, entriesOf, type Entry } from "../answers/entries.ts";
import { leavesOf } from "../expression/runtime.ts";
import { isAbsoluteTemperature, numberLeafOf } from "../expression/type-rules.ts";
import { isNumericFailure, NodeError, unlessItFails } from "../graph/evaluation.ts";
import { isFunctionOfVariable } from "../graph/graph.ts";
import { isWithinBounds } from "../grade/possible-values.ts";
import type { Step } from "../template/compile-template.ts";
import { byHand, CAREFUL_DIGITS } from "./by-hand.ts";
import type { Variant } from "./instance.ts";

/** Why a draw is not served. Draws rejected for the same thing have the same `subject`. */
export interface Rejection {
  kind: "require" | "value" | "by-hand";
  subject: string;
  reason: string;
}

export function rejectionOf(variant: Variant): Rejection | undefined {
  try {
    return unmetRequirement(variant) ?? impossibleValue(variant) ?? unfairPart(variant);
  } catch (error) {
    if (!isNumericFailure(error)) throw error;
    return { kind: "value", subject: error instanceof NodeError ? error.node.name : "", reason: error.message };
  }
}

function unmetRequirement({ template, key }: Variant): Rejection | undefined {
  const unmet = template.requirements.find((requirement) => !requirement.run(key));
  return unmet && { kind: "require", subject: unmet.source, reason: `require: ${unmet.source} does not hold` };
}

/** Also throws if anything that is computed or printed has no value. */
function impossibleValue(variant: Variant): Rejection | undefined {
  const { template, key } = variant;
  for (const node of template.nodes) if (!isFunctionOfVariable(node)) key.get(node);
  for (const formula of template.printed) formula.run(key);
  for (const step of template.steps.values()) {
    if (!step.bounds || keepsItsBounds(step, variant)) continue;
    return { kind: "value", subject: step.node.name, reason: `step ${step.node.name} is outside its bounds` };
  }
  for (const node of template.parts.flatMap((part) => (part.kind === "expression" ? [] : part.nodes))) {
    const type = numberLeafOf(node.type);
    if (!type || !isAbsoluteTemperature(type) || leavesOf(key.get(node)).every((T) => (T as number) >= 0)) continue;
    const reason = `step ${node.name} is below absolute zero; if it is a difference, say difference: true`;
    return { kind: "value", subject: node.name, reason };
  }
  return undefined;
}

function keepsItsBounds(step: Step, { key }: Variant): boolean {
  return (
    isFunctionOfVariable(step.node) ||
    leavesOf(key.get(step.node)).every((value) => isWithinBounds(value as number, step))
  );
}

function unfairPart(variant: Variant): Rejection | undefined {
  const hand = byHand(variant.key, CAREFUL_DIGITS);
  const passesByHand = (entry: Entry): boolean => {
    const key = entry.outcomeIn(variant.key);
    const worked = unlessItFails(() => entry.outcomeIn(hand));
    return worked !== null && agrees(worked, key, entry.target?.tolerance);
  };
  const unfair = variant.template.parts.find((part) => !entriesOf(part, variant).every(passesByHand));
  if (!unfair) return undefined;
  const reason = `part ${unfair.id}: a careful hand solution (steps rounded to four figures) misses the tolerance`;
  return { kind: "by-hand", subject: unfair.id, reason };
}
