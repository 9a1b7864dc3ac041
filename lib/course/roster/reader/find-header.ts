import type { SheetRow } from "../../sheets/index.ts";
import { countHeadings, readHeading } from "./headings.ts";

export interface Header {
  row: SheetRow;
  above: SheetRow[];
  below: SheetRow[];
}

const ROWS_SEARCHED = 60;

/** The row with the most known column names, if any row has them. */
export function findHeader(rows: SheetRow[]): Header | null {
  const scores = rows.slice(0, ROWS_SEARCHED).map(headerScore);
  const index = scores.indexOf(Math.max(...scores));
  if (scores[index] === 0) return null;
  // Where "Name" spans "First" and "Last", the names take two rows.
  for (const upper of [index - 1, index]) {
    if (!(scores[upper] >= 1 && scores[upper + 1] >= 2)) continue;
    const row = stacked(rows[upper], rows[upper + 1]);
    if (headerScore(row) > scores[index]) return { row, above: rows.slice(0, upper), below: rows.slice(upper + 2) };
  }
  return { row: rows[index], above: rows.slice(0, index), below: rows.slice(index + 1) };
}

/** One known word is weak evidence: "Student" may be someone's role, and "Section" a label above the table. */
function headerScore({ cells }: SheetRow): number {
  const count = countHeadings(cells);
  if (count !== 1) return count;
  const holdsData = cells.some((cell) => /@|^\W*\d+\W*$/.test(cell));
  const namesPeople = cells.some((cell) => !["section", "role", undefined].includes(readHeading(cell)?.field));
  return namesPeople && !holdsData ? 1 : 0;
}

function stacked(upper: SheetRow, lower: SheetRow): SheetRow {
  const length = Math.max(upper.cells.length, lower.cells.length);
  const cells = Array.from({ length }, (_, column) => lower.cells[column]?.trim() || (upper.cells[column] ?? ""));
  return { number: lower.number, cells };
}
