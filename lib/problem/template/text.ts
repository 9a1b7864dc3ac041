import { compileFormula, type Formula } from "../expression/compile.ts";
import type { Scope } from "../expression/compiled.ts";
import { ExpressionError } from "../expression/errors.ts";
import { isPath } from "../expression/syntax.ts";
import { describeType, leafOf } from "../expression/type-rules.ts";
import { atPlace, type Place } from "./template-error.ts";

export type TextSegment =
  | { kind: "words"; markdown: string }
  | { kind: "value"; formula: Formula; inMath: boolean }
  | { kind: "exhibit"; name: string };

/** Markdown with KaTeX, whose {{placeholders}} are checked and ready to fill. */
export type TemplateText = readonly TextSegment[];

export type TextReader = (place: Place, source: string) => TemplateText;

const MARKS = /(\\[\\$]|\$\$?|\{\{\s*\p{L}[^{}]*\}\})/u;

/** `exhibits` are the names of the tables and figures that it may place. */
export function compileText(place: Place, source: string, scope: Scope, exhibits: readonly string[]): TemplateText {
  let inMath = false;
  return source.split(MARKS).map((piece, i): TextSegment => {
    const isMark = i % 2 === 1;
    if (isMark && piece.startsWith("$")) inMath = !inMath;
    if (!isMark || !piece.startsWith("{{")) return { kind: "words", markdown: piece };
    const inner = piece.slice(2, -2).trim();
    if (exhibits.includes(inner)) return { kind: "exhibit", name: inner };
    return { kind: "value", inMath, formula: atPlace(place, () => printablePath(inner, scope), piece) };
  });
}

export function formulasInText(text: TemplateText): Formula[] {
  return text.flatMap((segment) => (segment.kind === "value" ? [segment.formula] : []));
}

/** Only what is stored can be shown, since a computed value would be printed to other figures than are graded. */
export function printablePath(source: string, scope: Scope): Formula {
  const formula = compilePath(source, scope);
  const leaf = leafOf(formula.type);
  if (leaf.kind === "record" || leaf.kind === "activity-model") {
    throw new ExpressionError(`is ${describeType(leaf)}, which cannot be printed whole`);
  }
  if (leaf.kind === "number" && leaf.unit === undefined) {
    throw new ExpressionError("has no unit to be printed in; give it a name of its own, with a unit and digits");
  }
  return formula;
}

export function compilePath(source: string, scope: Scope): Formula {
  const formula = compileFormula(source, scope);
  if (!isPath(formula.expression))
    throw new ExpressionError("must be a name such as T, x[1] or liquid.Tc; make a formula a given");
  if (formula.free.length > 0)
    throw new ExpressionError(`depends on the variable ${formula.free[0]}, so it has no one value`);
  return formula;
}
