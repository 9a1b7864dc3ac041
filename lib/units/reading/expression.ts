import { readAnswer, Unreadable } from "./answer.ts";
import { evaluate } from "./arithmetic.ts";
import { splitLabel } from "./label.ts";
import { parseArithmetic } from "./parse.ts";
import { symbolFinder } from "./symbols.ts";
import { textAfter, tokenize } from "./tokens.ts";
import type { AskedExpression, ExpressionReading, ReadingOptions } from "./types.ts";
import { TEX, TEXT, write } from "./typeset.ts";

// Letters are names here, so fewer of them can be an exponent or a times sign than in a quantity.
const EXPONENT = /[eE]([-+]?\d+)/y;
const TIMES = /[xX](?= ?10 ?\^)|\.(?=[\p{L}(])/uy;

/** Reads a formula in the asked symbols, such as "400 + 500x₂²". Never throws. */
export function readExpression(text: string, asked: AskedExpression, options: ReadingOptions = {}): ExpressionReading {
  return readAnswer(text, (plain) => {
    const body = splitLabel(plain).body.replace(/_\((\w+)\)/g, "_$1");
    const tokens = tokenize(body, { exponent: EXPONENT, times: TIMES, symbolAt: symbolFinder(asked.symbols) }, options);
    const rest = textAfter(tokens, body);
    if (rest !== "") throw unknownName(body, body.length - rest.length, asked);
    const tree = parseArithmetic(tokens);
    return {
      status: "read",
      tex: write(tree, TEX),
      text: write(tree, TEXT),
      evaluate: (values) => evaluate(tree, values),
    };
  });
}

function unknownName(body: string, at: number, { symbols }: AskedExpression): Unreadable {
  const tail = /^\p{L}[\p{L}\d_]*/u.exec(body.slice(at))?.[0];
  if (tail === undefined) return new Unreadable(`“${[...body.slice(at)][0]}” does not belong in an expression.`);
  // The start of the word may have passed for a symbol, as the T of Tc.
  const head = /\p{L}*$/u.exec(body.slice(0, at))?.[0] ?? "";
  const allowed = symbols.map(({ name }) => name).join(", ") || "numbers";
  return new Unreadable(`“${head}${tail}” is not a symbol in this part. Use only ${allowed}.`);
}
