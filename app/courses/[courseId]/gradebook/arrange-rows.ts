import { pointsOf } from "../../../../lib/course/gradebook/course-total.ts";
import type { GradebookRow } from "../../../../lib/course/gradebook/load-gradebook.ts";
import { matchesWords } from "../../../../lib/course/word-search.ts";

export interface Arrangement {
  search: string;
  /** Empty for every section. */
  section: string;
  /** A place in `figuresOf`, or null for the name. */
  column: number | null;
  isDescending: boolean;
}

/** A row's numbers in the order of the table's columns. */
function figuresOf({ total, categoryPercents, marks }: GradebookRow): (number | null)[] {
  return [total, ...categoryPercents, ...marks.map((mark) => (mark.status === "excused" ? null : pointsOf(mark)))];
}

/** `rows` come in order of name. Rows with no number to sort by go last, either way. */
export function arrangeRows(
  rows: GradebookRow[],
  { search, section, column, isDescending }: Arrangement,
): GradebookRow[] {
  const shown = rows.filter((row) => {
    const text = [row.name, row.email, row.login, row.studentId].join(" ");
    return (!section || row.section === section) && matchesWords(text, search);
  });
  if (column === null) return isDescending ? shown.reverse() : shown;
  const direction = isDescending ? -1 : 1;
  return shown
    .map((row) => ({ row, figure: figuresOf(row)[column] }))
    .sort(({ figure: a }, { figure: b }) =>
      a === null || b === null ? Number(a === null) - Number(b === null) : direction * (a - b),
    )
    .map(({ row }) => row);
}
