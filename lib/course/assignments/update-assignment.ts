import { database, type Prisma } from "../../server/database.ts";
import { assignmentWhere, type AssignmentRequest } from "../access.ts";
import { recordChanges } from "../audit/record-change.ts";
import { settingChanges } from "../audit/setting-changes.ts";
import { found } from "../refusal.ts";
import { RESCORING, rescoreWhere } from "../scores/rescore.ts";
import { parseAssignment } from "./assignment-settings.ts";
import { describeSettings, WITH_SETTINGS, type DescribedAssignment } from "./describe-settings.ts";
import type { WeighedProblem } from "./problem-weights.ts";
import { replaceProblems } from "./replace-problems.ts";

/** `assignment` is checked as `AssignmentInput`, and replaces every setting. Work already done is scored by the new rules. */
export async function updateAssignment(request: AssignmentRequest & { assignment: unknown }): Promise<void> {
  const where = assignmentWhere(request, "instructor");
  const { course } = found(await database().assignment.findFirst({ where, select: { course: true } }));
  const { settings, problems } = await parseAssignment(request.assignment, course);
  await changeAssignment(request, settings, problems);
}

/** Closes an assignment ahead of its schedule, or takes that back. Extensions still hold. */
export async function setAssignmentClosed(request: AssignmentRequest & { isClosed: boolean }): Promise<void> {
  await changeAssignment(request, { closedAt: request.isClosed ? new Date() : null });
}

export async function publishAssignment(request: AssignmentRequest): Promise<void> {
  await changeAssignment(request, { isDraft: false });
}

async function changeAssignment(
  request: AssignmentRequest,
  data: Prisma.AssignmentUpdateInput,
  problems?: WeighedProblem[],
): Promise<void> {
  await database().$transaction(async (transaction) => {
    const before = await lockAssignment(transaction, request);
    const { id, courseId, title } = before;
    if (problems) await replaceProblems(transaction, id, problems);
    const after = await transaction.assignment.update({ where: { id }, data, include: WITH_SETTINGS });
    if (creditRules(before) !== creditRules(after)) await rescoreWhere(transaction, { problem: { assignmentId: id } });
    const changes = settingChanges(`“${title}”`, describeSettings(before), describeSettings(after));
    await recordChanges(transaction, ...changes.map((change) => ({ ...change, courseId, actorId: request.userId })));
  }, RESCORING);
}

/** Two saves at once take turns, so that they cannot both add a problem or log the same old value. */
export async function lockAssignment(
  transaction: Prisma.TransactionClient,
  request: AssignmentRequest,
): Promise<DescribedAssignment> {
  const where = assignmentWhere(request, "instructor");
  await transaction.$executeRaw`SELECT FROM "Assignment" WHERE id = ${where.id}::uuid FOR NO KEY UPDATE`;
  return found(await transaction.assignment.findFirst({ where, include: WITH_SETTINGS }));
}

function creditRules({ dueAt, graceMinutes, lateCredit, attemptDecay, timeLimitMinutes }: DescribedAssignment): string {
  return JSON.stringify([dueAt, graceMinutes, lateCredit, attemptDecay, timeLimitMinutes]);
}
