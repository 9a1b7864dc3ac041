import { randomUUID } from "node:crypto";
import { z } from "zod";
import { gradePart, type Instance } from "../../problem/index.ts";
import { presentHint, presentProblem, presentSolution } from "../../problem/present/index.ts";
import type { ProblemView, SolutionView } from "../../problem/present/views.ts";
import { attemptView, type AttemptView } from "../attempts/attempt-view.ts";
import { parseInput, textLine } from "../input.ts";
import { drawApart, MAX_DISTINCT_DRAWS } from "../instances/distinct-draw.ts";
import { findPart, partIdSchema } from "../instances/part-id.ts";
import { SCORED_ROUND } from "../instances/rounds.ts";
import { MAX_ANSWER_LENGTH } from "../limits.ts";
import { found, Refusal } from "../refusal.ts";
import { NO_ALLOWANCES, NO_RULES, termsOf } from "../rules/terms.ts";
import type { BankEntry } from "../templates/catalog.ts";
import { loadTemplate } from "../templates/parsed-templates.ts";
import { findBankEntry, type BankProblemRequest } from "./bank-access.ts";

export const MAX_PREVIEW_NUMBER = 9999;

export interface PreviewRequest extends BankProblemRequest {
  /** Which set of numbers, from 1. It is no student's seed, and says nothing of one. */
  number: number;
}

export interface Preview {
  entry: BankEntry;
  problem: ProblemView;
  /** For each part, all of its hints. */
  hintsHtml: string[][];
  solution: SolutionView;
}

const answerSchema = textLine("The answer", MAX_ANSWER_LENGTH);
const submissionSchema = z.object(
  { partId: partIdSchema, text: answerSchema, earlier: z.record(partIdSchema, answerSchema) },
  "Send the part, the answer's text and the earlier answers.",
);

export type PreviewAnswer = z.infer<typeof submissionSchema>;

/** A problem of the bank with everything that a student could be shown of it. No instance is stored. */
export async function previewProblem(request: PreviewRequest): Promise<Preview> {
  const { entry, instance } = await drawPreview(request);
  const hintsHtml = instance.template.parts.map(({ id, hintCount }) =>
    Array.from({ length: hintCount }, (_, index) => presentHint(instance, id, index)),
  );
  return { entry, problem: presentProblem(instance), hintsHtml, solution: presentSolution(instance) };
}

/** The feedback that a student would get. `answer` is checked as `PreviewAnswer`, and is not stored. */
export async function gradePreview(request: PreviewRequest & { answer: unknown }): Promise<AttemptView> {
  const { instance } = await drawPreview(request);
  const { partId, text, earlier } = parseInput(submissionSchema, request.answer);
  findPart(
    instance.template.parts.map(({ id }) => ({ partId: id })),
    partId,
  );
  const grade = gradePart(instance, partId, text, { earlier });
  if (grade.verdict === "blank") throw new Refusal("invalid", "Give an answer first.");
  const attempt = {
    submissionKey: randomUUID(),
    number: grade.verdict === "unreadable" ? null : 1,
    text,
    reading: grade.reading ?? null,
    receivedAt: new Date(),
    grades: [{ ...grade, verdict: grade.verdict, mistake: grade.mistake ?? null, cells: grade.cells }],
  };
  return attemptView(attempt, termsOf(NO_RULES, NO_ALLOWANCES, "UTC"));
}

/** Someone who teaches one course may study in another, so their own scored variants are passed over. */
async function drawPreview(request: PreviewRequest): Promise<{ entry: BankEntry; instance: Instance }> {
  const entry = await findBankEntry(request);
  const number = found(z.int().min(1).max(MAX_PREVIEW_NUMBER).safeParse(request.number).data);
  const [instance] = await drawApart(await loadTemplate(entry.versionId), {
    apartFrom: {
      round: SCORED_ROUND,
      enrollment: { userId: request.userId },
      version: { templateId: entry.templateId },
    },
    seedOf: (draw) => number * MAX_DISTINCT_DRAWS + draw,
  });
  return { entry, instance: found(instance) };
}
