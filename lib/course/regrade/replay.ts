import { gradePart, type Instance } from "../../problem/index.ts";
import type { Prisma } from "../../server/database.ts";
import { COUNTED } from "../attempts/attempt-view.ts";
import { readingMark } from "../courses/decimal-mark.ts";
import { IN_PART_ORDER } from "../instances/stored-instance.ts";

export const WITH_EVERY_GRADE = {
  enrollment: { select: { viewerId: true } },
  parts: {
    ...IN_PART_ORDER,
    include: { attempts: { where: COUNTED, include: { grades: { orderBy: { revision: "desc" } } } } },
  },
} satisfies Prisma.InstanceInclude;

export type StoredWork = Prisma.InstanceGetPayload<{ include: typeof WITH_EVERY_GRADE }>;
export type StoredAttempt = StoredWork["parts"][number]["attempts"][number];

export interface ReplayedAttempt {
  attempt: StoredAttempt;
  /** The next revision of its grade, not yet stored. */
  grade: Prisma.GradeCreateManyInput;
}

/** Grades every attempt again in the order made, each with its own decimal mark and the other answers of that time. */
export function replay({ parts }: StoredWork, instance: Instance, versionId: string): ReplayedAttempt[] {
  const attempts = parts.flatMap((part) => part.attempts).sort((a, b) => Number(a.id - b.id));
  const earlier: Record<string, string> = {};
  return attempts.map((attempt) => {
    const { partId, text, decimalMark } = attempt;
    const graded = gradePart(instance, partId, text, { earlier, decimalMark: readingMark(decimalMark) });
    earlier[partId] = text;
    const { verdict, credit, feedback, mistake, carriedFrom = [], cells, ratio } = graded;
    return {
      attempt,
      grade: {
        ...nextRevision(attempt),
        // The attempt has been used, which "unreadable" would deny.
        verdict: verdict === "blank" || verdict === "unreadable" ? "incorrect" : verdict,
        ...{ versionId, credit, feedback, mistake, carriedFrom, cells, ratio },
      },
    };
  });
}

/** A copy of the grade that stood before a regrade, as the next revision. Null if the regrade gave the attempt none. */
export function gradeBefore(regradeId: string, attempt: StoredAttempt): Prisma.GradeCreateManyInput | null {
  const position = attempt.grades.findIndex((grade) => grade.regradeId === regradeId);
  if (position < 0) return null;
  const { versionId, verdict, credit, feedback, mistake, carriedFrom, cells, ratio } = attempt.grades[position + 1];
  const judgement = { versionId, verdict, credit, feedback, mistake, carriedFrom, ratio };
  return { ...nextRevision(attempt), ...judgement, cells: cells ?? undefined };
}

export function losesCredit({ attempt, grade }: ReplayedAttempt): boolean {
  return grade.credit < attempt.grades[0].credit;
}

function nextRevision({ id, grades }: StoredAttempt): { attemptId: bigint; revision: number } {
  return { attemptId: id, revision: grades[0].revision + 1 };
}
