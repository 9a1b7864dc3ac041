import { Unreadable } from "./answer.ts";

// The sign inside the brackets of "P(T = 300 K) = 1.2" is part of the label.
const EQUALS = /(?:=>|->|[=≈~→⇒]|\bis\b|\bequals\b)(?![^()]*\) ?[=≈~])/i;
const STARTS_AS_NUMBER = /^[( ]*(?!1\)?\/\(?\p{L})[-+.,\d]/u;
const HEDGE = /^(?:about|approx(?:imately|\.)?|around|roughly|ca\.) ?(?=[-+.(\d])| ?\(approx(?:imately|\.)?\)$/i;
const CLOSING_PUNCTUATION = ' .,;"';

/** Separates "P_sat = 1.2 bar." into its label and the answer proper. */
export function splitLabel(plain: string): { label: string; body: string } {
  const pieces = plain.split(EQUALS).map((piece) => piece.trim());
  if (pieces.some((piece) => /[<>≤≥≠]|!$/.test(piece) && !/^<.+>$/.test(piece))) {
    throw new Unreadable("Give a value, without <, > or ! signs.");
  }
  const body = trimPunctuation(pieces.pop() ?? "").replace(HEDGE, "");
  if (pieces.some((piece) => STARTS_AS_NUMBER.test(piece))) {
    throw new Unreadable("This looks like more than one value. Give only the final answer.");
  }
  if (body === "") throw new Unreadable("The answer itself is missing.");
  return { label: pieces.findLast(Boolean) ?? "", body };
}

function trimPunctuation(text: string): string {
  let end = text.length;
  while (end > 0 && CLOSING_PUNCTUATION.includes(text[end - 1])) end--;
  return text.slice(0, end).replace(/^" ?/, "");
}
