import type { Formula } from "../expression/compile.ts";
import { subexpressionsOf, type Expression, type ExpressionOf } from "../expression/syntax.ts";
import { leafOf } from "../expression/type-rules.ts";
import { COMPONENT_FIELDS } from "../functions/component-fields.ts";
import type { CompiledTemplate } from "../template/compile-template.ts";
import { indexedSymbol, symbolFor } from "../template/symbols.ts";
import { texText } from "./print-value.ts";

/** TeX for a piece of `formula` that only picks a value out: T, x₂, T_{c,1}. */
export function pathSymbol(path: Expression, formula: Formula, template: CompiledTemplate): string {
  const inner = (piece: Expression): string => pathSymbol(piece, formula, template);
  switch (path.kind) {
    case "name":
      return template.nodeNamed.get(path.name)?.symbol ?? symbolFor(path.name);
    case "index":
      return indexedSymbol(inner(path.target), inner(path.index));
    case "field": {
      const isOfComponent = leafOf(formula.pieces.get(path.target)?.type ?? formula.type).kind === "component";
      const symbol = (isOfComponent && COMPONENT_FIELDS.get(path.field)?.symbol) || symbolFor(path.field);
      const owner = ownerMark(path, formula, inner);
      return owner ? indexedSymbol(symbol, owner) : symbol;
    }
    default:
      return path.kind === "number" ? String(path.value) : "k";
  }
}

/** What tells this field from the same field of another owner: an index, or the owner's name if there are two. */
function ownerMark(path: ExpressionOf<"field">, formula: Formula, symbolOf: (piece: Expression) => string): string {
  let owner = path.target;
  while (owner.kind === "field" && !hasNamesake(path, owner.target, formula)) owner = owner.target;
  if (owner.kind === "index") return symbolOf(owner.index);
  if (owner.kind === "field") return texText(owner.field);
  if (owner.kind !== "name") return "";
  return /\d+$/.exec(owner.name)?.[0] ?? (hasNamesake(path, undefined, formula) ? texText(owner.name) : "");
}

/** Whether the formula takes this field of something else too; with `root`, of another field of that. */
function hasNamesake(path: ExpressionOf<"field">, root: Expression | undefined, formula: Formula): boolean {
  const isSame = (a: Expression, b: Expression): boolean => JSON.stringify(a) === JSON.stringify(b);
  return subexpressionsOf(formula.expression).some((other) => {
    if (other.kind !== "field" || other.field !== path.field || isSame(other.target, path.target)) return false;
    return !root || (other.target.kind === "field" && isSame(other.target.target, root));
  });
}
