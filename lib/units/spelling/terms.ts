import { matchAt } from "../notation/match-at.ts";
import { UnitError } from "../unit-error.ts";

/** A word of a compound unit. In "J/mol K2" the last has exponent 2, and its side is -1: below the line. */
export interface Term {
  word: string;
  /** Written on the word itself, so in "barcm3" it raises only the last unit. */
  exponent: number;
  /** What slashes and bracketed powers raise the whole word to. */
  side: number;
}

interface Cursor {
  readonly text: string;
  at: number;
  readonly slashTakesAll: boolean;
}

export const WHICH_DEGREES = "Say which degrees these are: °C, °F or °R.";

const MAX_EXPONENT = 30;
const WORD = /°[a-z]|[a-z]*%|‰|\p{L}+/iuy;
const SEPARATOR = /[ *·×,_]+|\.(?!\d)|-(?= ?[\p{L}°(])/uy;
const UNITY = /1(?= ?\)? ?\/)/y;
const SIGNED = String.raw`[-+]? ?\d+(?:[.,]\d+)?`;
const RATIO = String.raw`${SIGNED}(?:/\d+)?|-?\.\d+`;
// Pasted text loses its raised type ("cm 3"), but the 1 of "J 1/mol" is no exponent.
const EXPONENT = new RegExp(
  String.raw` ?\^ ?(?:\( ?(${RATIO}) ?\)|(${RATIO}))|\((-\d|1/2)\)|(?! 1| ?\+) ?(${SIGNED})`,
  "y",
);

/**
 * Splits a compound unit into its words. With `slashTakesAll`, everything after a slash is below the line, as people
 * mean by J/mol K; without, only the next word is, as on a calculator.
 */
export function readTerms(text: string, slashTakesAll: boolean): Term[] {
  const cursor: Cursor = { text, at: 0, slashTakesAll };
  const terms = readProduct(cursor);
  if (cursor.at < text.length) throw new UnitError("A bracket in the unit is closed but never opened.");
  if (terms.length === 0) throw new UnitError(`“${text}” is not a unit.`);
  return terms;
}

function take(pattern: RegExp, cursor: Cursor): RegExpExecArray | null {
  const match = matchAt(pattern, cursor.text, cursor.at);
  cursor.at += match?.[0].length ?? 0;
  return match;
}

function readProduct(cursor: Cursor): Term[] {
  const terms: Term[] = [];
  let side = 1;
  let awaitsDivisor = false;
  while (cursor.at < cursor.text.length && cursor.text[cursor.at] !== ")") {
    if (take(SEPARATOR, cursor)) continue;
    if (cursor.text[cursor.at] === "/" && !awaitsDivisor) {
      cursor.at++;
      side = -1;
      awaitsDivisor = true;
      continue;
    }
    terms.push(...raise(readFactor(cursor), side));
    awaitsDivisor = false;
    if (!cursor.slashTakesAll) side = 1;
  }
  if (awaitsDivisor) throw new UnitError("The unit ends at a slash. Add what it is divided by.");
  return terms;
}

function readFactor(cursor: Cursor): Term[] {
  if (take(UNITY, cursor)) return [];
  const word = take(WORD, cursor);
  if (word) return [{ word: word[0], exponent: readExponent(cursor), side: 1 }];
  if (cursor.text[cursor.at] !== "(") throw unexpected(cursor.text.slice(cursor.at));
  cursor.at++;
  const terms = readProduct(cursor);
  if (cursor.text[cursor.at++] !== ")") throw new UnitError("A bracket in the unit is opened but never closed.");
  return raise(terms, readExponent(cursor));
}

function readExponent(cursor: Cursor): number {
  const written = take(EXPONENT, cursor)?.slice(1).find(Boolean);
  if (written === undefined) return 1;
  const [above, below = 1] = written.replace(" ", "").replace(",", ".").split("/").map(Number);
  const exponent = above / below;
  if (exponent !== 0 && Math.abs(exponent) <= MAX_EXPONENT) return exponent;
  throw new UnitError(`“${written.trim()}” cannot be the power of a unit. Put every number before the unit.`);
}

function raise(terms: Term[], power: number): Term[] {
  return terms.map((term) => ({ ...term, side: term.side * power }));
}

function unexpected(rest: string): UnitError {
  if (rest.startsWith("°")) return new UnitError(WHICH_DEGREES);
  if (/^[-+ ]*[\d.]/.test(rest))
    return new UnitError(`“${rest}” cannot follow a unit. Give one number, then one unit.`);
  return new UnitError(`“${[...rest][0]}” does not belong in a unit.`);
}
