import { CsvError, parse } from "csv-parse/sync";
import { DELIMITERS, findDelimiter, type HeadingCounter } from "./find-delimiter.ts";
import { checkCellLength, checkColumnCount, checkRowCount } from "./limits.ts";
import { SheetError } from "./sheet-error.ts";
import { type Dialect, isFilled, type SheetRow } from "./sheet.ts";

interface DelimitedText {
  rows: SheetRow[];
  layout: Omit<Dialect, "encoding" | "hasByteOrderMark">;
}

// A spreadsheet that saves the file again may quote this line and pad it with delimiters.
const DELIMITER_LINE = /^"?sep=([^\r\n])"?[,;\t ]*(?:\r\n|\r|\n|$)/i;
/** What may trail the table: white space, bare delimiters, and the end-of-file mark of DOS. */
const PADDING = new Set([...DELIMITERS, " ", "\r", "\n", "\0", "\x1A"]);

export function readDelimited(text: string, countHeadings: HeadingCounter): DelimitedText {
  const declaration = DELIMITER_LINE.exec(text);
  const table = withoutTrailingRows(text.slice(declaration?.[0].length));
  const delimiter = declaration?.[1] ?? findDelimiter(table, countHeadings);
  if (delimiter === '"') throw new SheetError(1, "A quotation mark cannot be the delimiter.");
  const rows = parseRows(table, delimiter, declaration ? 1 : 0);
  const layout = {
    delimiter,
    declaresDelimiter: declaration !== null,
    lineEnd: /\r\n|\r|\n/.exec(text)?.[0] ?? "\r\n",
    quotesEveryCell: rows.length > 0 && table.startsWith(`"${rows[0].cells.join(`"${delimiter}"`)}"`),
  };
  return { rows, layout };
}

/** A spreadsheet can leave a million rows of bare delimiters below the table. */
function withoutTrailingRows(text: string): string {
  let end = text.length;
  while (end > 0 && PADDING.has(text[end - 1])) end--;
  const restOfLine = text.slice(end).search(/[\r\n]/);
  return restOfLine < 0 ? text : text.slice(0, end + restOfLine);
}

function parseRows(table: string, delimiter: string, rowsBefore: number): SheetRow[] {
  const rows: SheetRow[] = [];
  let number = rowsBefore;
  const keepRow = (cells: string[]): null => {
    checkRowCount(++number, rows.length);
    checkColumnCount(number, cells.length);
    if (cells.some((cell) => swallowsRows(cell, delimiter))) throw unclosedQuote(number);
    for (const cell of cells) checkCellLength(number, cell);
    if (cells.some(isFilled)) rows.push({ number, cells });
    return null;
  };
  try {
    parse(table, {
      delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      // For ="00123" and Robert "Bob" Example.
      relax_quotes: true,
      ltrim: table.includes(`${delimiter} "`),
      on_record: keepRow,
    });
  } catch (error) {
    throw error instanceof CsvError ? unclosedQuote(number + 1) : error;
  }
  return rows;
}

/** A stray opening quote runs on to the next quote, rows later, and the parser then hands both back as text. */
function swallowsRows(cell: string, delimiter: string): boolean {
  return cell.startsWith('"') && /^"[^"]*[\r\n]/.exec(cell)?.[0].includes(delimiter) === true;
}

function unclosedQuote(row: number): SheetError {
  return new SheetError(row, 'A quotation mark (") is opened and not closed. Close it or delete it.');
}
