import { database, type Role } from "../../server/database.ts";
import { assignmentWhere, enrollmentOf, type AssignmentRequest } from "../access.ts";
import { recordChanges } from "../audit/record-change.ts";
import { found } from "../refusal.ts";
import { isQuiz } from "../rules/phase.ts";
import { ALLOWANCES, ASSIGNMENT_RULES } from "../rules/terms.ts";
import { mayPractice } from "./practice-rule.ts";

export interface PracticeSetting {
  role: Role;
  isOpenForPractice: boolean;
  isQuiz: boolean;
  /** The viewer is a student who may practice now. */
  canPractice: boolean;
}

export async function loadPracticeSetting(request: AssignmentRequest): Promise<PracticeSetting> {
  const enrollments = { where: enrollmentOf(request.userId), select: { role: true, ...ALLOWANCES } };
  const assignment = found(
    await database().assignment.findFirst({
      where: assignmentWhere(request),
      select: { ...ASSIGNMENT_RULES, isOpenForPractice: true, course: { select: { timeZone: true, enrollments } } },
    }),
  );
  const enrollment = found(assignment.course.enrollments[0]);
  return {
    role: enrollment.role,
    isOpenForPractice: assignment.isOpenForPractice,
    isQuiz: isQuiz(assignment),
    canPractice: enrollment.role === "student" && mayPractice(assignment, enrollment),
  };
}

export async function setPracticeOpen(request: AssignmentRequest & { isOpen: boolean }): Promise<void> {
  const { isOpen } = request;
  await database().$transaction(async (transaction) => {
    const where = assignmentWhere(request, "instructor");
    const { id, courseId, title } = found(await transaction.assignment.findFirst({ where }));
    const { count } = await transaction.assignment.updateMany({
      where: { id, isOpenForPractice: !isOpen },
      data: { isOpenForPractice: isOpen },
    });
    if (count === 0) return;
    const summary = `Changed practice on “${title}” from ${isOpen ? "off to on" : "on to off"}.`;
    await recordChanges(transaction, { courseId, actorId: request.userId, kind: "settings", summary });
  });
}
