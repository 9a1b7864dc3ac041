import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { canEncode, quoted } from "../../sheets/index.ts";
import { IDENTIFIERS, type RosterRow, type RowNote } from "./roster.ts";

export function warningsAbout(students: RosterRow[]): RowNote[] {
  const idLengths = new Set(students.flatMap(({ studentId }) => (studentId?.startsWith("0") ? studentId.length : [])));
  const paddedLength = idLengths.size === 1 ? [...idLengths][0] : 0;
  return students.flatMap((student) =>
    [nameWarning(student), identifierWarning(student, paddedLength)].flatMap((reason) =>
      reason === null ? [] : { row: student.row, reason },
    ),
  );
}

function nameWarning({ name, givenName, familyName }: RosterRow): string | null {
  if (name === null) return "No name was found for this student.";
  if ((givenName === null) !== (familyName === null)) return `Only one part of the name ${quoted(name)} was found.`;
  if (!name.includes("?") && !isMisreadUtf8(name)) return null;
  return `The name ${quoted(name)} seems to have been saved in an encoding that spoiled its letters.`;
}

/** "Ã¸" for "ø". Real Western text is hardly ever valid UTF-8 by chance. */
function isMisreadUtf8(text: string): boolean {
  return /[Â-ß]/.test(text) && canEncode(text, "windows-1252") && isUtf8(iconv.encode(text, "windows-1252"));
}

function identifierWarning(student: RosterRow, paddedLength: number): string | null {
  if (IDENTIFIERS.every((identifier) => student[identifier] === null))
    return "No email, username or student ID was found for this student.";
  const { studentId } = student;
  if (studentId === null || !/^\d+$/.test(studentId) || studentId.length >= paddedLength) return null;
  return `The student ID ${studentId} is shorter than the others, and may have lost its leading zeros.`;
}
