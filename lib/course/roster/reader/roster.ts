import { type EncodingChoice, SheetError } from "../../sheets/sheet-error.ts";

/** A student as a file lists them. Null is what the file leaves out; at least a name or an identifier is there. */
export interface RosterRow {
  /** Counted from 1, as a spreadsheet numbers it. */
  row: number;
  /** Given name, then family name. */
  name: string | null;
  givenName: string | null;
  familyName: string | null;
  /** In lower case. */
  email: string | null;
  login: string | null;
  studentId: string | null;
  /** Canvas's own `ID`. */
  lmsId: string | null;
  section: string | null;
}

export interface RowNote {
  row: number;
  reason: string;
}

export type Lms = "canvas" | "moodle" | "blackboard" | "brightspace";

export interface Roster {
  students: RosterRow[];
  /** Every row that holds something and is neither a student nor the column names. */
  skipped: RowNote[];
  /** What was read, but deserves a look in the preview. */
  warnings: RowNote[];
  /** The system whose export this is, where its columns show that. */
  lms: Lms | null;
  /** The code page chosen for a file that does not say which it uses. Show it, and offer to change it. */
  guessedEncoding: string | null;
}

/** A roster that cannot be read for certain. It is a `Refusal`, and its message names the row and the cause. */
export class RosterError extends SheetError {
  constructor(row: number | null, reason: string, encodingChoices?: EncodingChoice[]) {
    super(row, reason, encodingChoices);
    this.name = "RosterError";
  }
}

export const IDENTIFIERS = ["lmsId", "studentId", "login", "email"] as const;
export type Identifier = (typeof IDENTIFIERS)[number];

export const FIELD_LABELS = {
  name: "name",
  givenName: "given name",
  familyName: "family name",
  secondFamilyName: "second family name",
  email: "email",
  login: "username",
  studentId: "student ID",
  lmsId: "Canvas ID",
  section: "section",
  role: "role",
};
export type Field = keyof typeof FIELD_LABELS;

/** The index of each field's column. */
export type Columns = Partial<Record<Field, number>>;
