import type { SheetRow } from "../../sheets/index.ts";
import { cleanCell, looksLikeName, readAddress } from "./cells.ts";
import { countHeadings } from "./headings.ts";
import { isPointsPossibleRow } from "./lms.ts";
import { type Field, IDENTIFIERS } from "./roster.ts";
import type { Layout } from "./table.ts";

export type Fields = Record<Field, string>;

const SUMMARY_WORDS = `(grand |sub)?totals?|totale|totaal|sum|summe|gesamt|anzahl|count|(class |overall )?(average|mean)|median|\
moyenne|promedio|durchschnitt|итого|всего|المجموع|合计|合計|number of students|end of (list|report)`;
const SUMMARY = new RegExp(
  `^(\\d+ students?|(${SUMMARY_WORDS})( students| enrolled| enrollment)?\\s*([:=(\\d].*)?)$`,
  "i",
);
const DIVIDER = /^(section|group|lab|page)\b/i;
const STAFF =
  /^(teacher|non-editing teacher|instructor|professor|lecturer|ta|teaching assistant|grader|designer|observer|manager)$/i;
const PERSON_FIELDS = ["name", "givenName", "familyName"] as const;

/** "Sum" and "Mean" are family names too, so a row with an address or a second word of a name is no summary. */
export function isSummaryRow({ cells }: SheetRow): boolean {
  const [label = "", ...rest] = cells.map((cell) => cleanCell(cell)).filter(Boolean);
  return SUMMARY.test(label) && rest.every((text) => !/\p{L}/u.test(text) || SUMMARY.test(text));
}

/** Why a row below the header is no student, or null if it is one. */
export function whyNoStudent(row: SheetRow, fields: Fields, layout: Layout): string | null {
  if (isPointsPossibleRow(row)) return "It gives the points possible.";
  if (isSummaryRow(row)) return "It is a total.";
  if (repeatsHeader(row, layout.header)) return "It repeats the column names.";
  if ([...PERSON_FIELDS, ...IDENTIFIERS].every((field) => fields[field] === "")) return "It has no name or identifier.";
  if (isRemark(row, fields, layout)) return "It is a heading or a remark.";
  if (isTestAccount(fields, layout)) return "It is the LMS's test student.";
  if (STAFF.test(fields.role)) return `Its role is ${fields.role}.`;
  return null;
}

function repeatsHeader({ cells }: SheetRow, header: SheetRow | null): boolean {
  if (!header) return false;
  const repeated = cells.filter((cell, column) => cell.trim() === header.cells[column]?.trim());
  return countHeadings(repeated) >= Math.min(2, countHeadings(header.cells));
}

/** A lone cell that is nothing like what its column holds. */
function isRemark({ cells }: SheetRow, fields: Fields, { columns }: Layout): boolean {
  const filled = cells.map((cell) => cleanCell(cell)).filter(Boolean);
  if (filled.length > 1) return false;
  const [text] = filled;
  if (text.startsWith("```")) return true;
  if (Object.keys(columns).length === 1 || readAddress(text)) return false;
  if (fields.name) return !looksLikeName(text) || DIVIDER.test(text);
  if (fields.givenName || fields.familyName) return true;
  return /\s/.test(text) || (fields.email !== "" && !text.includes("@"));
}

function isTestAccount({ name, givenName, familyName, login, studentId }: Fields, { lms }: Layout): boolean {
  if (login.endsWith("_previewuser")) return true;
  if (lms === "brightspace") return givenName === "ZZDemo" && familyName === "ZZStudent";
  if (lms !== "canvas" || studentId !== "") return false;
  // Canvas translates the name, but always gives the account a hash for a login.
  return /^(Student, Test|Test Student)$/i.test(name || `${givenName} ${familyName}`) || /^[\da-f]{40}$/.test(login);
}
