import { decodeText } from "./encoding/decode.ts";
import type { HeadingCounter } from "./find-delimiter.ts";
import { checkFileSize } from "./limits.ts";
import { isZipArchive, refuseBinaryFormats, refuseTextFormats } from "./other-formats.ts";
import { readDelimited } from "./read-delimited.ts";
import type { Sheet } from "./sheet.ts";
import { readWorkbook, type SheetTest } from "./xlsx/read-workbook.ts";

export interface SheetOptions {
  /** For a text file without a byte-order mark, such as "windows-1250". Detected if left out. */
  encoding?: string;
  countHeadings?: HeadingCounter;
  /** Lets a workbook's cover sheet be passed over. */
  isWanted?: SheetTest;
}

/** Reads a file's bytes, or pasted text, as rows of text. The content decides the format; a file's name is not asked. */
export function readSheet(input: Uint8Array | string, options: SheetOptions = {}): Sheet {
  const { encoding, countHeadings = () => 0, isWanted = () => true } = options;
  checkFileSize(Buffer.byteLength(input));
  const bytes = typeof input === "string" ? Buffer.from(input) : input;
  if (isZipArchive(bytes)) return { rows: readWorkbook(bytes, isWanted), dialect: null, guessedEncoding: null };
  refuseBinaryFormats(bytes);
  const { text, isGuess, ...coding } = decodeText(bytes, typeof input === "string" ? "utf-8" : encoding);
  refuseTextFormats(text);
  const { rows, layout } = readDelimited(text, countHeadings);
  return { rows, dialect: { ...coding, ...layout }, guessedEncoding: isGuess ? coding.encoding : null };
}
