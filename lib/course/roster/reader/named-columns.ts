import { columnLetters, quoted, type SheetRow } from "../../sheets/index.ts";
import { columnValues, readAddress } from "./cells.ts";
import { type Heading, headingKey, readHeading } from "./headings.ts";
import { type Columns, type Field, FIELD_LABELS, type Lms, RosterError } from "./roster.ts";

interface Candidate extends Heading {
  column: number;
}

const SOMEONE_ELSE = /advis|parent|guardian|instructor|teacher|tutor|supervis|mentor|emergency|partner|lecturer|prof/i;
const LAST_RANK = 9;

export function namedColumns(header: SheetRow, body: SheetRow[], lms: Lms | null): Columns {
  const candidates = header.cells.flatMap((cell, column): Candidate[] => {
    const heading = headingInContext(cell, () => columnValues(body, column), lms);
    return heading ? [{ ...heading, column }] : [];
  });
  const columns: Columns = {};
  for (const field of new Set(candidates.map((candidate) => candidate.field))) {
    const rivals = candidates.filter((candidate) => candidate.field === field);
    columns[field] = chooseColumn(field, rivals, header, body);
  }
  return columns;
}

function headingInContext(cell: string, values: () => string[], lms: Lms | null): Heading | undefined {
  const key = headingKey(cell);
  if (key === "id" && lms === "canvas") return { field: "lmsId", rank: 0 };
  if (key === "userid" && values().every((value) => /^\d+$/.test(value)))
    return { field: "studentId", rank: LAST_RANK };
  const heading = readHeading(cell);
  if (heading || SOMEONE_ELSE.test(cell)) return heading;
  return areOwnAddresses(values()) ? { field: "email", rank: LAST_RANK } : undefined;
}

function areOwnAddresses(values: string[]): boolean {
  return values.length > 0 && values.every((value) => readAddress(value)) && new Set(values).size === values.length;
}

/** The best-named column that holds anything. Two equally good ones must agree. */
function chooseColumn(field: Field, candidates: Candidate[], header: SheetRow, body: SheetRow[]): number {
  if (candidates.length === 1) return candidates[0].column;
  const contents = ({ column }: Candidate): string => columnValues(body, column).join("\n").toLowerCase();
  const [best = candidates[0], ...others] = candidates.filter(contents).sort((a, b) => a.rank - b.rank);
  const rival = others.find((other) => other.rank === best.rank && contents(other) !== contents(best));
  if (!rival) return best.column;
  const [one, other] = [best, rival].map(({ column }) => `${columnLetters(column)} (${quoted(header.cells[column])})`);
  throw new RosterError(
    header.number,
    `Columns ${one} and ${other} could both be the ${FIELD_LABELS[field]}. Delete or rename one of them.`,
  );
}
