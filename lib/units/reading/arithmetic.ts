import type { Numeral } from "../numbers.ts";
import { Unreadable } from "./answer.ts";

export const FUNCTIONS = { exp: Math.exp, ln: Math.log, log10: Math.log10, sqrt: Math.sqrt };

const OPERATORS = {
  "+": (left: number, right: number): number => left + right,
  "-": (left: number, right: number): number => left - right,
  "*": (left: number, right: number): number => left * right,
  "/": (left: number, right: number): number => left / right,
  "^": (left: number, right: number): number => left ** right,
};

export type FunctionName = keyof typeof FUNCTIONS;
export type Operator = keyof typeof OPERATORS;

export interface NumberNode extends Numeral {
  kind: "number";
  value: number;
}

export interface SymbolNode {
  kind: "symbol";
  name: string;
  tex: string;
}

export interface OperationNode {
  kind: "operation";
  operator: Operator;
  left: Arithmetic;
  right: Arithmetic;
}

/** What a student typed, as a tree. */
export type Arithmetic =
  | NumberNode
  | SymbolNode
  | OperationNode
  | { kind: "negative"; operand: Arithmetic }
  | { kind: "call"; name: FunctionName; argument: Arithmetic };

export function numberNode(digits: string, power?: number): NumberNode {
  const value = Number(power === undefined ? digits : `${digits}e${power}`);
  if (!Number.isFinite(value)) throw new Unreadable("This number is too large. Check its exponent.");
  if (value === 0 && Number(digits) !== 0) throw new Unreadable("This number is too small. Check its exponent.");
  return { kind: "number", digits, power, value };
}

export function evaluate(node: Arithmetic, values: Readonly<Record<string, number>>): number {
  switch (node.kind) {
    case "number":
      return node.value;
    case "symbol":
      return Object.hasOwn(values, node.name) ? values[node.name] : NaN;
    case "negative":
      return 0 - evaluate(node.operand, values);
    case "call":
      return FUNCTIONS[node.name](evaluate(node.argument, values));
    case "operation":
      return OPERATORS[node.operator](evaluate(node.left, values), evaluate(node.right, values));
  }
}

/** Whether this is one number, perhaps signed, with nothing to work out. */
export function isSignedNumber(node: Arithmetic): boolean {
  return (node.kind === "negative" ? node.operand : node).kind === "number";
}
