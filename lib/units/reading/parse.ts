import { Unreadable } from "./answer.ts";
import { numberNode, type Arithmetic, type FunctionName, type Operator } from "./arithmetic.ts";
import type { Token } from "./tokens.ts";

interface Cursor {
  readonly tokens: readonly Token[];
  at: number;
}

const UNCLEAR_DIVISOR = "It is unclear how much comes under the division sign. Add brackets, as in a/(2 b) or (a/2) b.";

/** Builds the tree, with the usual precedence. What two readers could group differently is refused. */
export function parseArithmetic(tokens: readonly Token[]): Arithmetic {
  const cursor: Cursor = { tokens, at: 0 };
  const tree = parseSum(cursor);
  if (cursor.at < tokens.length) throw new Unreadable("A bracket is closed but never opened.");
  return tree;
}

function peek(cursor: Cursor, ahead = 0): Token | undefined {
  return cursor.tokens.at(cursor.at + ahead);
}

function take(cursor: Cursor, kind: Token["kind"]): boolean {
  if (peek(cursor)?.kind !== kind) return false;
  cursor.at++;
  return true;
}

function operation(operator: Operator, left: Arithmetic, right: Arithmetic): Arithmetic {
  return { kind: "operation", operator, left, right };
}

function parseSigned(cursor: Cursor, parseRest: (cursor: Cursor) => Arithmetic): Arithmetic {
  if (take(cursor, "-")) return { kind: "negative", operand: parseRest(cursor) };
  take(cursor, "+");
  return parseRest(cursor);
}

function parseSum(cursor: Cursor): Arithmetic {
  let sum = parseSigned(cursor, parseProduct);
  for (;;) {
    if (take(cursor, "+")) sum = operation("+", sum, parseProduct(cursor));
    else if (take(cursor, "-")) sum = operation("-", sum, parseProduct(cursor));
    else return sum;
  }
}

function parseProduct(cursor: Cursor): Arithmetic {
  let product = parseFactor(cursor);
  for (;;) {
    if (take(cursor, "/")) {
      product = operation("/", product, parseFactor(cursor));
      if (isImpliedProduct(cursor)) throw new Unreadable(UNCLEAR_DIVISOR);
    } else if (take(cursor, "*") || isImpliedProduct(cursor)) product = multiply(product, parseFactor(cursor));
    else return product;
  }
}

/** Whether a factor follows with no sign before it. A number may not, except for the power of ten in "1.2 10^5". */
function isImpliedProduct(cursor: Cursor): boolean {
  const next = peek(cursor);
  if (next?.kind !== "operand") return next?.kind === "(" || next?.kind === "function";
  if (next.node.kind === "symbol" || (next.node.digits === "10" && peek(cursor, 1)?.kind === "^")) return true;
  throw new Unreadable(`Nothing joins “${next.node.digits}” to what is before it. Give one answer, or add * or ^.`);
}

/** 1.2 × 10^5 is one number, not a product. */
function multiply(left: Arithmetic, right: Arithmetic): Arithmetic {
  const isPowerOfTen = right.kind === "operation" && right.operator === "^" && wholeNumber(right.left) === 10;
  const power = isPowerOfTen ? wholeNumber(right.right) : undefined;
  if (power !== undefined && left.kind === "number" && left.power === undefined) return numberNode(left.digits, power);
  return operation("*", left, right);
}

function wholeNumber(node: Arithmetic): number | undefined {
  const size = node.kind === "negative" ? node.operand : node;
  if (size.kind !== "number" || size.power !== undefined || !Number.isInteger(size.value)) return undefined;
  return node === size ? size.value : -size.value;
}

function parseFactor(cursor: Cursor): Arithmetic {
  return parseSigned(cursor, parsePower);
}

function parsePower(cursor: Cursor): Arithmetic {
  const base = parseOperand(cursor);
  return take(cursor, "^") ? operation("^", base, parseFactor(cursor)) : base;
}

function parseOperand(cursor: Cursor): Arithmetic {
  const token = peek(cursor);
  if (token === undefined) throw new Unreadable("The answer stops short: something is missing at its end.");
  cursor.at++;
  if (token.kind === "operand") return token.node;
  if (token.kind === "function") return parseCall(cursor, token.name);
  if (token.kind !== "(") throw new Unreadable(`Something is missing before “${token.kind}”.`);
  const inner = parseSum(cursor);
  if (!take(cursor, ")")) throw new Unreadable("A bracket is opened but never closed.");
  return inner;
}

function parseCall(cursor: Cursor, name: FunctionName): Arithmetic {
  if (peek(cursor)?.kind === "(") return { kind: "call", name, argument: parseOperand(cursor) };
  const argument = parseFactor(cursor);
  if (peek(cursor)?.kind === "/" || isImpliedProduct(cursor)) {
    throw new Unreadable(`It is unclear how much ${name} applies to. Add brackets: ${name}(…).`);
  }
  return { kind: "call", name, argument };
}
