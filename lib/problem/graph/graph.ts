import type { Formula } from "../expression/compile.ts";
import type { Compiled } from "../expression/compiled.ts";

export type Role = "given" | "variable" | "step";

/** A given, variable or step. Its `type` says how it is printed, too. */
export interface GraphNode extends Compiled {
  name: string;
  role: Role;
  slot: number;
  /** TeX. */
  symbol: string;
  /** Absent for a drawn given and for an independent variable. */
  formula?: Formula;
  /** The nodes that its formula names. */
  inputs: readonly GraphNode[];
  /** Every node it is computed from. Givens have none: once drawn, they are fixed. */
  ancestors: ReadonlySet<GraphNode>;
}

/** A step that depends on a variable is a function of it, and has no one value. */
export function isFunctionOfVariable(node: GraphNode): boolean {
  return node.free.length > 0;
}
