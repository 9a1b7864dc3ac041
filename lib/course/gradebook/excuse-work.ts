import { database } from "../../server/database.ts";
import { assignmentWhere, CURRENT_STUDENT, type AssignmentRequest } from "../access.ts";
import { recordChanges } from "../audit/record-change.ts";
import { recordId } from "../input.ts";
import { found } from "../refusal.ts";

/** Leaves an assignment out of one student's total, or puts it back. Their work on it is untouched. */
export async function setExcused(
  request: AssignmentRequest & { enrollmentId: string; isExcused: boolean },
): Promise<void> {
  await database().$transaction(async (transaction) => {
    const where = assignmentWhere(request, "staff");
    const { id: assignmentId, courseId, title } = found(await transaction.assignment.findFirst({ where }));
    const student = { id: recordId(request.enrollmentId), courseId, ...CURRENT_STUDENT };
    const { id: enrollmentId } = found(await transaction.enrollment.findFirst({ where: student }));

    const excusal = { assignmentId, enrollmentId };
    const { count } = request.isExcused
      ? await transaction.excusal.createMany({ data: excusal, skipDuplicates: true })
      : await transaction.excusal.deleteMany({ where: excusal });
    if (count === 0) return;
    const summary = request.isExcused
      ? `Excused “${title}”.`
      : `Took back the excuse for “${title}”, which counts again.`;
    await recordChanges(transaction, {
      courseId,
      actorId: request.userId,
      kind: "grade",
      subjectId: enrollmentId,
      summary,
    });
  });
}
