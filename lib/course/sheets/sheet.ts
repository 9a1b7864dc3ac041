export interface SheetRow {
  /** Counted from 1, empty rows included. */
  number: number;
  cells: string[];
  /** Addresses that a workbook's cells link to, by column. */
  mailLinks?: Map<number, string>;
}

/** How a text file was written: enough to write it again the same way. */
export interface Dialect {
  encoding: string;
  hasByteOrderMark: boolean;
  delimiter: string;
  /** Whether the file opens with Excel's `sep=` line. */
  declaresDelimiter: boolean;
  lineEnd: string;
  quotesEveryCell: boolean;
}

export interface Sheet {
  /** The rows that hold something. */
  rows: SheetRow[];
  /** Null for a workbook. */
  dialect: Dialect | null;
  /** The code page that was chosen for a file that does not say which it uses. */
  guessedEncoding: string | null;
}

/** Text is never taken for a number or a formula. Null is an empty cell. */
export type Cell = string | number | null;

export function isFilled(cell: string): boolean {
  return cell.trim() !== "";
}
