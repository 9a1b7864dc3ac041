import { toPlainText } from "../notation/plain-text.ts";
import { UnitError } from "../unit-error.ts";
import type { NotRead } from "./types.ts";

export const MAX_ANSWER_LENGTH = 200;

/** Stops a reading. The message tells the student the cause and the mend. */
export class Unreadable extends Error {
  override name = "Unreadable";
}

/** Hands `read` the answer in plain text, and turns a refusal into a result. */
export function readAnswer<Reading>(typed: string, read: (plain: string) => Reading): Reading | NotRead {
  if (typed.length > MAX_ANSWER_LENGTH) {
    return { status: "unreadable", message: `An answer can have at most ${MAX_ANSWER_LENGTH} characters.` };
  }
  const plain = toPlainText(typed);
  if (plain === "") return { status: "blank" };
  try {
    return read(plain);
  } catch (error) {
    if (!(error instanceof Unreadable || error instanceof UnitError)) throw error;
    // Messages quote the answer and are stored, and a database takes no NUL or half of a surrogate pair.
    return { status: "unreadable", message: error.message.replace(/[\p{Cc}\p{Cs}]/gu, "\ufffd") };
  }
}
