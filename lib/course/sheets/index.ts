export { columnLetters } from "./column-letters.ts";
export { isKnownEncoding } from "./encoding/decode.ts";
export { checkFileSize, MAX_FILE_BYTES, MAX_ROWS, tooManyRows } from "./limits.ts";
export { readSheet } from "./read-sheet.ts";
export { type EncodingChoice, quoted, SheetError } from "./sheet-error.ts";
export { type Cell, type Dialect, isFilled, type Sheet, type SheetRow } from "./sheet.ts";
export { canEncode, EXCEL_CSV, inertText, writeDelimited } from "./write-delimited.ts";
export { XLSX_MEDIA_TYPE } from "./xlsx/workbook-parts.ts";
export { writeWorkbook } from "./xlsx/write-workbook.ts";
