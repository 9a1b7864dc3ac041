import { z } from "zod";
import { gradePart } from "../../problem/index.ts";
import { database, type Prisma } from "../../server/database.ts";
import { ownInstanceWhere, type InstanceRequest } from "../access.ts";
import { readingMark } from "../courses/decimal-mark.ts";
import { parseInput, textLine } from "../input.ts";
import { findPart, partIdSchema } from "../instances/part-id.ts";
import { LOCK_REASONS, standingOf, type Standing } from "../instances/standing.ts";
import { IN_PART_ORDER, INSTANCE_CONTEXT, restoreStored } from "../instances/stored-instance.ts";
import { MAX_ANSWER_LENGTH } from "../limits.ts";
import { found, Refusal } from "../refusal.ts";
import { attemptView, COUNTED, WITH_STANDING_GRADE, type AttemptView } from "./attempt-view.ts";
import { recordAttempt } from "./record-attempt.ts";

const submissionSchema = z.object(
  {
    partId: partIdSchema,
    text: textLine("The answer", MAX_ANSWER_LENGTH),
    submissionKey: z.uuid("The submission key must be a UUID."),
  },
  "Send the part, the answer's text and a submission key.",
);

export type Submission = z.infer<typeof submissionSchema>;

export interface SubmissionResult {
  attempt: AttemptView;
  standing: Standing;
}

const WITH_LATEST_ANSWERS = {
  ...INSTANCE_CONTEXT,
  parts: {
    ...IN_PART_ORDER,
    include: { attempts: { where: COUNTED, orderBy: { number: "desc" }, take: 1, select: { text: true } } },
  },
} satisfies Prisma.InstanceInclude;

type AnsweredInstance = Prisma.InstanceGetPayload<{ include: typeof WITH_LATEST_ANSWERS }>;

/**
 * Grades one part from the stored givens and commits the attempt, in two round trips. `submission` is checked as
 * `Submission`. Sent again with the same key, it gets the stored result and makes no second attempt.
 */
export async function submitAnswer(request: InstanceRequest & { submission: unknown }): Promise<SubmissionResult> {
  const receivedAt = new Date();
  const submission = parseInput(submissionSchema, request.submission);
  const stored = await loadAnswered(request);
  try {
    return await gradeAndRecord(stored, submission, receivedAt);
  } catch (error) {
    // A repeat fails in one of two ways: its key is taken, or its first copy has locked the part.
    const repeated = await findRepeated(stored.id, submission);
    if (!repeated) throw error;
    return { attempt: repeated, standing: standingOf(await loadAnswered(request)) };
  }
}

async function loadAnswered(request: InstanceRequest): Promise<AnsweredInstance> {
  return found(await database().instance.findFirst({ where: ownInstanceWhere(request), include: WITH_LATEST_ANSWERS }));
}

async function gradeAndRecord(
  stored: AnsweredInstance,
  submission: Submission,
  receivedAt: Date,
): Promise<SubmissionResult> {
  const { partId, text } = submission;
  const { lock, attemptLimit } = findPart(standingOf(stored).parts, partId);
  if (lock) throw new Refusal("conflict", LOCK_REASONS[lock]);

  const { decimalMark } = stored.problem.assignment.course;
  const grade = gradePart(await restoreStored(stored), partId, text, {
    earlier: otherAnswers(stored, partId),
    decimalMark: readingMark(decimalMark),
  });
  if (grade.verdict === "blank") throw new Refusal("invalid", "Give an answer first.");

  const attempt = { ...submission, instanceId: stored.id, versionId: stored.versionId, decimalMark, receivedAt };
  const recorded = await recordAttempt({ ...attempt, grade, attemptLimit });
  if (!recorded) throw new Refusal("conflict", "Another submission has just finished this part.");

  const grades = [{ ...grade, verdict: grade.verdict, mistake: grade.mistake ?? null, cells: grade.cells }];
  const parts = stored.parts.map((part) => (part.partId === partId ? recorded : part));
  return {
    attempt: attemptView({ ...attempt, number: recorded.number, reading: grade.reading ?? null, grades }),
    standing: standingOf({ ...stored, parts }),
  };
}

function otherAnswers({ parts }: AnsweredInstance, partId: string): Record<string, string> {
  const others = parts.filter((part) => part.partId !== partId);
  return Object.fromEntries(others.flatMap((part) => part.attempts.map(({ text }) => [part.partId, text])));
}

async function findRepeated(instanceId: string, submission: Submission): Promise<AttemptView | null> {
  const attempt = await database().attempt.findFirst({
    where: { instanceId, submissionKey: submission.submissionKey },
    include: WITH_STANDING_GRADE,
  });
  if (!attempt) return null;
  if (attempt.partId !== submission.partId || attempt.text !== submission.text) {
    throw new Refusal("conflict", "This submission key was already used for a different answer.");
  }
  return attemptView(attempt);
}
