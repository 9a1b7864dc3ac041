import { Refusal } from "../refusal.ts";

/** One way to read a file whose encoding is in doubt. */
export interface EncodingChoice {
  encoding: string;
  /** A word of the file, read that way. */
  sample: string;
}

/** A file that cannot be read for certain. The message gives the row, the cause and the mend. */
export class SheetError extends Refusal {
  /** Null when the fault is the whole file's. */
  readonly row: number | null;
  /** The message without its row. */
  readonly reason: string;
  /** Not empty when passing one of these as `encoding` would settle the matter. */
  readonly encodingChoices: EncodingChoice[];

  constructor(row: number | null, reason: string, encodingChoices: EncodingChoice[] = []) {
    super("invalid", row === null ? reason : `Row ${row}: ${reason}`);
    this.name = "SheetError";
    this.row = row;
    this.reason = reason;
    this.encodingChoices = encodingChoices;
  }
}

const MAX_QUOTED_LENGTH = 60;

/** A piece of the file, short and printable enough for a message. */
export function quoted(text: string): string {
  const shown = text.slice(0, MAX_QUOTED_LENGTH).replace(/[\p{Cc}\p{Cs}]/gu, " ");
  return `"${shown}${text.length > MAX_QUOTED_LENGTH ? "…" : ""}"`;
}
