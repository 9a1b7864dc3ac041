import { parseUnit, unitToText } from "../../units/index.ts";
import { keyOf } from "../answers/solve.ts";
import { variantOf, type Instance, type Variant } from "../draw/instance.ts";
import { leafOf } from "../expression/type-rules.ts";
import { figureMarkdown, placementMarkdown, solutionFigures } from "../figure/present-figure.ts";
import { isFunctionOfVariable, type GraphNode } from "../graph/graph.ts";
import { stepsToShow } from "../solution/steps-to-show.ts";
import type { Trials } from "../solution/trials.ts";
import { workingOf } from "../solution/working.ts";
import type { Step } from "../template/compile-template.ts";
import type { Part, Target } from "../template/parts.ts";
import type { TemplateText } from "../template/text.ts";
import { exhibitMarkdown } from "./exhibits.ts";
import { fillText, textBlocks } from "./fill-text.ts";
import { typeToPrint, valueToText, withPlainSigns } from "./print-value.ts";
import { rowLabelsOf } from "./problem.ts";

/** An instance as Markdown, for a terminal. */
export function problemAsText(instance: Instance, { solution = false } = {}): string {
  const variant = variantOf(instance);
  const { spec, statement, parts } = variant.template;
  const blocks = [
    `# ${spec.title}`,
    asMarkdown(statement, variant),
    ...parts.map((part) => `(${part.id}) ${asMarkdown(part.ask, variant)}\n    ${describeInput(part, variant)}`),
    ...(solution ? solutionBlocks(variant) : []),
  ];
  return withPlainSigns(blocks.join("\n\n"));
}

/** "T = 40 °C", or null for what has no short printed form. */
export function describeNode(node: GraphNode, { key }: Variant): string | null {
  if (isFunctionOfVariable(node) || ["record", "activity-model"].includes(leafOf(node.type).kind)) return null;
  const value = key.get(node);
  return withPlainSigns(valueToText(value, typeToPrint(value, node.type)));
}

function asMarkdown(text: TemplateText, variant: Variant): string {
  return textBlocks(text, variant.key)
    .map((block) => (block.kind === "markdown" ? block.markdown : exhibitMarkdown(block.name, variant)))
    .join("\n\n");
}

function describeInput(part: Part, variant: Variant): string {
  const points = `[${part.points} ${part.points === 1 ? "point" : "points"}]`;
  switch (part.kind) {
    case "number":
      return `${points} ${describeBox(part.target)}`;
    case "table": {
      if (part.placement) return `${points} ${placementMarkdown(part.placement, variant)}`;
      const rows = rowLabelsOf(part, variant);
      return `${points} ${part.targets.map(describeBox).join("; ")}${rows.length > 1 ? `, in a row for each of: ${rows.join("; ")}` : ""}`;
    }
    case "choice": {
      const options = part.options.map(({ id, label }) => `\n    - ${id}: ${fillText(label, variant.key)}`);
      return `${points} Choose ${part.multiple ? "all that apply" : "one"}:${options.join("")}`;
    }
    case "expression":
      return `${points} ${describeBox(part.target)}, in terms of ${part.symbols.map(({ name }) => name).join(", ")}`;
  }
}

function describeBox({ node, type }: Target): string {
  const unit = unitToText(parseUnit(type.unit ?? "1"));
  return `$${node.symbol}$${unit && ` in ${unit}`}`;
}

function stepAsText(step: Step, variant: Variant): string {
  const { name, formula } = step.node;
  const source = formula?.source.replace(/\s+/g, " ") ?? "";
  const substituted = source.replace(/'[^']*'|(?<![.\d])\p{L}[\p{L}\d_]*(?![(.[\p{L}\d_])/gu, (word) => {
    const node = variant.template.nodeNamed.get(word);
    return node?.type.kind === "number" && node !== step.node && !isFunctionOfVariable(node)
      ? `(${describeNode(node, variant)})`
      : word;
  });
  const sides = [...new Set([source, substituted, describeNode(step.node, variant)])].filter(Boolean);
  const trials = workingOf(step, variant).flatMap((line) => (line.kind === "trials" ? trialsAsText(line.trials) : []));
  const working = sides.map((side, i) => `${i === 0 ? name : " ".repeat(name.length)} = ${side}`);
  return [
    ...(step.say ? [asMarkdown(step.say, variant)] : []),
    ...[...working, ...trials].map((line) => `    ${line}`),
  ].join("\n");
}

function trialsAsText({ unknown, test, rows }: Trials): string[] {
  const withUnit = (value: number, unit: string): string => (unit === "1" ? String(value) : `${value} ${unit}`);
  return rows.map(
    ({ trial, result }, i) =>
      `trial ${i + 1}: at ${withUnit(trial, unknown.unit)}, $${test.symbol}$ = ${withUnit(result, test.unit)}`,
  );
}

function solutionBlocks(variant: Variant): string[] {
  const steps = stepsToShow(variant.template).map((step) => stepAsText(step, variant));
  const answers = variant.template.parts.map((part) => {
    const { value, unit } = keyOf(part, variant);
    const printed =
      typeof value === "number" ? describeNode(part.nodes[0], variant) : unit === "1" ? value : `${value} ${unit}`;
    return `(${part.id}) ${printed}`;
  });
  const figures = solutionFigures(variant).map((figure) => figureMarkdown(figure, variant, "solution"));
  return ["## Solution", ...steps, ...figures, "## Answers", answers.join("\n")];
}
