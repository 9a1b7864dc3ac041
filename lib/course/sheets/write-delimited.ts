import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
import type { Cell, Dialect } from "./sheet.ts";

/** What Excel calls "CSV UTF-8". */
export const EXCEL_CSV: Dialect = {
  encoding: "utf-8",
  hasByteOrderMark: true,
  delimiter: ",",
  declaresDelimiter: false,
  lineEnd: "\r\n",
  quotesEveryCell: false,
};

/** The file, a row at a time. Cells are written as given: pass people's text through `inertText` first. */
export function* writeDelimited(rows: Iterable<Cell[]>, dialect: Dialect): Generator<Uint8Array> {
  const { encoding, delimiter, lineEnd, quotesEveryCell } = dialect;
  const options = {
    delimiter,
    record_delimiter: lineEnd,
    quoted: quotesEveryCell,
    quoted_empty: quotesEveryCell || undefined,
    // A spreadsheet in another locale splits at semicolons or tabs, and would start a new cell at the formula.
    quoted_match: /[\r\n]|[,;\t]\s*[=+\-@]/,
  };
  if (dialect.hasByteOrderMark) yield iconv.encode("\uFEFF", encoding);
  if (dialect.declaresDelimiter) yield iconv.encode(`sep=${delimiter}${lineEnd}`, encoding);
  for (const row of rows) yield iconv.encode(stringify([row], options), encoding);
}

/** Text that a spreadsheet would run as a formula gets the apostrophe that marks it as text. */
export function inertText(text: string): string {
  return /^\s*[=+\-@＝＋－＠]/.test(text) ? `'${text}` : text;
}

export function canEncode(text: string, encoding: string): boolean {
  return iconv.decode(iconv.encode(text, encoding), encoding) === text;
}
