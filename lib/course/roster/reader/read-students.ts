import { MAX_EMAIL_LENGTH, MAX_NAME_LENGTH } from "../../limits.ts";
import { isFilled, quoted, type SheetRow } from "../../sheets/index.ts";
import { cleanCell, readAddress } from "./cells.ts";
import { readNames } from "./names.ts";
import { type Fields, whyNoStudent } from "./non-students.ts";
import { type Field, FIELD_LABELS, RosterError, type RosterRow, type RowNote } from "./roster.ts";
import type { Table } from "./table.ts";

const FIELDS = Object.keys(FIELD_LABELS) as Field[];
/** An LMS names someone by their address until they accept its invitation. */
const ADDRESS_FIELDS: Field[] = ["email", "login", "name"];
const SPREADSHEET_ERROR = /^#(REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!|UNCALCULATED!|#+)$/;
const ROUNDED_NUMBER = /^\d([.,]\d+E\+?|E\+)\d+$/i;

export function readStudents(table: Table): { students: RosterRow[]; skipped: RowNote[] } {
  const students: RosterRow[] = [];
  const skipped: RowNote[] = [];
  const width = expectedWidth(table);
  for (const row of table.body) {
    const fields = fieldsOf(row, table);
    const reason = whyNoStudent(row, fields, table);
    if (reason === null) {
      checkWidth(row, width, table);
      students.push(readStudent(row, fields, table));
    } else skipped.push({ row: row.number, reason });
  }
  return { students, skipped };
}

function fieldsOf({ cells }: SheetRow, { columns }: Table): Fields {
  const entries = FIELDS.map((field) => [field, cleanCell(cells[columns[field] ?? -1])]);
  return Object.fromEntries(entries) as Fields;
}

/** Some programs end every row but the header with a delimiter. */
function expectedWidth({ header, body }: Table): number {
  const widths = body.map(({ cells }) => cells.length).sort((a, b) => a - b);
  return Math.max(header?.cells.length ?? Infinity, widths[Math.floor((widths.length - 1) / 2)] ?? 0);
}

/** A delimiter inside a cell without quotes moves every later cell into the wrong column. */
function checkWidth({ number, cells }: SheetRow, width: number, { header, columns, sheet }: Table): void {
  if (!header || !sheet.dialect) return;
  const named = header.cells.length;
  const isAnchored = readAddress(cleanCell(cells[columns.email ?? -1])) !== null;
  if (cells.slice(named).some(isFilled) || (cells.length > width && !isAnchored))
    throw new RosterError(
      number,
      `There are ${cells.length} cells under ${named} column names. Put quotation marks around a cell that holds the delimiter.`,
    );
}

function readStudent(row: SheetRow, fields: Fields, { columns, lms }: Table): RosterRow {
  const { number } = row;
  for (const field of FIELDS) checkCell(fields[field], field, number);
  const link = row.mailLinks?.get(columns.email ?? -1) ?? "";
  const address = readAddress(fields.email) ?? readAddress(link) ?? (fields.email ? null : readAddress(fields.name));
  if (!address && fields.email) throw new RosterError(number, `${quoted(fields.email)} is not an email address.`);
  const family = `${fields.familyName} ${fields.secondFamilyName}`.trim();
  const listedName = readAddress(fields.name)?.displayName ?? fields.name;
  const whole = listedName || (fields.givenName || family ? "" : (address?.displayName ?? ""));
  const names = readNames({ whole, given: fields.givenName, family }, number);
  checkCell(names.name ?? "", "name", number);
  return {
    row: number,
    ...names,
    email: address?.email ?? null,
    login: readIdentifier(fields.login, "login", number),
    studentId: readIdentifier(fields.studentId, "studentId", number),
    lmsId: readIdentifier(fields.lmsId, "lmsId", number),
    section: lms !== "canvas" && /^no groups?$/i.test(fields.section) ? null : fields.section || null,
  };
}

function checkCell(text: string, field: Field, row: number): void {
  const label = FIELD_LABELS[field];
  // A login may be an address, and Canvas lists all of a student's sections in one cell.
  const limit = ["email", "login", "section"].includes(field) ? MAX_EMAIL_LENGTH : MAX_NAME_LENGTH;
  if (text.length > limit) throw new RosterError(row, `The ${label} ${quoted(text)} is over ${limit} characters long.`);
  if (!ADDRESS_FIELDS.includes(field) && readAddress(text))
    throw new RosterError(row, `The ${label} ${quoted(text)} is an email address. Check that the columns line up.`);
  if (SPREADSHEET_ERROR.test(text))
    throw new RosterError(row, `The ${label} is the spreadsheet error ${text}. Mend the cell and save the file again.`);
}

/** Drops Brightspace's "#", a spreadsheet's apostrophe, and the ".0" of a whole number that passed through a float. */
function readIdentifier(text: string, field: Field, row: number): string | null {
  const identifier = text.replace(/^[#']/, "").replace(/^(\d+)\.0$/, "$1");
  if (!ROUNDED_NUMBER.test(identifier)) return identifier || null;
  throw new RosterError(
    row,
    `A spreadsheet has rounded the ${FIELD_LABELS[field]} to ${identifier}, and digits are lost. ` +
      "Use the file as it was downloaded, or format the column as text and enter the values again.",
  );
}
