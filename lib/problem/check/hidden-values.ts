import type { Variant } from "../draw/instance.ts";
import type { Formula } from "../expression/compile.ts";
import type { GraphNode } from "../graph/graph.ts";
import type { CompiledTemplate } from "../template/compile-template.ts";
import type { Part } from "../template/parts.ts";
import { formulasInTable } from "../template/tables.ts";
import { formulasInText, type TemplateText } from "../template/text.ts";
import { factsIn, factsNeededBy, type Fact } from "./facts.ts";
import { findingAt, type Finding } from "./report.ts";

export function hiddenValueFindings(variant: Variant): Finding[] {
  const { template } = variant;
  const shown = new Set(shownFormulas(template).flatMap((formula) => factsIn(formula.expression, formula, template)));
  const reported = new Set<Fact>();
  return template.parts.flatMap((part) => {
    const hidden = [...new Set(part.nodes.flatMap((node) => hiddenBehind(node, shown, template)))].filter(
      (fact) => !reported.has(fact),
    );
    for (const fact of hidden) reported.add(fact);
    return hidden.map((fact) =>
      findingAt(variant, {
        kind: "hidden-value",
        severity: "error",
        message: `Part ${part.id} needs ${fact}, which the statement never shows`,
        advice: `Print it with {{${fact}}} or in a table; if students are meant to know or infer it, mark the given as implied.`,
      }),
    );
  });
}

function shownFormulas({ statement, parts, tables, figures }: CompiledTemplate): Formula[] {
  const textsOf = (part: Part): TemplateText[] => [
    part.ask,
    ...(part.kind === "choice" ? part.options.map(({ label }) => label) : []),
    ...(part.kind === "table" && Array.isArray(part.rows) ? part.rows : []),
  ];
  const texts = [statement, ...parts.flatMap(textsOf)];
  const placed = [
    ...texts.flat().flatMap((segment) => (segment.kind === "exhibit" ? segment.name : [])),
    ...parts.flatMap((part) => (part.kind === "table" && part.placement ? part.placement.figure.name : [])),
  ];
  return [
    ...texts.flatMap(formulasInText),
    ...placed.flatMap((name) => tables.get(name) ?? []).flatMap(formulasInTable),
    ...placed.flatMap((name) => figures.get(name)?.shown ?? []),
  ];
}

/** A derived given that is not shown can still be worked out, if all that it needs is. */
function hiddenBehind(answer: GraphNode, shown: ReadonlySet<Fact>, template: CompiledTemplate): Fact[] {
  const needsOf = (node: GraphNode): Fact[] => factsNeededBy(node, template);
  const known = new Map<Fact, boolean>();
  const isKnown = (fact: Fact): boolean => {
    if (!known.has(fact)) {
      const given = template.nodeNamed.get(fact.split(".")[0]);
      const isDerivable = given?.formula !== undefined && needsOf(given).length > 0 && needsOf(given).every(isKnown);
      known.set(fact, isShown(fact, shown) || isImplied(fact, template) || isDerivable);
    }
    return known.get(fact) === true;
  };
  return [answer, ...answer.ancestors]
    .filter(({ role }) => role !== "given")
    .flatMap(needsOf)
    .filter((fact) => !isKnown(fact));
}

/**
 * Printing `liquid.antoine` shows `liquid.antoine.A`, but printing `liquid` shows only its name.
 * A figure can show a whole record.
 */
function isShown(fact: Fact, shown: ReadonlySet<Fact>): boolean {
  return (
    shown.has(fact) ||
    shown.has(fact.split(".")[0]) ||
    shown.has(fact.replace(/(\.(?:antoine|cpIdealGas\w*))\.\w+$/, "$1"))
  );
}

function isImplied(fact: Fact, { spec }: CompiledTemplate): boolean {
  const [name, ...fields] = fact.split(".");
  const { implied = false } = spec.given[name];
  return Array.isArray(implied) ? fields.some((field) => implied.includes(field)) : implied;
}
