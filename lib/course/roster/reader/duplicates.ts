import { quoted } from "../../sheets/index.ts";
import { FIELD_LABELS, type Identifier, IDENTIFIERS, RosterError, type RosterRow, type RowNote } from "./roster.ts";

const MERGED_FIELDS = ["name", "givenName", "familyName", "section", ...IDENTIFIERS] as const;

/** Identifiers are kept as written, and compared without regard to case. */
export function identifierKey(identifier: Identifier, value: string): string {
  return `${identifier}:${value.toLowerCase()}`;
}

/** Rows that share an identifier are one student, provided that they agree on the name and the other identifiers. */
export function mergeDuplicates(listed: RosterRow[]): { students: RosterRow[]; repeats: RowNote[] } {
  const students: RosterRow[] = [];
  const repeats: RowNote[] = [];
  const owners = new Map<string, RosterRow>();
  for (const student of listed) {
    const keys = IDENTIFIERS.flatMap((identifier) => {
      const value = student[identifier];
      return value === null ? [] : identifierKey(identifier, value);
    });
    const [earlier, another] = new Set(keys.flatMap((key) => owners.get(key) ?? []));
    if (another)
      throw new RosterError(
        student.row,
        `Its identifiers belong to two students, in rows ${earlier.row} and ${another.row}.`,
      );
    if (earlier) repeats.push(mergeInto(earlier, student));
    else students.push(student);
    for (const key of keys) owners.set(key, earlier ?? student);
  }
  return { students, repeats };
}

function mergeInto(earlier: RosterRow, later: RosterRow): RowNote {
  const agreement = (field: (typeof MERGED_FIELDS)[number]): boolean | null =>
    earlier[field] === null || later[field] === null
      ? null
      : earlier[field].toLowerCase() === later[field].toLowerCase();
  const shared = IDENTIFIERS.find(agreement);
  const differing = (["name", ...IDENTIFIERS] as const).find((field) => agreement(field) === false);
  if (shared && differing)
    throw new RosterError(
      later.row,
      `The ${FIELD_LABELS[shared]} ${quoted(later[shared] ?? "")} is also in row ${earlier.row}, with another ${FIELD_LABELS[differing]}.`,
    );
  const sectionNote = agreement("section") === false ? ", whose section is kept" : "";
  for (const field of MERGED_FIELDS) earlier[field] ??= later[field];
  return { row: later.row, reason: `It repeats the student in row ${earlier.row}${sectionNote}.` };
}
