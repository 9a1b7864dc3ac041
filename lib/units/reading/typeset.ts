import { numeralToTex, numeralToText, type Numeral } from "../numbers.ts";
import type { Arithmetic, FunctionName, OperationNode, SymbolNode } from "./arithmetic.ts";

/** A way of writing a tree. Only digits and the asked symbols' own names go into it, never typed text. */
export interface Notation {
  number: (numeral: Numeral) => string;
  symbol: (symbol: SymbolNode) => string;
  bracket: (inner: string) => string;
  call: (name: FunctionName, argument: string) => string;
  product: (left: string, right: string) => string;
  quotient: (above: Arithmetic, below: Arithmetic) => string;
  power: (base: string, exponent: Arithmetic) => string;
}

/** How tightly a node holds together, loosest first. */
const BINDING = { sum: 0, negative: 1, product: 2, power: 3, whole: 4 };
const OPERATOR_BINDING = {
  "+": BINDING.sum,
  "-": BINDING.sum,
  "*": BINDING.product,
  "/": BINDING.product,
  "^": BINDING.power,
};

const TEX_FUNCTIONS = { exp: "\\exp", ln: "\\ln", log10: "\\log_{10}" };

export const TEX: Notation = {
  number: numeralToTex,
  symbol: ({ tex }) => (/[\^']/.test(tex) ? `{${tex}}` : tex),
  bracket: (inner) => `\\left(${inner}\\right)`,
  call: (name, argument) => (name === "sqrt" ? `\\sqrt{${argument}}` : TEX_FUNCTIONS[name] + TEX.bracket(argument)),
  product: (left, right) => left + (/^(?:\d|\\frac)/.test(right) ? " \\times " : "\\,") + right,
  quotient: (above, below) => `\\frac{${write(above, TEX)}}{${write(below, TEX)}}`,
  power: (base, exponent) => `${base}^{${write(exponent, TEX)}}`,
};

export const TEXT: Notation = {
  number: numeralToText,
  symbol: ({ name }) => name,
  bracket: (inner) => `(${inner})`,
  call: (name, argument) => `${name}(${argument})`,
  product: (left, right) => `${left} × ${right}`,
  quotient: (above, below) => `${write(above, TEXT, BINDING.product)}/${write(below, TEXT, BINDING.power)}`,
  power: (base, exponent) => `${base}^${write(exponent, TEXT, BINDING.whole)}`,
};

/** Writes a tree, in brackets if it binds more loosely than its place requires. */
export function write(node: Arithmetic, notation: Notation, required = BINDING.sum): string {
  const written = writeBare(node, notation);
  return bindingOf(node) < required ? notation.bracket(written) : written;
}

/** Writes a tree so that a unit after it plainly applies to all of it. */
export function writeBeforeUnit(node: Arithmetic, notation: Notation): string {
  return write(node, notation, BINDING.negative);
}

function bindingOf(node: Arithmetic): number {
  if (node.kind === "operation") return OPERATOR_BINDING[node.operator];
  if (node.kind === "negative") return BINDING.negative;
  if (node.kind === "call") return BINDING.power;
  return node.kind === "number" && node.power !== undefined ? BINDING.product : BINDING.whole;
}

function writeBare(node: Arithmetic, notation: Notation): string {
  switch (node.kind) {
    case "number":
      return notation.number(node);
    case "symbol":
      return notation.symbol(node);
    case "negative":
      return `-${write(node.operand, notation, BINDING.product)}`;
    case "call":
      return notation.call(node.name, write(node.argument, notation));
    case "operation":
      return writeOperation(node, notation);
  }
}

function writeOperation({ operator, left, right }: OperationNode, notation: Notation): string {
  if (operator === "/") return notation.quotient(left, right);
  if (operator === "^") return notation.power(write(left, notation, BINDING.whole), right);
  const after = write(right, notation, BINDING.product);
  if (operator === "*") return notation.product(write(left, notation, BINDING.product), after);
  return `${write(left, notation)} ${operator} ${after}`;
}
