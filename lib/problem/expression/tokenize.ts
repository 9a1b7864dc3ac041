import { ExpressionError } from "./errors.ts";

export interface Token {
  kind: "number" | "name" | "quoted" | "symbol" | "end";
  text: string;
}

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const NAME = String.raw`\p{L}[\p{L}\p{Nd}_]*`;
const TOKEN = new RegExp(
  String.raw`\s*(?:(${NUMBER})|(${NAME})|'([^']*)'|"([^"]*)"|(<=|>=|==|!=|[-+*/^<>()[\],.?:])|(\S))`,
  "guy",
);
const QUANTITY = new RegExp(String.raw`^\s*([+-]?${NUMBER})\s*(.*?)\s*$`, "su");

export const NAME_PATTERN = new RegExp(`^${NAME}$`, "u");
export const KEYWORDS: readonly string[] = ["and", "or", "not", "true", "false"];

// What a word processor turns plain characters into.
const PLAIN_FORMS: readonly [RegExp, string][] = [
  [/[‘’]/g, "'"],
  [/[“”]/g, '"'],
  [/[−–]/g, "-"],
  [/[×·⋅]/g, "*"],
  [/\*\*/g, "^"],
  [/≤/g, "<="],
  [/≥/g, ">="],
  [/≠/g, "!="],
];

const STRAY_ADVICE = new Map([
  ["=", "compare with ==; there is no assignment"],
  ["'", "its closing quote is missing"],
  ['"', "its closing quote is missing"],
  ["&", 'write "and"'],
  ["|", 'write "or", or abs(…)'],
  ["!", 'write "not"'],
]);

export function tokenize(source: string): Token[] {
  const tokens = [...plainForm(source).matchAll(TOKEN)].map(toToken);
  return [...tokens, { kind: "end", text: "" }];
}

/** "2 bar" as its number and the rest, or null for text that does not start with a number. */
export function splitQuantity(text: string): { value: number; unit: string } | null {
  const match = QUANTITY.exec(plainForm(text));
  return match && { value: Number(match[1]), unit: match[2] || "1" };
}

function plainForm(source: string): string {
  return PLAIN_FORMS.reduce((text, [pattern, plain]) => text.replace(pattern, plain), source);
}

function toToken([, number, name, singleQuoted, doubleQuoted, symbol, stray]: RegExpMatchArray): Token {
  if (number) return { kind: "number", text: number };
  if (name) return { kind: KEYWORDS.includes(name) ? "symbol" : "name", text: name };
  if (symbol) return { kind: "symbol", text: symbol };
  if (!stray) return { kind: "quoted", text: singleQuoted ?? doubleQuoted };
  throw new ExpressionError(`cannot read ${stray} here: ${STRAY_ADVICE.get(stray) ?? "it is no part of a formula"}`);
}
