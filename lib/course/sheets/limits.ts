import { SheetError } from "./sheet-error.ts";

const MEGABYTE = 1024 * 1024;
/** Titles, column names and totals do not use up the rows allowed for data. */
const FRAMING_ROWS = 100;
/** Empty rows cost time as well, so they too must end somewhere. */
const LAST_ROW = 100_000;

export const MAX_FILE_BYTES = 10 * MEGABYTE;
const MAX_UNPACKED_BYTES = 80 * MEGABYTE;
export const MAX_ROWS = 20_000;
const MAX_COLUMNS = 1000;
/** As in Excel. */
const MAX_CELL_LENGTH = 32_767;

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new SheetError(null, `The file is larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB.`);
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MAX_UNPACKED_BYTES)
    throw new SheetError(
      null,
      `The workbook unpacks to more than ${MAX_UNPACKED_BYTES / MEGABYTE} MB. Save the one sheet as CSV UTF-8.`,
    );
}

export function tooManyRows(): SheetError {
  return new SheetError(null, `The file has more than the limit of ${MAX_ROWS.toLocaleString("en-US")} rows.`);
}

export function checkRowCount(rowNumber: number, filledRows: number): void {
  if (rowNumber > LAST_ROW || filledRows > MAX_ROWS + FRAMING_ROWS) throw tooManyRows();
}

export function checkColumnCount(rowNumber: number, columns: number): void {
  if (columns > MAX_COLUMNS) throw new SheetError(rowNumber, `There are more than ${MAX_COLUMNS} columns.`);
}

export function checkCellLength(rowNumber: number, cell: string): void {
  if (cell.length > MAX_CELL_LENGTH)
    throw new SheetError(rowNumber, `A cell has more than ${MAX_CELL_LENGTH.toLocaleString("en-US")} characters.`);
}
