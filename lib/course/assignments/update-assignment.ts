import { database, type Prisma } from "../../server/database.ts";
import { assignmentWhere, type AssignmentRequest } from "../access.ts";
import { notFoundRefusal } from "../refusal.ts";
import type { StoredVersion } from "../templates/store-version.ts";
import { parseAssignment, problemFor } from "./assignment-settings.ts";

/** `assignment` goes to `parseAssignment`. A problem that is left out keeps its work, and has it again when put back. */
export async function updateAssignment(request: AssignmentRequest & { assignment: unknown }): Promise<void> {
  const { settings, versions } = await parseAssignment(request.assignment);
  await database().$transaction(async (transaction) => {
    // This also locks the row, so that two saves at once cannot both add a problem.
    await changeAssignment(transaction, request, settings);
    await replaceProblems(transaction, request.assignmentId, versions);
  });
}

/** A closed assignment takes no submissions. */
export async function setAssignmentClosed(request: AssignmentRequest & { isClosed: boolean }): Promise<void> {
  await changeAssignment(database(), request, { closedAt: request.isClosed ? new Date() : null });
}

async function changeAssignment(
  client: Prisma.TransactionClient,
  request: AssignmentRequest,
  data: Prisma.AssignmentUpdateManyMutationInput,
): Promise<void> {
  const { count } = await client.assignment.updateMany({ where: assignmentWhere(request, "instructor"), data });
  if (count === 0) throw notFoundRefusal();
}

async function replaceProblems(
  { assignedProblem }: Prisma.TransactionClient,
  assignmentId: string,
  versions: StoredVersion[],
): Promise<void> {
  await assignedProblem.updateMany({ where: { assignmentId, removedAt: null }, data: { removedAt: new Date() } });
  for (const [position, version] of versions.entries()) {
    const problem = { ...problemFor(version, position), assignmentId, removedAt: null };
    const where = { assignmentId, version: { templateId: version.templateId } };
    const { count } = await assignedProblem.updateMany({ where, data: problem });
    if (count === 0) await assignedProblem.create({ data: problem });
  }
}
