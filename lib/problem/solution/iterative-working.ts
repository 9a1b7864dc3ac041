import { LIBRARY, namedArguments } from "../expression/library-calls.ts";
import { extrapolating, isList, withVariable } from "../expression/runtime.ts";
import { isPath, type Expression, type ExpressionOf } from "../expression/syntax.ts";
import { leafOf, listDepthOf, numberLeafOf } from "../expression/type-rules.ts";
import type { NumberType, Value } from "../expression/types.ts";
import type { FunctionDeclaration } from "../functions/declaration.ts";
import { symbolFor } from "../template/symbols.ts";
import { usualUnit } from "./formula-printer.ts";
import { equalities, itemByItem, type StepPrinters, type WorkingLine } from "./lines.ts";
import { trialsOf } from "./trials.ts";

type Call = ExpressionOf<"call">;

const AS_WRITTEN = { textbook: false, extrapolate: true };

/** The equation, the same with numbers, and trials of the side that holds the unknown. */
export function solveWorking(call: Call, { step, symbols, values }: StepPrinters): WorkingLine[] {
  const [equation, unknown] = call.args as [Expression, ExpressionOf<"name">];
  const { variant } = values;
  const sides = equation.kind === "comparison" ? [equation.left, equation.right] : [equation];
  const varying = sides.filter((side) => values.pieceOf(side).free.includes(unknown.name));
  const testAt = (trial: number): number => {
    const run = (): number[] => varying.map((side) => values.pieceOf(side).run(variant.key) as number);
    const [first, second = 0] = extrapolating(variant.key, () => withVariable(variant.key, unknown.name, trial, run));
    return first - second;
  };
  const equals = sides.length === 1 ? " = 0" : "";
  const [inSymbols, inNumbers] = [
    step.writtenFormula ?? symbols.print(equation).tex + equals,
    values.print(equation).tex + equals,
  ];
  const testSymbol = symbols.print(varying[0]).tex;
  const sideName = varying.length > 1 ? "left} - \\text{right" : varying[0] === sides[0] ? "left side" : "right side";
  const symbol = symbols.print(unknown).tex;
  const trials = trialsOf({
    unknown: {
      symbol,
      unit: (values.substitutedType(step.node.type) as NumberType).unit ?? "1",
      value: variant.key.get(step.node) as number,
    },
    test: {
      symbol:
        varying.length === 1 && !step.writtenFormula && testSymbol.length < 70 ? testSymbol : `\\text{${sideName}}`,
      unit: usualUnit(values.pieceOf(varying[0]).type as NumberType, variant),
      at: testAt,
    },
  });
  return [
    { kind: "remark", words: "Solve", tex: inSymbols },
    ...(inNumbers === inSymbols ? [] : [{ kind: "remark", words: "that is,", tex: inNumbers } as const]),
    { kind: "trials", trials },
  ];
}

/** The library call that is the whole of a formula, but for picking a field or an item out of its result. */
export function libraryCallIn(expression: Expression): { call: Call; declaration: FunctionDeclaration } | null {
  if (expression.kind === "field" || expression.kind === "index") return libraryCallIn(expression.target);
  const declaration = expression.kind === "call" && LIBRARY.get(expression.name);
  return declaration ? { call: expression, declaration } : null;
}

export function libraryWorking(
  { call, declaration }: { call: Call; declaration: FunctionDeclaration },
  whole: Expression,
  printers: StepPrinters,
): WorkingLine[] {
  const { step, values } = printers;
  const parameters = Object.values(declaration.parameters);
  const isMapped = call.args.map((arg, i) => listDepthOf(values.pieceOf(arg).type) > listDepthOf(parameters[i]));
  const argumentsFor = (item: number): Record<string, Value> => {
    const given = call.args.map((arg) => values.evaluate(arg));
    return namedArguments(
      declaration,
      given.map((value, i) => (isMapped[i] && isList(value) ? value[item] : value)),
    );
  };
  // The declaration's formula is that of its whole result, which a picked-out field is not.
  const formula = [step.writtenFormula ?? (whole === call ? declaration.formula : undefined) ?? []].flat();
  const substitutionFor = (item: number): string[] =>
    whole === call && declaration.substitution ? [declaration.substitution(argumentsFor(item))] : [];
  const inputs = substitutionFor(0).length > 0 ? [] : inputsLine(call, declaration, printers);

  const first = argumentsFor(0);
  const iteration = declaration.iteration?.(first, declaration.run(first, AS_WRITTEN));
  if (iteration) {
    const solving: WorkingLine = { kind: "remark", words: "Solve", tex: step.writtenFormula ?? iteration.equation };
    return [
      solving,
      ...inputs,
      { kind: "trials", trials: trialsOf(iteration) },
      ...equalities(printers, undefined, []),
    ];
  }
  const result = values.variant.key.get(step.node);
  const isWorkedByItem = isMapped.includes(true) && isList(result) && numberLeafOf(step.node.type);
  return [
    ...inputs,
    ...(isWorkedByItem
      ? itemByItem(printers, result, formula, substitutionFor)
      : equalities(printers, undefined, [...formula, ...substitutionFor(0)])),
  ];
}

/** "With T = 350 K, P = 1 bar": the numbers that go into a formula that the library holds. */
function inputsLine(call: Call, declaration: FunctionDeclaration, { symbols, values }: StepPrinters): WorkingLine[] {
  const names = Object.keys(declaration.parameters);
  const inputs = call.args.flatMap((arg, i) => {
    const value = leafOf(values.pieceOf(arg).type).kind === "number" && values.printValue(arg, undefined);
    return value ? [`${isPath(arg) ? symbols.print(arg).tex : symbolFor(names[i])} = ${value.tex}`] : [];
  });
  return inputs.length > 0 ? [{ kind: "remark", words: "with", tex: inputs.join(String.raw`,\allowbreak\quad `) }] : [];
}
