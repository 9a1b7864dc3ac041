import { HEADING_WORDS } from "./heading-words.ts";
import type { Field } from "./roster.ts";

export interface Heading {
  field: Field;
  /** 0 for the surest names of a field. */
  rank: number;
}

const MAX_HEADING_LENGTH = 80;
const OWNER =
  /^\s*((what is |enter )?your|(student|learner|participant|user)(['’]?s)?|(university|campus|school)(?!.name))[\s_]*/i;

/** A column name reduced to its letters and digits. */
export function headingKey(text: string): string {
  return text
    .slice(0, MAX_HEADING_LENGTH)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/#\s*$/, "no")
    .replaceAll("ı", "i")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

const HEADINGS = new Map(
  Object.entries(HEADING_WORDS).flatMap(([field, lists]) =>
    lists.flatMap((list, rank) => list.split(",").map((word) => [headingKey(word), { field: field as Field, rank }])),
  ),
) satisfies Map<string, Heading>;

/** Also knows "Surname (required)", "Student's first name", "What is your name?" and "Vorname / First name". */
export function readHeading(cell: string): Heading | undefined {
  if (cell.length > MAX_HEADING_LENGTH || cell.includes("@")) return undefined;
  const bare = cell.replace(/\(\D*?\)|\[\D*?\]/g, "");
  const wordings = [cell, bare, bare.replace(OWNER, "")];
  return wordings.map((wording) => HEADINGS.get(headingKey(wording))).find(Boolean) ?? bilingualHeading(bare);
}

function bilingualHeading(text: string): Heading | undefined {
  const [first, second] = text.split("/").map((wording) => HEADINGS.get(headingKey(wording)));
  return first?.field === second?.field ? first : undefined;
}

/** How many different fields the cells name. */
export function countHeadings(cells: string[]): number {
  return new Set(cells.flatMap((cell) => readHeading(cell)?.field ?? [])).size;
}
