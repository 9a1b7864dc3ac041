import type { Prisma } from "../../server/database.ts";
import { recordChanges } from "../audit/record-change.ts";
import { rescoreWhere } from "../scores/rescore.ts";
import { describeExtension } from "./allowance.ts";

export const WITH_ASSIGNMENT = { assignment: { select: { title: true } } } satisfies Prisma.ExtensionInclude;

interface ExtensionChange {
  course: { id: string; timeZone: string };
  actorId: string;
  verb: "Granted" | "Revoked";
  extensions: Prisma.ExtensionGetPayload<{ include: typeof WITH_ASSIGNMENT }>[];
}

/** What follows a grant or a revocation in its transaction: the work that it touches is rescored, and it is logged. */
export async function settleExtensions(
  transaction: Prisma.TransactionClient,
  { course, actorId, verb, extensions }: ExtensionChange,
): Promise<void> {
  const assignmentIds = extensions.flatMap(({ assignmentId }) => assignmentId ?? []);
  const quizzes = extensions.some(({ assignmentId }) => !assignmentId) ? [{ timeLimitMinutes: { not: null } }] : [];
  await rescoreWhere(transaction, {
    enrollmentId: { in: extensions.map(({ enrollmentId }) => enrollmentId) },
    problem: { assignment: { OR: [{ id: { in: assignmentIds } }, ...quizzes] } },
  });
  const changes = extensions.map((extension) => ({
    ...{ courseId: course.id, actorId, subjectId: extension.enrollmentId },
    kind: "date" as const,
    summary: `${verb} ${describeExtension(extension, course.timeZone)}.`,
  }));
  await recordChanges(transaction, ...changes);
}
