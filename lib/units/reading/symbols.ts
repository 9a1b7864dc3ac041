import { memoize } from "../memoize.ts";
import { GREEK_LETTERS } from "../notation/greek.ts";
import { toPlainText } from "../notation/plain-text.ts";
import type { SymbolToken } from "./tokens.ts";
import type { AskedExpression } from "./types.ts";

type AskedSymbol = AskedExpression["symbols"][number];

interface Match {
  symbol: AskedSymbol;
  end: number;
  isExact: boolean;
}

const withGreekLetter = memoize((name) => {
  const greek = [...GREEK_LETTERS].find(([spelled]) => name.startsWith(spelled));
  return greek ? greek[1] + name.slice(greek[0].length) : name;
});

/** Students copy what they see, so a symbol's typeset form is a spelling too: ε for one shown as \varepsilon. */
const asShown = memoize((tex) => toPlainText(tex).replace(/\^\((\p{L}+)\)|\^(?=\p{L})/gu, "$1"));

/** Finds the symbol that starts at a position: the longest, then the one in the right case. */
export function symbolFinder(symbols: readonly AskedSymbol[]): (text: string, at: number) => SymbolToken | undefined {
  const spellings = symbols.flatMap((symbol) =>
    [symbol.name, withGreekLetter(symbol.name), asShown(symbol.tex)]
      .filter((spelling) => /^\p{L}[\p{L}\d_]*$/u.test(spelling))
      .map((spelling) => ({ symbol, spelling: spelling.replaceAll("_", "") })),
  );
  const matchesAt = (text: string, at: number): Match[] =>
    spellings.flatMap(({ symbol, spelling }) => matchSpelling(symbol, spelling, text, at) ?? []);

  return (text, at) => {
    const matches = matchesAt(text, at).sort((a, b) => b.end - a.end || Number(b.isExact) - Number(a.isExact));
    // Ab is A times b rather than AB in the wrong case.
    const best =
      matches.find(({ isExact, end }) => isExact && (end === matches[0].end || matchesAt(text, end).some(isInCase))) ??
      soleLongest(matches);
    if (best === undefined) return undefined;
    return { kind: "operand", node: { kind: "symbol", name: best.symbol.name, tex: best.symbol.tex }, end: best.end };
  };
}

function isInCase(match: Match): boolean {
  return match.isExact;
}

function soleLongest([longest, ...others]: Match[]): Match | undefined {
  return others.some(({ symbol, end }) => end === longest.end && symbol !== longest.symbol) ? undefined : longest;
}

/** Underscores are passed over, and so is a caret in a name that is shown with one, such as P^sat. */
function matchSpelling(symbol: AskedSymbol, spelling: string, text: string, start: number): Match | undefined {
  let end = start;
  let isExact = true;
  let isBracketed = false;
  for (const letter of spelling) {
    if (end > start && text[end] === "_") end++;
    else if (end > start && text[end] === "^" && symbol.tex.includes("^") && !/\d/.test(letter)) {
      isBracketed = text[end + 1] === "(";
      end += isBracketed ? 2 : 1;
    }
    const typed = text.charAt(end++);
    if (typed.toLowerCase() !== letter.toLowerCase()) return undefined;
    isExact &&= typed === letter;
  }
  if (isBracketed && text[end++] !== ")") return undefined;
  // x12 is not x1 times 2.
  return /[\d_]/.test(text.charAt(end)) ? undefined : { symbol, end, isExact };
}
