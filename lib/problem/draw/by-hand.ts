import type { Evaluation } from "../graph/evaluation.ts";
import type { GraphNode } from "../graph/graph.ts";
import { roundAsWritten } from "../graph/shown-units.ts";

export const CAREFUL_DIGITS = 4;

/** The graph as worked on a calculator: textbook constants, and steps rounded as they are written down. */
export function byHand(
  evaluation: Evaluation,
  digits: number,
  isRounded: (step: GraphNode) => boolean = () => true,
): Evaluation {
  return evaluation.vary({
    textbook: true,
    round: (node, value) => (isRounded(node) ? roundAsWritten(value, node.type, { digits }) : value),
  });
}
