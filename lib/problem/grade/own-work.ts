import type { Run } from "../expression/runtime.ts";
import type { Evaluation } from "../graph/evaluation.ts";
import type { GraphNode } from "../graph/graph.ts";
import type { PartId } from "../template/template.ts";

// Every combination of this many answers is tried; of any further back, only all or none.
const MOST_COMBINED = 5;

/** A student's own value for a step, and how it was judged. */
export interface OwnAnswer {
  partId: PartId;
  node: GraphNode;
  run: Run;
  standing: "accepted" | "wrong" | "impossible";
  /** The parts where it first went wrong. */
  origins: readonly PartId[];
}

/** The graph with some of the student's own answers in place of the right values. */
export interface OwnWork {
  evaluation: Evaluation;
  used: readonly OwnAnswer[];
}

export function workWith(used: readonly OwnAnswer[], key: Evaluation): OwnWork {
  const name = `own ${used.map(({ partId, node }) => `${partId}.${node.name}`).join()}`;
  return {
    used,
    evaluation: key.varyOnce(name, () => ({ replace: new Map(used.map(({ node, run }) => [node, run])) })),
  };
}

/** Every way a student may have used their earlier answers, the ways with the fewest wrong ones first. */
export function waysToUse(answers: readonly OwnAnswer[], key: Evaluation): OwnWork[] {
  const older = answers.slice(0, -MOST_COMBINED);
  let combinations: OwnAnswer[][] = older.length > 0 ? [[], older] : [[]];
  for (const answer of answers.slice(-MOST_COMBINED)) {
    combinations = [...combinations, ...combinations.map((used) => [...used, answer])];
  }
  const wrongIn = (used: OwnAnswer[]): number => used.filter(({ standing }) => standing !== "accepted").length;
  return combinations
    .slice(1)
    .sort((a, b) => wrongIn(a) - wrongIn(b))
    .map((used) => workWith(used, key));
}

export function originsOf(answers: readonly Pick<OwnAnswer, "origins">[]): PartId[] {
  return [...new Set(answers.flatMap(({ origins }) => origins))];
}
