import type { Lms } from "../../roster/reader/index.ts";
import { isPointsPossibleRow } from "../../roster/reader/lms.ts";
import type { Table } from "../../roster/reader/table.ts";
import { titleKey } from "./lms-rules.ts";

/** How each LMS wraps an assignment's title, from the most literal reading to the least. */
const TITLE_PATTERNS: Record<Lms, RegExp[]> = {
  canvas: [/^(.*) \(\d+\)$/],
  moodle: [/^(.*) \(.*\)$/, /^[^:]*: (.*)$/, /^[^:]*: (.*) \(.*\)$/],
  blackboard: [/^(.*) \[.*\] ?\|\d+$/, /^(.*)\|\d+$/],
  brightspace: [/^(.*) points grade(?: <.*>)?$/],
};
/** Moodle can show an item in several columns, of which only the "Real" one holds points. */
const NOT_POINTS = /\((percentage|letter|feedback)\)$/;
const MAX_HEADING_LENGTH = 500;

/** The columns that carry this title: none, one, or several if the file is ambiguous. */
export function columnsTitled(title: string, headings: string[], { lms, columns }: Table): number[] {
  const identityColumns = new Set(Object.values(columns));
  const keys = headings.map((heading) => titleKey(heading.slice(0, MAX_HEADING_LENGTH)).replace(/^'/, ""));
  const isOpen = (column: number): boolean =>
    !identityColumns.has(column) && !(lms === "moodle" && NOT_POINTS.test(keys[column]));
  // Moodle's own columns cannot always be told from another spreadsheet's.
  const patterns = [
    /^(.*)$/,
    ...(lms ? TITLE_PATTERNS[lms] : [/^(.*) \(out of [\d.]+\)$/, /^[^:]*: (.*?)(?: \(real\))?$/]),
  ];
  const wanted = titleKey(title);
  const readings = patterns.map((pattern) =>
    keys.flatMap((key, column) => (pattern.exec(key)?.[1].trim() === wanted && isOpen(column) ? column : [])),
  );
  return readings.find((found) => found.length > 0) ?? [];
}

/** What the file says that a column is out of, if it says. */
export function pointsInFile(column: number, headings: string[], { body }: Table): number | null {
  const text =
    /(?:Total Pts: (?:up to )?|MaxPoints:|\(out of )([\d.,]+)/.exec(headings[column])?.[1] ??
    body.slice(0, 3).find(isPointsPossibleRow)?.cells[column];
  // The last comma or dot is the decimal mark.
  const points = Number.parseFloat(text?.replace(/[.,](?=.*[.,])/g, "").replace(",", ".") ?? "");
  return Number.isFinite(points) ? points : null;
}
