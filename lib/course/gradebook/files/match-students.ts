import { identifierKey } from "../../roster/reader/duplicates.ts";
import type { RosterRow } from "../../roster/reader/index.ts";
import { IDENTIFIERS } from "../../roster/reader/roster.ts";
import type { GradedStudent, LeftOutStudent } from "./grade-sheet.ts";

export interface UnmatchedRow {
  row: number;
  name: string | null;
  reason: string;
}

interface StudentMatches {
  /** By the number of the file's row. */
  matches: Map<number, GradedStudent>;
  unmatchedRows: UnmatchedRow[];
  leftOut: LeftOutStudent[];
}

/** Matches by identifier and never by name. A row whose identifiers point to two students gets neither's scores. */
export function matchStudents(rows: RosterRow[], students: GradedStudent[]): StudentMatches {
  const owners = new Map<string, GradedStudent[]>();
  for (const student of students)
    for (const key of keysOf(student)) owners.set(key, [...(owners.get(key) ?? []), student]);

  const matches = new Map<number, GradedStudent>();
  const unmatchedRows: UnmatchedRow[] = [];
  for (const listed of rows) {
    const candidates = [...new Set(keysOf(listed).flatMap((key) => owners.get(key) ?? []))];
    const reason = whyNoMatch(listed, candidates);
    if (reason === null) matches.set(listed.row, candidates[0]);
    else unmatchedRows.push({ row: listed.row, name: listed.name, reason });
  }
  const matched = new Set(matches.values());
  const reason = "No row of the file was matched by email, username or ID.";
  const leftOut = students.flatMap((student, index) =>
    matched.has(student) ? [] : { index, name: student.name, reason },
  );
  return { matches, unmatchedRows, leftOut };
}

function whyNoMatch(listed: RosterRow, candidates: GradedStudent[]): string | null {
  if (candidates.length === 0) return "No student of the course has this row's email, username or ID.";
  if (candidates.length > 1) return "This row's identifiers belong to more than one student.";
  const [ours, theirs] = [candidates[0].studentId, listed.studentId].map((id) => id?.replace(/^0+/, "").toLowerCase());
  return ours && theirs && ours !== theirs ? `It would match ${candidates[0].name}, but the student IDs differ.` : null;
}

/** Many universities' logins are the email address, so the two are looked up together. */
function keysOf(person: RosterRow | GradedStudent): string[] {
  return IDENTIFIERS.flatMap((identifier) => {
    const value = person[identifier];
    return value ? identifierKey(identifier === "email" ? "login" : identifier, value) : [];
  });
}
