import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { otherFormat } from "../other-formats.ts";
import { quoted, SheetError } from "../sheet-error.ts";
import { guessCodePage } from "./guess-code-page.ts";

export interface DecodedText {
  text: string;
  encoding: string;
  hasByteOrderMark: boolean;
  isGuess: boolean;
}

// UTF-32's little-endian mark begins with UTF-16's, so it comes first.
const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const SAMPLE_BYTES = 4096;

/** A byte-order mark settles the encoding; after that comes the one asked for, then what the bytes show. */
export function decodeText(bytes: Uint8Array, askedEncoding?: string): DecodedText {
  if (askedEncoding !== undefined && !isKnownEncoding(askedEncoding))
    throw new SheetError(null, `There is no encoding ${quoted(askedEncoding)}. Name one such as windows-1252.`);
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  const known = marked ?? askedEncoding ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? "utf-8" : null);
  if (known === null) refuseBinaryData(iconv.decode(bytes.subarray(0, SAMPLE_BYTES), "latin1"));
  const encoding = known ?? guessCodePage(bytes);
  const text = iconv.decode(bytes, encoding);
  refuseBinaryData(text.slice(0, SAMPLE_BYTES));
  refuseUndecodedBytes(text, encoding);
  return { text, encoding, hasByteOrderMark: marked !== undefined, isGuess: known === null };
}

export function isKnownEncoding(name: string): boolean {
  return iconv.encodingExists(name);
}

/** Delimiters, digits and line ends are ASCII in any language, and UTF-16 pairs each with a zero byte. */
function unmarkedUtf16(bytes: Uint8Array): string | null {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length);
  if (Math.max(even, odd) <= Math.max(sample.length / 16, 4 * Math.min(even, odd))) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

function refuseBinaryData(sample: string): void {
  const controls = sample.match(/(?![\s\x7F-\x9F])\p{Cc}/gu)?.length ?? 0;
  if (controls > 4 + sample.length / 25) throw otherFormat("binary data");
}

function refuseUndecodedBytes(text: string, encoding: string): void {
  const position = text.indexOf("\uFFFD");
  if (position < 0) return;
  const linesBefore = text.slice(0, position).split(/\r\n|\r|\n/);
  const excerpt = linesBefore[linesBefore.length - 1].slice(-20) + text.slice(position, position + 10);
  throw new SheetError(
    linesBefore.length,
    `A letter in ${quoted(excerpt)} is not valid ${encoding}. Type it again, and save the file as CSV UTF-8.`,
  );
}
