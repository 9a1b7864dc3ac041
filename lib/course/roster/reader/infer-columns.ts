import { columnLetters, isFilled, quoted, type SheetRow } from "../../sheets/index.ts";
import { cleanCell, columnValues, looksLikeName, readAddress } from "./cells.ts";
import { givenNameComesFirst } from "./name-order.ts";
import { isSummaryRow } from "./non-students.ts";
import { type Columns, FIELD_LABELS, RosterError } from "./roster.ts";
import type { Layout } from "./table.ts";

type Kind = "email" | "studentId" | "login" | "section" | "name";

const MEND = 'Add a first row that names the columns, such as "name, email, student id, section".';
const ID = /^#?[A-Za-z]{0,4}-?\d[\d/-]{2,}[A-Za-z]?$|^\d[.,]\d+E\+\d+$/;
const SECTION = /^([A-Z]|[A-Z]{1,3}[ -]?\d{1,2}|\d{1,2}[A-Z]|0*\d|0\d\d)$|^([Ss]ec|[Ss]ection|[Gg]roup|[Ll]ab)\b/;
/** Dates, and logins such as ab123. */
const LOOKALIKE = /^\d{1,4}[/-]\d\d?[/-]\d{1,4}$|^[a-z]{2}/;
const LOGIN = /^[a-z][a-z\d._-]*$/;

/** For a list without column names: tells each column by what it holds, where that is plain. */
export function inferLayout(rows: SheetRow[]): Layout {
  const start = rows.findIndex(holdsIdentifier);
  if (start < 0)
    throw new RosterError(rows[0].number, `There are no column names, and no emails or student IDs. ${MEND}`);
  const titles = rows.slice(0, start).filter((row) => filledCount(row) === 1 && filledCount(rows[start]) > 1);
  if (titles.length < start)
    throw new RosterError(rows[start - 1].number, `This row has no known column names, email or student ID. ${MEND}`);
  const body = rows.slice(start);
  const sample = body.filter((row) => holdsIdentifier(row) && !isSummaryRow(row));
  const skipped = titles.map(({ number }) => ({ row: number, reason: "It is above the list." }));
  return { header: null, columns: inferColumns(sample, body[0].number), body, skipped, lms: null };
}

function filledCount({ cells }: SheetRow): number {
  return cells.filter(isFilled).length;
}

export function holdsIdentifier({ cells }: SheetRow): boolean {
  return cells.map((cell) => cleanCell(cell)).some((text) => readAddress(text) !== null || ID.test(text));
}

function inferColumns(rows: SheetRow[], firstRow: number): Columns {
  const columns: Columns = {};
  const nameColumns: number[] = [];
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  for (let column = 0; column < width; column++) {
    const values = columnValues(rows, column);
    if (values.length === 0 || (column === 0 && values.every((value, index) => Number(value) === index + 1))) continue;
    const kind = columnKind(values);
    const label = `${columnLetters(column)} (${quoted(values[0])})`;
    if (!kind) throw new RosterError(firstRow, `It is not clear what column ${label} holds. ${MEND}`);
    if (kind === "name") nameColumns.push(column);
    else if (columns[kind] === undefined) columns[kind] = column;
    else throw new RosterError(firstRow, `Column ${label} looks like a second ${FIELD_LABELS[kind]}. ${MEND}`);
  }
  return { ...columns, ...nameFields(nameColumns, rows, columns, firstRow) };
}

function columnKind(values: string[]): Kind | null {
  const most = (test: (value: string) => unknown): boolean => values.filter(test).length > values.length / 2;
  const distinct = new Set(values).size;
  const areDistinct = distinct > values.length / 2;
  if (most(readAddress)) return "email";
  if (distinct > 0.9 * values.length && values.every((value) => ID.test(value) && !LOOKALIKE.test(value)))
    return "studentId";
  if (values.every((value) => SECTION.test(value))) return "section";
  if (areDistinct && values.every((value) => LOGIN.test(value))) return "login";
  return areDistinct && most(looksLikeName) ? "name" : null;
}

function nameFields(nameColumns: number[], rows: SheetRow[], known: Columns, firstRow: number): Columns {
  if (nameColumns.length <= 1) return { name: nameColumns[0] };
  const [left, right] = nameColumns;
  const givenFirst =
    nameColumns.length === 2 ? givenNameComesFirst(rows, left, right, known.email ?? known.login) : null;
  if (givenFirst !== null) return { givenName: givenFirst ? left : right, familyName: givenFirst ? right : left };
  const letters = nameColumns.map(columnLetters).join(", ");
  throw new RosterError(firstRow, `It is not clear which of columns ${letters} is the given or family name. ${MEND}`);
}
