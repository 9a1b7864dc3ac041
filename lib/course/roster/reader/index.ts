import { MAX_ROWS, SheetError, tooManyRows } from "../../sheets/index.ts";
import { mergeDuplicates } from "./duplicates.ts";
import { readStudents } from "./read-students.ts";
import { readTable } from "./read-table.ts";
import { type Roster, RosterError } from "./roster.ts";
import { warningsAbout } from "./warnings.ts";

export { type Lms, type Roster, RosterError, type RosterRow, type RowNote } from "./roster.ts";

export interface RosterOptions {
  /** For a text file without a byte-order mark, such as "windows-1250". Detected if left out. */
  encoding?: string;
}

/** Reads a class list from a file's bytes or from pasted text. Rejects with a `RosterError` rather than guess. */
export async function readRoster(input: Uint8Array | string, { encoding }: RosterOptions = {}): Promise<Roster> {
  try {
    const table = readTable(input, encoding);
    const listed = readStudents(table);
    if (listed.students.length > MAX_ROWS) throw tooManyRows();
    if (listed.students.length === 0) throw new RosterError(null, "The file lists no students.");
    const { students, repeats } = mergeDuplicates(listed.students);
    return {
      students,
      skipped: [...table.skipped, ...listed.skipped, ...repeats].sort((a, b) => a.row - b.row),
      warnings: warningsAbout(students),
      lms: table.lms,
      guessedEncoding: table.sheet.guessedEncoding,
    };
  } catch (error) {
    throw error instanceof SheetError ? new RosterError(error.row, error.reason, error.encodingChoices) : error;
  }
}
