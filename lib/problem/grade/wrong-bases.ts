import type { Formula } from "../expression/compile.ts";
import type { WrongBase } from "../expression/runtime.ts";
import type { Expression } from "../expression/syntax.ts";
import type { GraphNode } from "../graph/graph.ts";

const MIX_UP_OF_FUNCTION = new Map<string, WrongBase>([
  ["exp", "10 for e"],
  ["ln", "10 for e"],
  ["log10", "e for 10"],
]);

const known = new WeakMap<GraphNode, WrongBase[]>();

/** The mix-ups of base that the formulas behind a step leave room for. Most have none, which saves evaluating them. */
export function wrongBasesFor(node: GraphNode): readonly WrongBase[] {
  let bases = known.get(node);
  if (!bases) {
    const formulas = [node, ...node.ancestors].flatMap(({ role, formula }) => (role !== "given" && formula) || []);
    bases = [
      ...new Set(
        formulas.flatMap((formula) => [...formula.pieces.keys()].flatMap((piece) => mixUpIn(piece, formula) ?? [])),
      ),
    ];
    known.set(node, bases);
  }
  return bases;
}

function mixUpIn(piece: Expression, { pieces }: Formula): WrongBase | undefined {
  if (piece.kind === "call") return MIX_UP_OF_FUNCTION.get(piece.name);
  const isPowerOfTen = piece.kind === "arithmetic" && piece.operator === "^" && pieces.get(piece.left)?.constant === 10;
  return isPowerOfTen ? "e for 10" : undefined;
}
