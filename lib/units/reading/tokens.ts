import { matchAt } from "../notation/match-at.ts";
import { Unreadable } from "./answer.ts";
import { numberNode, type FunctionName, type NumberNode, type Operator, type SymbolNode } from "./arithmetic.ts";
import { matchDigits, standardDigits } from "./numeral.ts";
import type { ReadingOptions } from "./types.ts";

/** `end` is where the token stops in the text. */
export type Token = { end: number } & (
  | { kind: "operand"; node: NumberNode | SymbolNode }
  | { kind: "function"; name: FunctionName }
  | { kind: Operator | "(" | ")" }
);

export type SymbolToken = Token & { kind: "operand"; node: SymbolNode };

/** What differs between a quantity and an expression. Both patterns are sticky. */
export interface Dialect {
  /** An exponent straight after digits, with its power as the first group that matches. */
  exponent: RegExp;
  /** A letter that stands for ×. */
  times: RegExp;
  symbolAt?: (text: string, at: number) => SymbolToken | undefined;
}

const SIGNS: Readonly<Record<string, Operator | "(" | ")" | undefined>> = {
  "+": "+",
  "-": "-",
  "*": "*",
  "×": "*",
  "·": "*",
  "/": "/",
  "^": "^",
  "(": "(",
  ")": ")",
};

const FUNCTION = /(?<exp>exp|e ?\^)|(?<ln>ln|log_?e(?= ?\())|(?<log10>log_?10(?![\d.])|lg)|(?<sqrt>sqrt|√)|log/iy;
const FUNCTION_NAMES: readonly FunctionName[] = ["exp", "ln", "log10", "sqrt"];

/** Reads tokens up to the end, or up to the first thing that is not arithmetic. */
export function tokenize(text: string, dialect: Dialect, options: ReadingOptions): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    if (text[at] === " ") at++;
    const token = numberAt(text, at, dialect, options) ?? signAt(text, at) ?? wordAt(text, at, dialect);
    if (token === undefined) break;
    tokens.push(token);
    at = token.end;
  }
  return tokens;
}

/** The text that follows the last of these tokens. */
export function textAfter(tokens: readonly Token[], text: string): string {
  return text.slice(tokens.at(-1)?.end ?? 0).trim();
}

function numberAt(text: string, at: number, dialect: Dialect, options: ReadingOptions): Token | undefined {
  const digits = matchDigits(text, at);
  if (digits === undefined) return undefined;
  const end = at + digits.length;
  const exponent = exponentAt(text, end, dialect);
  const power = exponent?.slice(1).find(Boolean)?.replace(" ", "");
  const node = numberNode(standardDigits(digits, options), power === undefined ? undefined : Number(power));
  return { kind: "operand", node, end: end + (exponent?.[0].length ?? 0) };
}

/** 2E1 and 2E-3 are products where E1 or E is a symbol, but 1.5e-7 is always a number. */
function exponentAt(text: string, at: number, dialect: Dialect): RegExpExecArray | null {
  const exponent = matchAt(dialect.exponent, text, at);
  const symbol = exponent && dialect.symbolAt?.(text, at);
  return symbol && (text[at] === "E" || symbol.end > at + 1) ? null : exponent;
}

function signAt(text: string, at: number): Token | undefined {
  const kind = SIGNS[text[at]];
  return kind && { kind, end: at + 1 };
}

function wordAt(text: string, at: number, dialect: Dialect): Token | undefined {
  const symbol = dialect.symbolAt?.(text, at);
  const call = matchAt(FUNCTION, text, at);
  // The longer name wins, and a symbol called e is not Euler's number.
  if (symbol && (!call || symbol.end >= at + call[0].length || call[0].startsWith(`${symbol.node.name}^`)))
    return symbol;
  if (!call) return matchAt(dialect.times, text, at) ? { kind: "*", end: at + 1 } : undefined;
  const name = FUNCTION_NAMES.find((candidate) => call.groups?.[candidate]);
  if (name === undefined) throw new Unreadable("“log” could be either logarithm. Write ln or log10.");
  return { kind: "function", name, end: at + call[0].length };
}
