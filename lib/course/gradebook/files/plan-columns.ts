import type { Table } from "../../roster/reader/table.ts";
import { canEncode, quoted } from "../../sheets/index.ts";
import { type GradedAssignment, roundedPoints } from "./grade-sheet.ts";
import { BLACKBOARD_NEW_COLUMNS, distinctTitles, newHeading } from "./lms-rules.ts";
import { columnsTitled, pointsInFile } from "./match-columns.ts";

interface Placement extends GradedAssignment {
  /** The place in `GradeSheet.assignments`. */
  index: number;
}

export interface ColumnPlan {
  existing: (Placement & { column: number })[];
  added: (Placement & { heading: string })[];
  unmatched: { title: string; reason: string }[];
  notes: string[];
}

/** Decides where each assignment's scores go. */
export function planColumns(assignments: GradedAssignment[], headings: string[], table: Table): ColumnPlan {
  const plan: ColumnPlan = { existing: [], added: [], unmatched: [], notes: [] };
  distinctTitles(assignments).forEach((title, index) => {
    const placement = { index, title, pointsPossible: roundedPoints(assignments[index].pointsPossible) };
    const columns = columnsTitled(title, headings, table);
    const isTaken = plan.existing.some(({ column }) => column === columns[0]);
    const reason = isTaken ? "Its column also matches another assignment." : whyNoColumn(title, columns, table);
    if (reason !== null) plan.unmatched.push({ title, reason });
    else if (columns.length === 1) plan.existing.push({ ...placement, column: columns[0] });
    else plan.added.push({ ...placement, heading: newHeading(title, table.lms) });
  });
  for (const { title, column, pointsPossible } of plan.existing) {
    const points = pointsInFile(column, headings, table);
    if (points !== null && points !== pointsPossible)
      plan.notes.push(
        `${quoted(title)} is out of ${pointsPossible} here and ${points} in the file. Scores were not scaled.`,
      );
  }
  if (table.lms === "blackboard" && plan.added.length > 0) plan.notes.push(BLACKBOARD_NEW_COLUMNS);
  return plan;
}

function whyNoColumn(title: string, columns: number[], { lms, sheet }: Table): string | null {
  if (columns.length > 1) return "Several columns of the file have this title.";
  if (columns.length === 1) return null;
  if (lms === "moodle")
    return "The file has no such column. Create the grade item in Moodle and download the file again.";
  const encoding = sheet.dialect?.encoding ?? "utf-8";
  return canEncode(title, encoding) ? null : `The file's encoding, ${encoding}, cannot hold this title.`;
}
