import { database } from "../../server/database.ts";
import { courseWhere, type CourseRequest } from "../access.ts";
import { recordChanges } from "../audit/record-change.ts";
import { found } from "../refusal.ts";
import { parseAssignment } from "./assignment-settings.ts";
import { describeSettings, WITH_SETTINGS } from "./describe-settings.ts";
import { replaceProblems } from "./replace-problems.ts";

/** Returns the id of the new assignment. `assignment` is checked as `AssignmentInput`. */
export async function createAssignment(request: CourseRequest & { assignment: unknown }): Promise<string> {
  const course = found(await database().course.findFirst({ where: courseWhere(request, "instructor") }));
  const { settings, problems } = await parseAssignment(request.assignment, course);
  return database().$transaction(async (transaction) => {
    const { id } = await transaction.assignment.create({ data: { ...settings, courseId: course.id } });
    await replaceProblems(transaction, id, problems);
    const created = await transaction.assignment.findUniqueOrThrow({ where: { id }, include: WITH_SETTINGS });
    const facts = describeSettings(created).map(({ label, value }) => `${label}: ${value}`);
    const summary = `Created an assignment with ${facts.join("; ")}.`;
    await recordChanges(transaction, { courseId: course.id, actorId: request.userId, kind: "settings", summary });
    return id;
  });
}
