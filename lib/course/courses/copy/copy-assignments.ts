import type { Prisma } from "../../../server/database.ts";
import { CURRENT_PROBLEMS } from "../../access.ts";
import { moveSchedule } from "../../assignments/move-schedule.ts";
import { loadTemplate } from "../../templates/parsed-templates.ts";
import { storeCorrection } from "../../templates/store-correction.ts";

interface AssignmentCopy {
  fromId: string;
  toId: string;
  move: (moment: Date) => Date;
}

const WITH_VERSION = {
  version: { select: { id: true, templateId: true, basedOnId: true, courseId: true } },
} satisfies Prisma.AssignedProblemInclude;

type Version = Prisma.AssignedProblemGetPayload<{ include: typeof WITH_VERSION }>["version"];

/** Every column that is not left out here is carried over, so that a new setting is copied unasked. */
export async function copyAssignments(transaction: Prisma.TransactionClient, copy: AssignmentCopy): Promise<void> {
  const categoryIds = await copyCategories(transaction, copy);
  const assignments = await transaction.assignment.findMany({
    where: { courseId: copy.fromId },
    orderBy: { createdAt: "asc" },
    // Practice that was turned on after the close would show the new class the solutions before theirs.
    omit: { id: true, closedAt: true, isOpenForPractice: true },
    include: { problems: { ...CURRENT_PROBLEMS, omit: { id: true }, include: WITH_VERSION } },
  });
  const now = Date.now();
  for (const [position, { problems, ...assignment }] of assignments.entries()) {
    const { id: assignmentId } = await transaction.assignment.create({
      data: {
        ...assignment,
        ...moveSchedule(assignment, copy.move),
        courseId: copy.toId,
        categoryId: assignment.categoryId && categoryIds.get(assignment.categoryId),
        isDraft: true,
        // Lists are in order of creation, which must not tie.
        createdAt: new Date(now + position),
      },
    });
    for (const { version, ...problem } of problems) {
      const versionId = await versionFor(transaction, copy.toId, version);
      await transaction.assignedProblem.create({ data: { ...problem, assignmentId, versionId } });
    }
  }
}

/** Returns the new ids by the old. */
async function copyCategories(
  { gradeCategory }: Prisma.TransactionClient,
  { fromId, toId }: AssignmentCopy,
): Promise<Map<string, string>> {
  const newIds = new Map<string, string>();
  for (const { id, ...category } of await gradeCategory.findMany({ where: { courseId: fromId } })) {
    newIds.set(id, (await gradeCategory.create({ data: { ...category, courseId: toId } })).id);
  }
  return newIds;
}

/** A correction belongs to one course, so the new course gets its own. */
async function versionFor(transaction: Prisma.TransactionClient, courseId: string, version: Version): Promise<string> {
  if (version.courseId === null) return version.id;
  return storeCorrection(transaction, { courseId, of: version, template: await loadTemplate(version.id) });
}
