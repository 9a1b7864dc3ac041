import { latexToPlain } from "./latex.ts";
import { lowerSuperscripts } from "./superscripts.ts";

const LOOKALIKES: Record<string, string> = {
  "-": "‐‑‒–—―−➖˗⁃ー",
  "+": "➕",
  "×": "✕✖⨯⨉",
  "*": "∗⋆✱\u2062",
  "·": "⋅∙•・･‧\u0387",
  "/": "÷∕⁄",
  "^": "ˆ∧",
  "°": "˚º∘◦ᵒ\u030a",
  "'": "’‘´ʼ′٬",
  ",": "،",
  ".": "。…",
  "%": "٪",
  "≈": "≃≅∼≒≐〜",
  "(": "【〔⟨",
  ")": "】〕⟩",
  '"': "“”",
  E: "ᴇ⏨\u0415",
  Δ: "∆",
  // Cyrillic and Greek letters that look Latin, from a keyboard left in the other layout.
  C: "\u0421",
  K: "\u041a\u039a",
  e: "\u0435",
  x: "\u0445\u0425",
};

const PLAIN_CHARACTERS: ReadonlyMap<string, string> = new Map(
  Object.entries(LOOKALIKES).flatMap(([plain, others]) => [...others].map((other): [string, string] => [other, plain])),
);

// NFKC is right for these (full-width, ℃, ㎪, µ, ϕ, math italics) but would turn 10⁵ into 105 and 1½ into 11/2.
const COMPATIBILITY_FORM = /[µϑϕϱϵ\u2100-\u214f\u3371-\u33df\ufe50-\ufe6b\uff01-\uff5e\u{1d400}-\u{1d7ff}]/u;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;
const DIGIT = /\p{Nd}/u;
const ALREADY_PLAIN = /^(?:[\w.,+\-/()=%]| (?! ))*$/;

/**
 * Reduces text from any keyboard, word processor or LaTeX to one notation: ASCII digits and signs, round brackets,
 * ^ for a power, _ for a subscript, ° for a degree and single spaces.
 */
export function toPlainText(typed: string): string {
  if (ALREADY_PLAIN.test(typed)) return typed.trim();
  const characters = typed.replace(/[^ -~]/gu, plainCharacter).replace(/\s+/g, " ");
  const line = /[\\$]|[_^]\{|\{,\}/.test(characters) ? latexToPlain(characters) : characters;
  return lowerSuperscripts(line.replace(/[⁰¹²³⁴-⁹]+\/[₀-₉]+/g, (fraction) => `(${fraction.normalize("NFKC")})`))
    .replace(/(?<=^|[E(^ ])[⁻¯]/g, "-") // a calculator's raised minus, as in 1.2ᴇ⁻3
    .replace(/(?<=\p{L}|10)⁻(?=\d)/gu, "^-")
    .replace(/[₀-₉]+/g, (digits) => `_${digits.normalize("NFKC")}`)
    .replace(/(?:(?<![\w.,^])(\d+) ?)?([¼-¾⅐-⅞])/g, spellFraction)
    .replace(/[[{]/g, "(")
    .replace(/[\]}]/g, ")")
    .replaceAll("**", "^")
    .replace(/~(?= ?[\p{L}°%])/gu, " ")
    .replace(/\^ ?(?:°|\( ?° ?\))|\(°\)|\^(?:o|\(o\))(?= ?[CFKR])/g, "°")
    .replace(/(?<![*×·xX ] ?10)\^(?:0|\(0\))(?= ?[CFKR]\b)|'(?= ?[CF]\b)/g, "°")
    .replace(/ +/g, " ")
    .trim();
}

function plainCharacter(character: string): string {
  const lookalike = PLAIN_CHARACTERS.get(character);
  if (lookalike !== undefined) return lookalike;
  if (INVISIBLE.test(character)) return "";
  if (COMPATIBILITY_FORM.test(character)) return character.normalize("NFKC").replace("∕", "/");
  return DIGIT.test(character) ? String(digitValue(character)) : character;
}

/** Unicode keeps every script's digits in a run from zero to nine. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

function spellFraction(_: string, whole: string | undefined, fraction: string): string {
  const ratio = fraction.normalize("NFKC").replace("⁄", "/");
  return whole === undefined ? `(${ratio})` : `(${whole}+${ratio})`;
}
