import { parseUnit, roundToDigits } from "../../units/index.ts";
import type { Variant } from "../draw/instance.ts";
import type { Formula } from "../expression/compile.ts";
import { EvaluationError } from "../expression/errors.ts";
import { isList } from "../expression/runtime.ts";
import type { Expression, ExpressionOf } from "../expression/syntax.ts";
import type { NumberType, Value } from "../expression/types.ts";
import type { GraphNode } from "../graph/graph.ts";

const DIGITS = 8;
const READABLE_FUNCTIONS = ["exp", "ln", "log10", "sqrt"];
const BINDING = { "+": 1, "-": 1, "*": 2, "/": 2, "^": 4 };
const [LOOSEST, NEGATED, ATOM] = [1, 1, 5];

/** Text with how tightly it holds together. A list-valued expression is a list of these. */
type Written = { text: string; binding: number };
type WrittenValue = Written | Written[];

/** A step that is a function of variables, as a student could type it: this variant's numbers, in the asked unit. */
export function writeFormula(node: GraphNode, variant: Variant): string {
  const { scale, offset } = scaleOf(node);
  const inSI = writeNode(node, variant) as Written;
  const shifted = offset === 0 ? inSI : join(inSI, "-", writeNumber(offset));
  return (scale === 1 ? shifted : join(shifted, "/", writeNumber(scale))).text;
}

function scaleOf(node: GraphNode): { scale: number; offset: number } {
  const { unit = "1", difference } = node.type as NumberType;
  const { scale, offset } = parseUnit(unit);
  return { scale, offset: difference ? 0 : offset };
}

function writeNode(node: GraphNode, variant: Variant): WrittenValue {
  if (node.role === "step" && node.formula) return write(node.formula.expression, node.formula, variant);
  const { scale, offset } = scaleOf(node);
  const symbol = { text: node.name, binding: ATOM };
  const scaled = scale === 1 ? symbol : join(symbol, "*", writeNumber(scale));
  return offset === 0 ? scaled : join(scaled, "+", writeNumber(offset));
}

function write(expression: Expression, formula: Formula, variant: Variant): WrittenValue {
  const inner = (piece: Expression): WrittenValue => write(piece, formula, variant);
  const run = (piece: Expression): Value => formula.pieces.get(piece)?.run(variant.key) ?? NaN;
  const isFixed = (piece: Expression): boolean => formula.pieces.get(piece)?.free.length === 0;
  if (isFixed(expression)) {
    const value = run(expression);
    return isList(value) ? value.map(writeNumber) : writeNumber(value);
  }
  const node = expression.kind === "name" && variant.template.nodeNamed.get(expression.name);
  if (node) return writeNode(node, variant);
  switch (expression.kind) {
    case "list":
      return expression.items.map(inner).flat();
    case "negate":
      return eachOf(inner(expression.operand), (item) => ({
        text: `-${bracketed(item, BINDING["*"])}`,
        binding: NEGATED,
      }));
    case "arithmetic":
      return joinItems(inner(expression.left), expression.operator, inner(expression.right));
    case "index":
      return (inner(expression.target) as Written[])[(run(expression.index) as number) - 1];
    case "conditional":
      if (isFixed(expression.condition))
        return inner(run(expression.condition) ? expression.whenTrue : expression.whenFalse);
      break;
    case "call":
      return writeCall(expression, inner);
  }
  throw cannotBeTyped(expression.kind);
}

function writeCall({ name, args }: ExpressionOf<"call">, inner: (piece: Expression) => WrittenValue): WrittenValue {
  if (READABLE_FUNCTIONS.includes(name))
    return eachOf(inner(args[0]), ({ text }) => ({ text: `${name}(${text})`, binding: ATOM }));
  if (name !== "sum" && name !== "product") throw cannotBeTyped(name);
  return args.flatMap(inner).reduce((a, b) => join(a, name === "sum" ? "+" : "*", b));
}

function cannotBeTyped(what: string): EvaluationError {
  return new EvaluationError(`the key has a variable inside "${what}", which a student could not type`);
}

function writeNumber(value: Value): Written {
  const rounded = roundToDigits(value as number, DIGITS);
  return { text: String(rounded), binding: rounded < 0 ? LOOSEST : ATOM };
}

function eachOf(value: WrittenValue, change: (item: Written) => Written): WrittenValue {
  return Array.isArray(value) ? value.map(change) : change(value);
}

function joinItems(left: WrittenValue, operator: keyof typeof BINDING, right: WrittenValue): WrittenValue {
  if (!Array.isArray(left)) return eachOf(right, (item) => join(left, operator, item));
  return left.map((item, i) => join(item, operator, Array.isArray(right) ? right[i] : right));
}

function join(left: Written, operator: keyof typeof BINDING, right: Written): Written {
  const binding = BINDING[operator];
  // "a/b*c" reads differently to different people, so a quotient on the left is bracketed too.
  const leftNeeds = operator === "^" || (binding === BINDING["*"] && left.text.includes("/")) ? binding + 1 : binding;
  return { text: bracketed(left, leftNeeds) + operator + bracketed(right, binding + 1), binding };
}

function bracketed({ text, binding }: Written, needed: number): string {
  return binding < needed ? `(${text})` : text;
}
