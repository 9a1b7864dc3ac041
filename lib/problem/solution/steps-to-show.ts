import type { GraphNode } from "../graph/graph.ts";
import type { CompiledTemplate, Step } from "../template/compile-template.ts";

/** The steps that an answer needs or that have something to say, as written, but each after those it uses. */
export function stepsToShow({ spec, steps, parts, nodeNamed }: CompiledTemplate): Step[] {
  const answers = parts.flatMap(({ nodes }) => nodes);
  const shown = new Set<Step>();
  const show = (node: GraphNode): void => {
    const step = steps.get(node);
    if (!step || shown.has(step)) return;
    node.inputs.forEach(show);
    shown.add(step);
  };
  for (const node of Object.keys(spec.steps).flatMap((name) => nodeNamed.get(name) ?? [])) {
    if (steps.get(node)?.say || answers.some((answer) => answer === node || answer.ancestors.has(node))) show(node);
  }
  return [...shown];
}
