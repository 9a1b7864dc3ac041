import type { Lms } from "../../roster/reader/index.ts";
import { isPointsPossibleRow } from "../../roster/reader/lms.ts";
import { readStudents } from "../../roster/reader/read-students.ts";
import { readTable } from "../../roster/reader/read-table.ts";
import type { Table } from "../../roster/reader/table.ts";
import { SheetError, type SheetRow, writeDelimited } from "../../sheets/index.ts";
import { type GradedStudent, type GradeSheet, type LeftOutStudent, roundedPoints, type Score } from "./grade-sheet.ts";
import { END_OF_LINE, excusedMark, excusedNote } from "./lms-rules.ts";
import { matchStudents, type UnmatchedRow } from "./match-students.ts";
import { type ColumnPlan, planColumns } from "./plan-columns.ts";

export interface FilledFile {
  /** In the encoding and layout of the file given, so it keeps that file's name. */
  bytes: Uint8Array;
  lms: Lms | null;
  matchedStudents: number;
  /** Titles of the assignments that went into the file's own columns. */
  filledColumns: string[];
  addedColumns: string[];
  /** Students of the course who are not in the file. */
  leftOut: LeftOutStudent[];
  /** Students of the file who are not in the course. Their rows keep what they held. */
  unmatchedRows: UnmatchedRow[];
  unmatchedAssignments: { title: string; reason: string }[];
  notes: string[];
}

/** Puts scores into a gradebook downloaded from an LMS. A cell with no score to take keeps what it held. */
export function fillScores(file: Uint8Array, sheet: GradeSheet, options: { encoding?: string } = {}): FilledFile {
  const table = readTable(file, options.encoding);
  const { header, lms } = table;
  const { dialect } = table.sheet;
  if (!dialect)
    throw new SheetError(null, "Scores cannot be filled into a workbook. Download the gradebook as CSV or text.");
  if (!header) throw new SheetError(null, "The file has no column names. Use the gradebook as the LMS downloads it.");
  const { matches, unmatchedRows, leftOut } = matchStudents(readStudents(table).students, sheet.students);
  const plan = planColumns(sheet.assignments, header.cells, table);
  const rows = filledRows(table, header, plan, matches);
  return {
    bytes: Buffer.concat([...writeDelimited(rows, dialect)]),
    lms,
    matchedStudents: sheet.students.length - leftOut.length,
    filledColumns: plan.existing.map(({ title }) => title),
    addedColumns: plan.added.map(({ title }) => title),
    leftOut,
    unmatchedRows,
    unmatchedAssignments: plan.unmatched,
    notes: [...plan.notes, ...excusedNotes([...matches.values()], plan, lms)],
  };
}

function* filledRows(
  table: Table,
  header: SheetRow,
  plan: ColumnPlan,
  matches: Map<number, GradedStudent>,
): Generator<string[]> {
  const write = scoreWriter(table);
  const endOfLine = header.cells.findIndex((heading) => heading.trim() === END_OF_LINE);
  const insertAt = endOfLine < 0 ? header.cells.length : endOfLine;
  const addedCells = (row: SheetRow): string[] =>
    plan.added.map(({ index, heading, pointsPossible }) => {
      if (row.number === header.number) return heading;
      return write(isPointsPossibleRow(row) ? pointsPossible : matches.get(row.number)?.scores[index]) ?? "";
    });
  for (const row of table.sheet.rows) {
    const cells = [...row.cells];
    if (row.number >= header.number) {
      while (cells.length < insertAt) cells.push("");
      const scores = matches.get(row.number)?.scores;
      for (const { index, column } of plan.existing) cells[column] = write(scores?.[index]) ?? cells[column];
      cells.splice(insertAt, 0, ...addedCells(row));
    }
    yield cells;
  }
}

/** Follows the file's decimal mark. Where it shows none, semicolons are the sign of a decimal comma. */
function scoreWriter({ body, lms, sheet, columns }: Table): (score?: Score) => string | null {
  const identityColumns = new Set(Object.values(columns));
  const uses = (decimal: RegExp): boolean =>
    body.some(({ cells }) => cells.some((cell, column) => decimal.test(cell) && !identityColumns.has(column)));
  const mark = !uses(/^\d+\.\d+$/) && (uses(/^\d+,\d+$/) || sheet.dialect?.delimiter === ";") ? "," : ".";
  return (score) => {
    if (typeof score === "number") return String(roundedPoints(score)).replace(".", mark);
    return score === "excused" ? excusedMark(lms) : null;
  };
}

function excusedNotes(students: GradedStudent[], { existing, added }: ColumnPlan, lms: Lms | null): string[] {
  if (lms === null || excusedMark(lms) !== null) return [];
  const excused = [...existing, ...added].flatMap(({ index }) =>
    students.filter(({ scores }) => scores[index] === "excused"),
  );
  return excused.length > 0 ? [excusedNote(lms, excused.length)] : [];
}
