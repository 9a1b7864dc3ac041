import { restoreInstance, solve, type Instance, type Template } from "../../problem/index.ts";
import { presentProblem } from "../../problem/present/index.ts";
import type { AnswerInput } from "../../problem/present/views.ts";

/**
 * A student's instance under another version, with the same givens. Throws an Error that says why, if the version
 * cannot be worked from those givens or would give the stored answers another meaning.
 */
export function carryOver(old: Instance, template: Template): Instance {
  const [oldIds, newIds] = [old.template, template].map(({ parts }) => parts.map(({ id }) => id).join(", "));
  if (oldIds !== newIds) {
    throw new Error(
      `Students have the parts ${oldIds}, and this version has ${newIds}. Keep the same parts, in order.`,
    );
  }
  const instance = restoreInstance(template, old.seed, old.givens);
  solve(instance);
  const oldParts = presentProblem(old).parts;
  for (const [position, { id, input }] of presentProblem(instance).parts.entries()) {
    const change = changeOfMeaning(oldParts[position].input, input);
    if (change) throw new Error(`Part (${id}) ${change}, so stored answers would no longer mean what students meant.`);
  }
  return instance;
}

function changeOfMeaning(old: AnswerInput, input: AnswerInput): string | null {
  if (old.kind !== input.kind) return "takes another kind of answer";
  if (old.kind === "choice" && input.kind === "choice") {
    const isKept = old.options.every(({ id, labelHtml }) => {
      const same = input.options.find((option) => option.labelHtml === labelHtml);
      return same ? same.id === id : input.options.some((option) => option.id === id);
    });
    return isKept && old.options.length === input.options.length ? null : "has other options, or another order of them";
  }
  if (old.kind === "table" && input.kind === "table" && old.rowLabelsHtml.length !== input.rowLabelsHtml.length) {
    return "has another number of rows";
  }
  return unitsOf(old).join() === unitsOf(input).join() ? null : "is asked in other units";
}

/** A bare number is read in the unit that was asked for. */
function unitsOf(input: AnswerInput): (string | undefined)[] {
  switch (input.kind) {
    case "choice":
      return [];
    case "table":
      return input.columns.map(({ unitHtml }) => unitHtml);
    case "figure":
      return input.coordinates.map(({ asked }) => asked.unit);
    default:
      return [input.unitHtml];
  }
}
