import type { Part } from "../template/parts.ts";
import type { PartId } from "../template/template.ts";
import type { Judgement } from "./judge-entry.ts";
import { originsOf } from "./own-work.ts";

/** Markdown. It says why, and never what the answer is. */
export function feedbackOn(part: Part, verdict: Judgement["verdict"], judgements: readonly Judgement[]): string {
  if (verdict === "correct") return "Correct.";
  const origins = originsOf(judgements);
  if (verdict === "carried") {
    const those = origins.length > 1 ? "those answers are" : "that answer is";
    return `Your method is right: this follows from your answer to ${nameParts(origins)}. But ${those} wrong, so look at ${nameParts(origins)} again.`;
  }
  const say = judgements.find(({ diagnosis }) => diagnosis)?.diagnosis?.say;
  const impossible = judgements.find(({ followsImpossible }) => followsImpossible)?.followsImpossible;
  const isPlaced = part.kind === "table" && part.placement !== undefined;
  const sentences = [
    judgements.length > 1 && !isPlaced && tally(judgements),
    impossible &&
      `This follows from your answer to ${nameParts(impossible)}, which is zero or not physically possible, so it earns no credit. Mend that first.`,
    say,
  ];
  return (
    sentences.filter(Boolean).join(" ") ||
    (part.kind === "choice"
      ? "That is not the right choice."
      : isPlaced
        ? "That is not the right place."
        : "That is not right.")
  );
}

function tally(judgements: readonly Judgement[]): string {
  const right = judgements.filter(({ verdict }) => verdict === "correct" || verdict === "carried").length;
  return `${right} of ${judgements.length} values ${right === 1 ? "earns" : "earn"} credit.`;
}

function nameParts(ids: readonly PartId[]): string {
  return `${ids.length > 1 ? "parts" : "part"} ${new Intl.ListFormat("en").format(ids.map((id) => `(${id})`))}`;
}

/** The reader's messages quote what was typed, which must not turn into markup or math. */
export function asMarkdown(plainText: string): string {
  return plainText.replace(/[\\`*_$[\]<>&|~#]/g, "\\$&");
}
