import { analyse } from "chardet";
import iconv from "iconv-lite";
import { quoted, SheetError } from "../sheet-error.ts";
import { surprise } from "./surprise.ts";

interface Reading {
  encoding: string;
  words: string[];
  bits: number;
}

/** Each with how unexpected it is before any text is seen, in bits. UTF-8 wins when a few stray bytes spoil it. */
const CODE_PAGES: Record<string, number> = {
  "windows-1252": 0,
  "windows-1250": 4,
  "windows-1251": 4,
  "windows-1253": 6,
  "windows-1254": 5,
  "windows-1255": 6,
  "windows-1256": 4,
  "windows-1257": 8,
  "windows-874": 7,
  shift_jis: 4,
  gb18030: 4,
  big5: 5,
  "euc-kr": 4,
  macintosh: 8,
  cp850: 9,
  "utf-8": 6,
};
const CHARDET_ALIASES: Record<string, string> = {
  "iso-8859-1": "windows-1252",
  "iso-8859-2": "windows-1250",
  "iso-8859-7": "windows-1253",
  "iso-8859-8": "windows-1255",
  "iso-8859-9": "windows-1254",
};
/** chardet's statistics are of prose. On a list of names they may tip a close call, and no more. */
const CHARDET_BITS = 2;
/** A reading must be about six times as likely as the next to be taken. */
const CLEAR_LEAD_BITS = 2.5;
const SAMPLE_WORDS = 400;
const MAX_WORD_BYTES = 200;

/** The encoding under which the file's words look most like names. Throws when two look alike. */
export function guessCodePage(bytes: Uint8Array): string {
  const sample = nonAsciiWords(bytes);
  const [favourite] = analyse(bytes.subarray(0, 8192));
  const favouriteName = favourite?.name.toLowerCase();
  const readings = Object.entries(CODE_PAGES).map(([encoding, prior]): Reading => {
    const words = iconv.decode(sample, encoding).split("\n");
    const isFavourite = (CHARDET_ALIASES[favouriteName] ?? favouriteName) === encoding;
    const support = isFavourite ? (CHARDET_BITS * favourite.confidence) / 100 : 0;
    return { encoding, words, bits: words.reduce((sum, word) => sum + surprise(word), prior - support) };
  });
  const [best, ...others] = readings.sort((a, b) => a.bits - b.bits);
  const rivals = others.filter(
    (other) => other.bits - best.bits < CLEAR_LEAD_BITS && firstDifference(best, other) >= 0,
  );
  if (rivals.length > 0) throw encodingInDoubt(best, rivals);
  return best.encoding;
}

/** One a line. No code page uses a byte below "0" inside a character, so splitting there is safe in all. */
function nonAsciiWords(bytes: Uint8Array): Uint8Array {
  const words = new Set<string>();
  for (const [word] of iconv.decode(bytes, "latin1").matchAll(/[0-9@-\xFF]+/g)) {
    if (/[\x80-\xFF]/.test(word)) words.add(word.slice(0, MAX_WORD_BYTES));
    if (words.size === SAMPLE_WORDS) break;
  }
  return iconv.encode([...words].join("\n"), "latin1");
}

function firstDifference(one: Reading, other: Reading): number {
  return one.words.findIndex((word, index) => word !== other.words[index]);
}

function encodingInDoubt(best: Reading, rivals: Reading[]): SheetError {
  const index = firstDifference(best, rivals[0]);
  const choices = [best, ...rivals].map(({ encoding, words }) => ({ encoding, sample: words[index] ?? "" }));
  const listed = choices.map(({ encoding, sample }) => `${quoted(sample)} (${encoding})`).join(" or ");
  const reason = `The file's encoding is ambiguous: it may say ${listed}. Name the encoding, or save the file as CSV UTF-8.`;
  return new SheetError(null, reason, choices);
}
