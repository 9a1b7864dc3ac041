import { GREEK_LETTERS } from "./greek.ts";
import { matchAt } from "./match-at.ts";

const COMMANDS_BY_MEANING: Record<string, string> = {
  "": "! ( ) [ ] left right big Big bigg Bigg bigl bigr Bigl Bigr displaystyle textstyle rm it bf SI si qty num unit",
  " ": ", ; : > \\ quad qquad space thinspace enspace",
  "×": "times texttimes",
  "*": "cdot cdotp ast bullet",
  "/": "div slash per",
  "-": "minus textminus",
  "±": "pm mp",
  "≈": "approx sim simeq cong",
  "°": "circ degree textdegree",
  "°C": "textcelsius",
  "^": "textsuperscript",
  "(": "{ lbrace lbrack lparen",
  ")": "} rbrace rbrack rparen",
  μ: "textmu upmu",
};

const MEANINGS: ReadonlyMap<string, string> = new Map([
  ...GREEK_LETTERS,
  ...Object.entries(COMMANDS_BY_MEANING).flatMap(([meaning, commands]) =>
    commands.split(" ").map((command): [string, string] => [command, meaning]),
  ),
]);

const FONT_COMMAND = /^(?:text(?:rm|it|bf|sf|tt|normal|up)?|math(?:rm|it|bf|sf|tt)|operatorname|mbox|boxed|pu|ce)$/;
const FRACTION_COMMAND = /^(?:[dtcs]|nice)?frac$/;
const COMMAND = /\\(?:([a-zA-Z]+) ?|(.?))/y;

interface Cursor {
  readonly text: string;
  at: number;
}

/** Rewrites LaTeX as it would be typed on one line. A command it does not know just loses its backslash. */
export function latexToPlain(latex: string): string {
  const text = latex.replace(/\{([,.'+-])\}/g, "$1").replaceAll("~", " ");
  const cursor: Cursor = { text, at: 0 };
  let plain = "";
  while (cursor.at < text.length) plain += readItem(cursor);
  return plain;
}

function readItem(cursor: Cursor): string {
  if (cursor.text[cursor.at] === "\\") return readCommand(cursor);
  const character = cursor.text.charAt(cursor.at++);
  if (character === "_") return `_${readArgument(cursor)}`;
  if (character !== "{") return character === "$" ? "" : character;
  const group = readUntil("}", cursor);
  return group.trim() === "" ? group : `(${group})`;
}

function readUntil(closer: string, cursor: Cursor): string {
  let plain = "";
  while (cursor.at < cursor.text.length && cursor.text[cursor.at] !== closer) plain += readItem(cursor);
  cursor.at++;
  return plain;
}

function readArgument(cursor: Cursor): string {
  while (cursor.text[cursor.at] === " ") cursor.at++;
  if (cursor.text[cursor.at] !== "{") return readItem(cursor);
  cursor.at++;
  return readUntil("}", cursor);
}

function readCommand(cursor: Cursor): string {
  const [whole, word, sign] = matchAt(COMMAND, cursor.text, cursor.at) ?? ["\\"];
  cursor.at += whole.length;
  const name = word ?? sign ?? "";
  if (FONT_COMMAND.test(name)) return readArgument(cursor);
  if (FRACTION_COMMAND.test(name)) return `((${readArgument(cursor)})/(${readArgument(cursor)}))`;
  if (name === "hspace") return readArgument(cursor) && " ";
  if (name === "sqrt") return readRoot(cursor);
  return MEANINGS.get(name) ?? whole.slice(1);
}

function readRoot(cursor: Cursor): string {
  if (cursor.text[cursor.at] !== "[") return `√(${readArgument(cursor)})`;
  cursor.at++;
  const degree = readUntil("]", cursor);
  return `((${readArgument(cursor)})^(1/(${degree})))`;
}
