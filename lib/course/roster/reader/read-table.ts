import { readSheet, type Sheet, type SheetRow } from "../../sheets/index.ts";
import { addressListLayout } from "./address-list.ts";
import { findHeader, type Header } from "./find-header.ts";
import { countHeadings } from "./headings.ts";
import { holdsIdentifier, inferLayout } from "./infer-columns.ts";
import { recognizeLms } from "./lms.ts";
import { namedColumns } from "./named-columns.ts";
import { RosterError } from "./roster.ts";
import type { Layout, Table } from "./table.ts";

export function readTable(input: Uint8Array | string, encoding?: string): Table {
  const sheet = readSheet(input, { encoding, countHeadings, isWanted: listsPeople });
  if (sheet.rows.length === 0) throw new RosterError(null, "The file is empty.");
  const header = findHeader(sheet.rows);
  const layout = header ? headedLayout(sheet, header) : (addressListLayout(sheet.rows) ?? inferLayout(sheet.rows));
  return { ...layout, sheet };
}

function listsPeople(rows: SheetRow[]): boolean {
  return findHeader(rows) !== null || rows.filter(holdsIdentifier).length > rows.length / 2;
}

function headedLayout(sheet: Sheet, { row: header, above, below }: Header): Layout {
  const isOneColumn = sheet.dialect?.delimiter === "," && header.cells.length === 1;
  const body = isOneColumn ? below.map(asOneCell) : below;
  const lms = recognizeLms(header, body);
  const skipped = above.map(({ number }) => ({ row: number, reason: "It is above the column names." }));
  return { header, columns: namedColumns(header, body, lms), body, skipped, lms };
}

/** In a single column, as of "Family, Given", a comma separates nothing. */
function asOneCell({ number, cells }: SheetRow): SheetRow {
  return { number, cells: [cells.join(",")] };
}
