import type { Prisma } from "../../server/database.ts";
import { moveSchedule } from "../assignments/move-schedule.ts";
import { rescoreWhere } from "../scores/rescore.ts";
import { localTimeOf, momentOf } from "../time/local-time.ts";

/** Moves a course's dates so that they read in the zone `to` as they read in the zone `from`. */
export async function keepLocalTimes(
  transaction: Prisma.TransactionClient,
  { courseId, from, to }: { courseId: string; from: string; to: string },
): Promise<void> {
  const move = (moment: Date): Date => momentOf(localTimeOf(moment, from), to);
  for (const assignment of await transaction.assignment.findMany({ where: { courseId } })) {
    await transaction.assignment.update({ where: { id: assignment.id }, data: moveSchedule(assignment, move) });
  }
  for (const { id, dueAt } of await transaction.extension.findMany({ where: { enrollment: { courseId } } })) {
    if (dueAt) await transaction.extension.update({ where: { id }, data: { dueAt: move(dueAt) } });
  }
  await rescoreWhere(transaction, { problem: { assignment: { courseId, dueAt: { not: null } } } });
}
