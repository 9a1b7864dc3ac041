import { ALPHABETS, LATIN_LANGUAGES, letterBits, UNLIKELY_SPELLINGS } from "./letters.ts";

const UNLIKELY_BITS = 10;
const IMPOSSIBLE_BITS = 20;
const NO_CAPITAL_BITS = 4;
const PUNCTUATION_BITS = 7;
const PUNCTUATION = /[\u00A0\u3000’‘“”«»–—°№・·，、（）،]/u;
const SCRIPTS = [/\p{sc=Latin}/u, /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u, /\p{sc=Hangul}/u, ...ALPHABETS];
/** The last choice is UTF-8 read as a Western code page, as in "Ã¸". */
const MISPLACED_SIGN = /\p{L}[‘“”«»°·](?<!l·)\p{L}|^[’”»·]\p{L}|\u00A0\p{Ll}|[Â-Å][^\p{L}\p{ASCII}]/u;
const NON_ASCII = /\P{ASCII}/gu;

/** Roughly −log₂ of the chance that a class list holds this text. Text read in the wrong code page scores high. */
export function surprise(text: string): number {
  const characters = text.match(NON_ASCII) ?? [];
  const words = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  return (
    characters.reduce((sum, character) => sum + characterBits(character), 0) +
    words.reduce((sum, word) => sum + spellingBits(word), 0) +
    (MISPLACED_SIGN.test(text) ? UNLIKELY_BITS : 0)
  );
}

function characterBits(character: string): number {
  if (PUNCTUATION.test(character)) return PUNCTUATION_BITS;
  return letterBits(character) ?? IMPOSSIBLE_BITS;
}

function spellingBits(word: string): number {
  if (SCRIPTS.filter((script) => script.test(word)).length > 1) return IMPOSSIBLE_BITS;
  if (!/\P{ASCII}/u.test(word)) return 0;
  const lowerCase = word.toLowerCase();
  const accents = lowerCase.match(/(?!\p{ASCII})\p{sc=Latin}/gu) ?? [];
  const oddities = [
    /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u.test(word.replace(/^(Mc|Mac|De|Di|Le|La)(?=\p{Lu}\p{Ll})/u, "")),
    accents.length > 1 && accents.length === word.length,
    !LATIN_LANGUAGES.some((letters) => accents.every((accent) => letters.includes(accent))),
    ...UNLIKELY_SPELLINGS.map((spelling) => spelling.test(lowerCase)),
  ];
  // Arabic or Hebrew misread as Greek or Cyrillic comes out without capitals.
  const lacksCapital = accents.length === 0 && /^\p{Ll}/u.test(word);
  return oddities.filter(Boolean).length * UNLIKELY_BITS + (lacksCapital ? NO_CAPITAL_BITS : 0);
}
