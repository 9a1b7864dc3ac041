import type { Lms } from "../../roster/reader/index.ts";
import { FIELD_LABELS, type Identifier } from "../../roster/reader/roster.ts";
import { type Cell, type Dialect, EXCEL_CSV, inertText } from "../../sheets/index.ts";
import { GRADE_FORMATS } from "./formats.ts";
import { type GradedStudent, type GradeSheet, type LeftOutStudent, roundedPoints } from "./grade-sheet.ts";
import {
  BLACKBOARD_NEW_COLUMNS,
  distinctTitles,
  END_OF_LINE,
  excusedMark,
  excusedNote,
  newHeading,
} from "./lms-rules.ts";

interface LmsImport {
  rows: Iterable<Cell[]>;
  dialect: Dialect;
  leftOut: LeftOutStudent[];
  notes: string[];
}

interface ImportLayout {
  /** A student needs one of these. */
  matchesOn: Identifier[];
  headings: string[];
  identity: (student: GradedStudent) => Cell[];
  dialect: Dialect;
  notes: string[];
}

const MOODLE_HEADINGS = { email: "Email address", login: "Username", studentId: "ID number" };
const BRIGHTSPACE_HEADINGS = { studentId: "OrgDefinedId", login: "Username" };

const LAYOUTS: Record<Lms, (students: GradedStudent[]) => ImportLayout> = {
  canvas: () => ({
    matchesOn: ["lmsId", "studentId", "login"],
    // Canvas checks these by position.
    headings: ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"],
    identity: (student) => [
      inertText(student.givenName && student.familyName ? `${student.familyName}, ${student.givenName}` : student.name),
      identifier(student, "lmsId"),
      identifier(student, "studentId"),
      identifier(student, "login"),
      inertText(student.section ?? ""),
    ],
    dialect: EXCEL_CSV,
    notes: [],
  }),
  moodle: (students) => {
    const key = commonest(["email", "login", "studentId"], students);
    return {
      matchesOn: [key],
      headings: [MOODLE_HEADINGS[key]],
      identity: (student) => [identifier(student, key)],
      dialect: { ...EXCEL_CSV, hasByteOrderMark: false },
      notes: [`In Moodle, identify users by "${MOODLE_HEADINGS[key]}" and map each other column to a grade item.`],
    };
  },
  blackboard: () => ({
    matchesOn: ["login"],
    headings: ["Last Name", "First Name", "Username", "Student ID"],
    identity: (student) => [
      inertText(student.familyName ?? student.name),
      inertText(student.givenName ?? ""),
      identifier(student, "login"),
      identifier(student, "studentId"),
    ],
    dialect: { ...EXCEL_CSV, quotesEveryCell: true },
    notes: [BLACKBOARD_NEW_COLUMNS],
  }),
  brightspace: (students) => {
    const key = commonest(["studentId", "login"], students);
    return {
      matchesOn: [key],
      headings: [BRIGHTSPACE_HEADINGS[key]],
      identity: (student) => [`#${identifier(student, key)}`],
      dialect: EXCEL_CSV,
      notes: [],
    };
  },
};

/** The file that an LMS imports. It has no course total, since the LMS works out its own. */
export function lmsImport(sheet: GradeSheet, lms: Lms): LmsImport {
  const layout = LAYOUTS[lms](sheet.students);
  const isMatchable = (student: GradedStudent): boolean => layout.matchesOn.some((key) => identifier(student, key));
  const needed = new Intl.ListFormat("en", { type: "disjunction" }).format(
    layout.matchesOn.map((key) => FIELD_LABELS[key]),
  );
  const reason = `Has no ${needed} that ${GRADE_FORMATS[lms]} could match.`;
  const leftOut = sheet.students.flatMap((student, index) =>
    isMatchable(student) ? [] : { index, name: student.name, reason },
  );
  const students = sheet.students.filter(isMatchable);
  const excused = students.reduce(
    (count, { scores }) => count + scores.filter((score) => score === "excused").length,
    0,
  );
  const notes = excused > 0 && excusedMark(lms) === null ? [...layout.notes, excusedNote(lms, excused)] : layout.notes;
  return { rows: importRows({ ...sheet, students }, layout, lms), dialect: layout.dialect, leftOut, notes };
}

function* importRows(
  { assignments, students }: GradeSheet,
  { headings, identity }: ImportLayout,
  lms: Lms,
): Generator<Cell[]> {
  const ending = (cell: string): string[] => (lms === "brightspace" ? [cell] : []);
  yield [...headings, ...distinctTitles(assignments).map((title) => newHeading(title, lms)), ...ending(END_OF_LINE)];
  if (lms === "canvas") {
    const points = assignments.map(({ pointsPossible }) => roundedPoints(pointsPossible));
    yield ["    Points Possible", ...headings.slice(1).map(() => null), ...points];
  }
  for (const student of students) {
    const scores = student.scores.map((score) =>
      score === "excused" ? excusedMark(lms) : score && roundedPoints(score),
    );
    yield [...identity(student), ...scores, ...ending("#")];
  }
}

/** An identifier must be written unchanged, so one that a spreadsheet would run as a formula is not written at all. */
function identifier(student: GradedStudent, key: Identifier): string | null {
  const value = student[key];
  return !value || /^\s*(=|[+\-@].*[(|!])/s.test(value) ? null : value;
}

/** The identifier that most students have; the earliest of equals. */
function commonest<Key extends Identifier>(keys: Key[], students: GradedStudent[]): Key {
  const counts = keys.map((key) => students.filter((student) => identifier(student, key)).length);
  return keys[counts.indexOf(Math.max(...counts))];
}
