import { withoutOuterBrackets } from "../notation/brackets.ts";
import { Unreadable } from "./answer.ts";
import type { Arithmetic } from "./arithmetic.ts";
import { settleNotation } from "./doubts.ts";
import { parseArithmetic } from "./parse.ts";
import { textAfter, tokenize, type Dialect, type Token } from "./tokens.ts";
import type { ReadingOptions } from "./types.ts";

const QUANTITY: Dialect = {
  exponent: / ?(?:EE|ee|[eE]) ?(?:([-+]? ?\d+)|\( ?([-+]? ?\d+) ?\))|[dD]([-+]?\d+)/y,
  times: /[xX](?= ?[-+.(\d])/y,
};

const DASH_FOR_NO_UNIT = /(?<=[\d)])(?: --?| ?\( ?--? ?\))$/;
const UNIT_CHARACTER = /[\p{L}%‰°]/u;
const SECOND_VALUE = /^[-+,;&/*×· ]*(?:or|to|and)\b|^[( ]*[-+,;&]/i;

/** Separates a quantity into its arithmetic and the text of its unit, which may be empty. */
export function splitAmount(body: string, options: ReadingOptions): { amount: Arithmetic; unitText: string } {
  const bare = UNIT_CHARACTER.test(body) ? withoutOuterBrackets(body) : body;
  const text = settleNotation(bare.replace(DASH_FOR_NO_UNIT, " dimensionless"));
  const tokens = tokenize(text, QUANTITY, options);
  const amountTokens = tokens.slice(0, countAmountTokens(tokens, text));
  const unitText = textAfter(amountTokens, text);
  const stray = textAfter(tokens, text);
  if (stray === "" && unitText !== "1") return { amount: parseArithmetic(tokens), unitText: "" };

  if (stray !== "" && !UNIT_CHARACTER.test(stray)) throw notOneNumber(body);
  if (amountTokens.length === 0) throw noAmount(tokens, body);
  if (SECOND_VALUE.test(unitText)) throw notOneNumber(body);
  if (/^e(?!\p{L})/iu.test(unitText)) throw new Unreadable("The exponent after “e” is missing. Write it as in 1.2e5.");
  return { amount: parseArithmetic(amountTokens), unitText };
}

function notOneNumber(text: string): Unreadable {
  return new Unreadable(`“${text}” is not one number. Give one value, then its unit.`);
}

function noAmount(tokens: readonly Token[], text: string): Unreadable {
  if (tokens.some(({ kind }) => kind === "operand")) {
    return new Unreadable("Close every bracket, then give one unit after all of the arithmetic.");
  }
  return new Unreadable(`“${text}” does not start with a number. Write the number in digits, then its unit.`);
}

/** The arithmetic ends with its last whole operand: an open bracket or a slash after that belongs to the unit. */
function countAmountTokens(tokens: readonly Token[], text: string): number {
  let count = 0;
  let depth = 0;
  for (const [position, token] of tokens.entries()) {
    if (token.kind === "(") depth++;
    if (token.kind === ")") depth--;
    // The 1 of "0.5 1" and of "2e-4 1/K" is a unit.
    if (token.kind === "operand" && count === position && count > 0 && isLoneOne(token, text)) break;
    if (depth <= 0 && (token.kind === "operand" || token.kind === ")")) count = position + 1;
  }
  return count;
}

function isLoneOne({ end }: Token, text: string): boolean {
  return text.startsWith(" 1", end - 2) && /^(?:$| ?\/ ?\(*[\p{L}°])/u.test(text.slice(end));
}
