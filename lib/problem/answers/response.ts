import type { Run } from "../expression/runtime.ts";
import type { GraphNode } from "../graph/graph.ts";
import type { Outcome } from "./entries.ts";

/** A student's answer to one part, as it was understood. */
export interface Response {
  status: "read";
  reading: string;
  /** One for each entry of the part; null for a cell left empty. */
  outcomes: readonly (Outcome | null)[];
  /** The student's own value for each step asked, to stand in the graph in its place. */
  claims: ReadonlyMap<GraphNode, Run>;
  /** Of a tie line: the same with its ends exchanged. */
  reversed?: Response;
}

export type Reading = Response | { status: "blank" } | { status: "unreadable"; message: string };

export function unreadable(message: string): Reading {
  return { status: "unreadable", message };
}
