import { BINDER_NAMES } from "../expression/binders.ts";
import { LIBRARY } from "../expression/library-calls.ts";
import { isList } from "../expression/runtime.ts";
import type { Expression, ExpressionOf } from "../expression/syntax.ts";
import { leafOf, listDepthOf } from "../expression/type-rules.ts";
import { indexedSymbol } from "../template/symbols.ts";
import type { FormulaPrinter, Item } from "./formula-printer.ts";
import { atom, BINDING, bracketedBelow, combined, inBrackets, listed, type Tex } from "./tex.ts";

const MOST_TERMS_WRITTEN_OUT = 8;

const tex = String.raw;

const OF_ONE_NUMBER = new Map<string, (argument: Tex) => Tex>([
  ["exp", (x) => ({ tex: tex`\exp${inBrackets(x.tex)}`, binding: BINDING.fraction })],
  ["ln", (x) => logarithm(tex`\ln`, x)],
  ["log10", (x) => logarithm(tex`\log_{10}`, x)],
  ["sqrt", (x) => ({ tex: tex`\sqrt{${x.tex}}`, binding: BINDING.power })],
  ["abs", (x) => atom(tex`\left|${x.tex}\right|`)],
  ["round", (x) => atom(tex`\operatorname{round}${inBrackets(x.tex)}`)],
]);

function logarithm(command: string, argument: Tex): Tex {
  const isBare = argument.binding === BINDING.fraction && argument.tex.startsWith("\\frac");
  return { tex: `${command} ${isBare ? argument.tex : inBrackets(argument.tex)}`, binding: BINDING.fraction };
}

export function printCall(call: ExpressionOf<"call">, item: Item, printer: FormulaPrinter): Tex {
  const { name, args } = call;
  const ofOneNumber = OF_ONE_NUMBER.get(name);
  if (ofOneNumber) return ofOneNumber(printer.print(args[0], item));
  if (BINDER_NAMES.includes(name))
    return (name === "solve" ? printer.printValue(call, item) : null) ?? printBinder(call, item, printer);
  const isOverOneList = args.length === 1 && listDepthOf(printer.pieceOf(args[0]).type) === 1;
  if ((name === "sum" || name === "product") && isOverOneList) return printFold(call, printer);
  return printer.printValue(call, item) ?? printByName(call, item, printer);
}

function printFold(call: ExpressionOf<"call">, printer: FormulaPrinter): Tex {
  const [list] = call.args;
  const values = printer.withValues ? printer.evaluate(list) : null;
  const count = list.kind === "list" ? list.items.length : values !== null && isList(values) ? values.length : Infinity;
  if (count <= MOST_TERMS_WRITTEN_OUT) {
    const terms = Array.from({ length: count }, (_, item) => printer.print(list, item));
    return terms.reduce((total, term) => combined(total, call.name === "sum" ? "+" : "*", term));
  }
  const term = bracketedBelow(BINDING.product, printer.print(list, "i"));
  return (
    printer.printValue(call, undefined) ?? {
      tex: tex`${call.name === "sum" ? tex`\sum` : tex`\prod`}_i ${term}`,
      binding: BINDING.sum,
    }
  );
}

function printBinder({ name, args }: ExpressionOf<"call">, item: Item, printer: FormulaPrinter): Tex {
  const points = name === "at" && printer.withValues ? printer.evaluate(args[2]) : null;
  const point = points !== null && isList(points) && typeof item === "number" ? points[item] : points;
  if (typeof point === "number" && args[1].kind === "name") return printer.printAt(args[0], args[1].name, point);
  const [body, unknown, first, second] = args.map((arg) => printer.print(arg, item));
  const factor = bracketedBelow(BINDING.product, body);
  if (name === "integrate")
    return { tex: tex`\int_{${first.tex}}^{${second.tex}} ${factor}\,d${unknown.tex}`, binding: BINDING.product };
  if (name === "solve") return atom(tex`\left[${unknown.tex} : ${body.tex}\right]`);
  const formula =
    name === "derivative"
      ? tex`\frac{\partial ${bracketedBelow(BINDING.atom, body)}}{\partial ${unknown.tex}}`
      : factor;
  const isAtItself = first.tex === unknown.tex;
  return {
    tex: isAtItself ? formula : tex`\left.${formula}\right|_{${unknown.tex} = ${first.tex}}`,
    binding: BINDING.product,
  };
}

/** A library function with a symbol is written as a function of its numeric arguments: Pᵢˢᵃᵗ(T). */
function printByName({ name, args }: ExpressionOf<"call">, item: Item, printer: FormulaPrinter): Tex {
  const symbol = LIBRARY.get(name)?.symbol;
  if (!symbol) return atom(tex`\operatorname{${name}}${listed(args.map((arg) => printer.print(arg)))}`);
  const isNumeric = (arg: Expression): boolean => leafOf(printer.pieceOf(arg).type).kind === "number";
  const subject = args.find((arg) => !isNumeric(arg));
  const index =
    subject?.kind === "index" ? printer.print(subject.index).tex : subject && indexOfItem(subject, item, printer);
  return atom(
    (index ? indexedSymbol(symbol, index) : symbol) +
      listed(args.filter(isNumeric).map((arg) => printer.print(arg, item))),
  );
}

function indexOfItem(subject: Expression, item: Item, printer: FormulaPrinter): string {
  if (item === undefined || printer.pieceOf(subject).type.kind !== "list") return "";
  return item === "i" ? item : String(item + 1);
}
