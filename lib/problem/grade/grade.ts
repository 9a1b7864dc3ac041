import type { ReadingOptions } from "../../units/index.ts";
import { variantOf, type Instance, type Variant } from "../draw/instance.ts";
import { fromShownUnit } from "../graph/shown-units.ts";
import type { Part } from "../template/parts.ts";
import type { PartId } from "../template/template.ts";
import { asMarkdown, feedbackOn } from "./feedback.ts";
import type { Judgement } from "./judge-entry.ts";
import { Marking, type MarkedPart } from "./marking.ts";
import { originsOf } from "./own-work.ts";

export type Verdict = "correct" | "carried" | "incorrect" | "unreadable" | "blank";

export interface PartGrade {
  verdict: Verdict;
  /** 0 to 1. A table earns it cell by cell. */
  credit: number;
  /** Markdown with KaTeX. */
  feedback: string;
  /** The id under `mistakes`, or that of a built-in one. */
  mistake?: string;
  /** How the text was read. */
  reading?: string;
  /** A number part's answer, in the asked unit. */
  value?: number;
  /** The parts where a carried error began. */
  carriedFrom?: PartId[];
  /** A table's cells, row by row. */
  cells?: { verdict: Verdict; credit: number }[];
}

export interface Grade {
  /** 0 to 1, by points. */
  score: number;
  parts: Record<PartId, PartGrade>;
}

export interface GradePartOptions extends ReadingOptions {
  /** The student's latest answers to other parts, from which an error may be carried. */
  earlier?: Readonly<Record<PartId, string>>;
}

export function grade(
  instance: Instance,
  answers: Readonly<Record<PartId, string>>,
  options: ReadingOptions = {},
): Grade {
  const variant = variantOf(instance);
  const marking = new Marking(variant, answers, options);
  const parts: Grade["parts"] = {};
  let earned = 0;
  let possible = 0;
  for (const part of variant.template.parts) {
    parts[part.id] = gradeOf(part, marking.of(part));
    earned += part.points * parts[part.id].credit;
    possible += part.points;
  }
  return { score: earned / possible, parts };
}

/** Grades one submission. `ratio`, the answer over the key, is for analytics: it would give the key away to a student. */
export function gradePart(
  instance: Instance,
  partId: PartId,
  text: string,
  { earlier, ...options }: GradePartOptions = {},
): PartGrade & { ratio?: number } {
  const variant = variantOf(instance);
  const part = partNamed(variant, partId);
  const result = gradeOf(part, new Marking(variant, { ...earlier, [partId]: text }, options).of(part));
  if (part.kind !== "number" || result.value === undefined) return result;
  const ratio = fromShownUnit(result.value, part.target.type) / (variant.key.get(part.target.node) as number);
  return Number.isFinite(ratio) ? { ...result, ratio } : result;
}

export function partNamed({ template }: Variant, partId: PartId): Part {
  const part = template.parts.find(({ id }) => id === partId);
  if (!part) throw new RangeError(`"${template.spec.title}" has no part ${partId}.`);
  return part;
}

function gradeOf(part: Part, { reading, judgements }: MarkedPart): PartGrade {
  if (reading.status === "blank") return { verdict: "blank", credit: 0, feedback: "No answer was given." };
  if (reading.status === "unreadable")
    return { verdict: "unreadable", credit: 0, feedback: asMarkdown(reading.message) };

  const credits = { correct: 1, carried: part.carriedCredit, incorrect: 0, blank: 0 };
  const cells = judgements.map(({ verdict }) => ({ verdict, credit: credits[verdict] }));
  const verdict = overallVerdict(judgements);
  const isWhole = part.kind !== "table" || part.placement !== undefined;
  const mistake = judgements.find(({ diagnosis }) => diagnosis)?.diagnosis?.id;
  const carriedFrom = originsOf(judgements);
  return {
    verdict,
    credit: isWhole ? credits[verdict] : cells.reduce((total, { credit }) => total + credit, 0) / cells.length,
    feedback: feedbackOn(part, verdict, judgements),
    reading: reading.reading,
    ...(mistake && { mistake }),
    ...(carriedFrom.length > 0 && { carriedFrom }),
    ...(part.kind === "number" && { value: reading.outcomes[0]?.[0] as number }),
    ...(!isWhole && { cells }),
  };
}

function overallVerdict(judgements: readonly Judgement[]): Judgement["verdict"] {
  const has = (wanted: Verdict): boolean => judgements.some(({ verdict }) => verdict === wanted);
  return has("incorrect") || has("blank") ? "incorrect" : has("carried") ? "carried" : "correct";
}
