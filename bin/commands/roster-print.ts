import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import type { Command } from "commander";
import { readRoster, type Roster, RosterError, type RosterRow } from "../../lib/course/roster/reader/index.ts";
import { isKnownEncoding, MAX_FILE_BYTES } from "../../lib/course/sheets/index.ts";

export interface PrintOptions {
  json?: boolean;
  encoding?: string;
}

const FIELDS = ["name", "email", "login", "studentId", "section"] as const;
const HEADINGS = ["Name", "Email", "Login", "Student ID", "Section"];

/** The students go to standard output, and everything else to standard error. */
export async function printRoster(file: string, { json, encoding }: PrintOptions, command: Command): Promise<void> {
  if (encoding !== undefined && !isKnownEncoding(encoding)) command.error(`error: there is no encoding ${encoding}`);
  try {
    // One byte beyond the limit is enough to have the file refused.
    const roster = await readRoster(await buffer(createReadStream(file, { end: MAX_FILE_BYTES })), { encoding });
    console.log(json ? JSON.stringify(roster.students, [...FIELDS], 2) : asTable(roster.students));
    for (const remark of remarks(roster)) console.error(`${file}: ${remark}`);
  } catch (error) {
    if (!(error instanceof RosterError)) throw error;
    const [choice] = error.encodingChoices;
    console.error(`${file}: ${error.message}${choice ? ` For example: --encoding ${choice.encoding}` : ""}`);
    process.exitCode = 1;
  }
}

function asTable(students: RosterRow[]): string {
  const rows = [HEADINGS, ...students.map((student) => FIELDS.map((field) => student[field] ?? "-"))];
  const widths = HEADINGS.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join("  "));
  return lines.map((line) => line.trimEnd()).join("\n");
}

function remarks({ guessedEncoding, skipped, warnings }: Roster): string[] {
  return [
    ...(guessedEncoding ? [`Read as ${guessedEncoding}. If names look wrong, pass --encoding.`] : []),
    ...skipped.map(({ row, reason }) => `Row ${row} skipped: ${reason}`),
    ...warnings.map(({ row, reason }) => `Row ${row}: ${reason}`),
  ];
}
