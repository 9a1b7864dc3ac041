import type { Lms } from "../../roster/reader/index.ts";
import { inertText } from "../../sheets/index.ts";
import { GRADE_FORMATS } from "./formats.ts";
import type { GradedAssignment } from "./grade-sheet.ts";

// What holds both for a file written afresh and for one filled in. An LMS of null is any other spreadsheet.

export const END_OF_LINE = "End-of-Line Indicator";
export const BLACKBOARD_NEW_COLUMNS =
  "Blackboard makes each new column a text column worth no points. For scored columns, create them in Blackboard, " +
  "download its file and fill the scores into that.";

/** Null where the import has no way to say so. */
export function excusedMark(lms: Lms | null): string | null {
  if (lms === null) return "excused";
  return lms === "canvas" ? "EX" : null;
}

export function excusedNote(lms: Lms, count: number): string {
  const scores = count === 1 ? "1 excused score was" : `${count} excused scores were`;
  return `${scores} not written, because a ${GRADE_FORMATS[lms]} file cannot say so. Excuse that work in ${GRADE_FORMATS[lms]}.`;
}

export function newHeading(title: string, lms: Lms | null): string {
  return inertText(lms === "brightspace" ? `${title} Points Grade` : title);
}

export function titleKey(title: string): string {
  return title.normalize("NFKC").replace(/\s+/g, " ").trim().toLowerCase();
}

/** An LMS would put two columns of one title into one. The number is not in brackets, which Canvas takes for an id. */
export function distinctTitles(assignments: GradedAssignment[]): string[] {
  const taken = new Set<string>();
  return assignments.map(({ title }) => {
    let distinct = title;
    for (let copy = 2; taken.has(titleKey(distinct)); copy++) distinct = `${title} #${copy}`;
    taken.add(titleKey(distinct));
    return distinct;
  });
}
