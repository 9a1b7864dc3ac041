import type { Variant } from "../draw/instance.ts";
import { ROUNDED_EARLY } from "../grade/built-in-mistakes.ts";
import type { Judgement } from "../grade/judge-entry.ts";
import type { Part } from "../template/parts.ts";

/** Keeps only the diagnoses that make sense of an answer taken from a figure. */
export function withFigureDiagnoses(judgements: Judgement[], part: Part, { template }: Variant): Judgement[] {
  if (!part.figure) return judgements;
  const isPlaced = part.kind === "table" && part.placement;
  const wrong = judgements.filter(({ verdict }) => verdict === "incorrect");
  // A placed answer is one thing, so a mistake must explain all that is wrong with it. It has no slips of arithmetic.
  const fits = (id: string): boolean =>
    isPlaced
      ? template.mistakes.some((mistake) => mistake.id === id) && wrong.every(({ diagnosis }) => diagnosis?.id === id)
      : id !== ROUNDED_EARLY.id;
  return judgements.map((judgement) =>
    judgement.diagnosis && !fits(judgement.diagnosis.id) ? { ...judgement, diagnosis: undefined } : judgement,
  );
}
