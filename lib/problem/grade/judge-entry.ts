import { agrees, type Entry, type Outcome } from "../answers/entries.ts";
import type { Variant } from "../draw/instance.ts";
import { unlessItFails, type Evaluation } from "../graph/evaluation.ts";
import { fillText } from "../present/fill-text.ts";
import { reaches } from "../template/mistakes.ts";
import type { PartId } from "../template/template.ts";
import { builtInMistake } from "./built-in-mistakes.ts";
import { originsOf, waysToUse, workWith, type OwnAnswer } from "./own-work.ts";

export interface Diagnosis {
  id: string;
  say: string;
}

export interface Judgement {
  verdict: "correct" | "carried" | "incorrect" | "blank";
  /** Of a carried answer: the parts where the error began. */
  origins: readonly PartId[];
  diagnosis?: Diagnosis;
  /** Of an incorrect answer: the parts whose impossible answers it follows from. */
  followsImpossible?: readonly PartId[];
}

/** `ownAnswers` gives the student's earlier answers to the steps behind this one; it is called only if needed. */
export function judgeEntry(
  entry: Entry,
  typed: Outcome | null,
  variant: Variant,
  ownAnswers: () => readonly OwnAnswer[],
): Judgement {
  if (typed === null) return { verdict: "blank", origins: [] };
  const { key } = variant;
  if (agrees(typed, entry.outcomeIn(key), entry.target?.tolerance)) return { verdict: "correct", origins: [] };

  const own = ownAnswers();
  const usable = own.filter(({ standing }) => standing !== "impossible");
  const followed = waysToUse(usable, key).find(({ evaluation }) => follows(typed, entry, evaluation));
  if (followed) {
    const origins = originsOf(followed.used);
    return { verdict: origins.length > 0 ? "carried" : "correct", origins };
  }
  const starts = usable.length > 0 ? [key, workWith(usable, key).evaluation] : [key];
  const impossible = own.filter((answer) => !usable.includes(answer));
  const isFromImpossible = impossible.length > 0 && follows(typed, entry, workWith(own, key).evaluation);
  return {
    verdict: "incorrect",
    origins: [],
    diagnosis: diagnose(typed, entry, variant, starts),
    followsImpossible: isFromImpossible ? originsOf(impossible) : undefined,
  };
}

function follows(typed: Outcome, entry: Entry, evaluation: Evaluation): boolean {
  const expected = unlessItFails(() => entry.outcomeIn(evaluation));
  return expected !== null && agrees(typed, expected, entry.target?.tolerance);
}

/** A mistake may be made starting from the right values, or from the student's own. The template's come first. */
function diagnose(
  typed: Outcome,
  entry: Entry,
  { template, key }: Variant,
  starts: readonly Evaluation[],
): Diagnosis | undefined {
  for (const start of starts) {
    const made = template.mistakes.find((mistake) => {
      if (!reaches(mistake, entry.node)) return false;
      const mistaken = start.varyOnce(`mistake ${mistake.id}`, () => ({ replace: mistake.replace }));
      return follows(typed, entry, mistaken) && !isHarmless(entry, mistaken, start);
    });
    if (made) return { id: made.id, say: fillText(made.say, key) };
  }
  if (typeof typed === "string" || !entry.target) return undefined;
  for (const start of starts) {
    const made = builtInMistake(typed, entry, entry.target, start);
    if (made) return made;
  }
  return undefined;
}

/** A mistake too small to cost the mark cannot be why it was lost. */
function isHarmless(entry: Entry, mistaken: Evaluation, start: Evaluation): boolean {
  return follows(entry.outcomeIn(mistaken), entry, start);
}
