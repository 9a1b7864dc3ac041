import type { Variant } from "../draw/instance.ts";
import { isList } from "../expression/runtime.ts";
import { isPath, type ComparisonOperator, type Expression, type ExpressionOf } from "../expression/syntax.ts";
import { leafOf, listDepthOf, numberLeafOf } from "../expression/type-rules.ts";
import { isFunctionOfVariable } from "../graph/graph.ts";
import type { Step } from "../template/compile-template.ts";
import { FormulaPrinter, RELATIONS, type Item } from "./formula-printer.ts";
import { libraryCallIn, libraryWorking, solveWorking } from "./iterative-working.ts";
import { equalities, itemByItem, type StepPrinters, type WorkingLine } from "./lines.ts";

const OPPOSITES = { "<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==" } as const;

/** Formula, substitution and result. A step that gives a text or a truth has only its tests: the caller words its result. */
export function workingOf(step: Step, variant: Variant): WorkingLine[] {
  const { formula, type } = step.node;
  if (!formula) return [];
  const printers = {
    step,
    symbols: new FormulaPrinter(formula, variant, false),
    values: new FormulaPrinter(formula, variant, true),
  };
  const { tests, branch } = branchTaken(formula.expression, printers);
  const isVerdict = ["boolean", "text"].includes(leafOf(type).kind);
  if (isVerdict && step.writtenFormula) return [{ kind: "remark", words: "", tex: step.writtenFormula }];
  if (leafOf(type).kind === "boolean") return [...tests, ...truthLines(branch, printers)];
  if (branch.kind === "call" && branch.name === "solve" && !isFunctionOfVariable(step.node))
    return [...tests, ...solveWorking(branch, printers), ...equalities(printers, undefined, [])];
  const call = libraryCallIn(branch);
  if (call && !isFunctionOfVariable(step.node)) return [...tests, ...libraryWorking(call, branch, printers)];
  return leafOf(type).kind === "number" ? [...tests, ...arithmeticWorking(branch, printers)] : tests;
}

function branchTaken(expression: Expression, printers: StepPrinters): { tests: WorkingLine[]; branch: Expression } {
  const holds = expression.kind === "conditional" ? printers.values.evaluate(expression.condition) : null;
  if (expression.kind !== "conditional" || holds === null) return { tests: [], branch: expression };
  const { tests, branch } = branchTaken(holds ? expression.whenTrue : expression.whenFalse, printers);
  return { tests: [...truthLines(expression.condition, printers), ...tests], branch };
}

/** Only tests of numbers are worth writing out; a test of a text or flag just picks the case that the statement named. */
function truthLines(condition: Expression, printers: StepPrinters, item?: number): WorkingLine[] {
  if (condition.kind === "list") return condition.items.flatMap((test) => truthLines(test, printers));
  if (condition.kind === "logical")
    return [condition.left, condition.right].flatMap((test) => truthLines(test, printers));
  const { symbols, values } = printers;
  if (condition.kind !== "comparison" || leafOf(values.pieceOf(condition.left).type).kind !== "number") return [];
  const whole = values.evaluate(condition);
  if (whole === null) return [];
  if (isList(whole) && item === undefined) return whole.flatMap((_, each) => truthLines(condition, printers, each));
  const holds = isList(whole) ? whole[item ?? 0] : whole;
  const { left, right } = condition;
  const found = { ...condition, operator: relationFound(condition, holds === true, values) };
  // Two readings in °C compare as they are; only arithmetic needs kelvin.
  const [leftUnit, rightUnit] = [left, right].map((side) => numberLeafOf(values.pieceOf(side).type)?.unit);
  const asShown = leftUnit !== undefined && leftUnit === rightUnit;
  const sides = [left, right].map(
    (side) =>
      (values.pieceOf(side).constant === undefined ? values.printValue(side, item, { asShown }) : null) ??
      values.print(side, item),
  );
  const inNumbers = `${sides[0].tex} ${RELATIONS[found.operator]} ${sides[1].tex}`;
  return [
    {
      kind: "remark",
      words: "",
      tex: String.raw`${symbols.print(found, item).tex},\allowbreak\quad \text{since}\ ${inNumbers}`,
    },
  ];
}

/** What is true of the two sides. A failed ">" is worded "<" unless they are equal. */
function relationFound(
  { operator, left, right }: ExpressionOf<"comparison">,
  holds: boolean,
  values: FormulaPrinter,
): ComparisonOperator {
  if (holds) return operator;
  const [a, b] = [left, right].map((side) => values.evaluate(side));
  const differ = typeof a === "number" && typeof b === "number" && a !== b;
  return differ && operator !== "==" ? (a < b ? "<" : ">") : OPPOSITES[operator];
}

function arithmeticWorking(expression: Expression, printers: StepPrinters): WorkingLine[] {
  const { step, symbols, values } = printers;
  const formulaFor = (item: Item): string[] => {
    if (step.writtenFormula) return [step.writtenFormula];
    const isJustPickedOut = isPath(expression) && expression.kind === "field";
    return isJustPickedOut ? [] : [symbols.print(expression, item).tex];
  };
  const substitutionFor = (item: Item): string[] => (isPath(expression) ? [] : [values.print(expression, item).tex]);
  const value = values.evaluate(expression);
  if (listDepthOf(step.node.type) !== 1 || value === null || !isList(value) || isPath(expression)) {
    return equalities(printers, undefined, [...formulaFor(undefined), ...substitutionFor(undefined)]);
  }
  if (expression.kind === "list" && !step.writtenFormula) {
    return value.flatMap((_, item) => equalities(printers, item, [...formulaFor(item), ...substitutionFor(item)]));
  }
  return itemByItem(printers, value, formulaFor("i"), substitutionFor);
}
