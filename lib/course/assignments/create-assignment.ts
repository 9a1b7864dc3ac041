import { database } from "../../server/database.ts";
import { courseWhere, type CourseRequest } from "../access.ts";
import { found } from "../refusal.ts";
import { parseAssignment, problemFor } from "./assignment-settings.ts";

/** Returns the id of the new assignment, which students can open at once. `assignment` goes to `parseAssignment`. */
export async function createAssignment(request: CourseRequest & { assignment: unknown }): Promise<string> {
  const course = found(await database().course.findFirst({ where: courseWhere(request, "instructor") }));
  const { settings, versions } = await parseAssignment(request.assignment);
  const { id } = await database().assignment.create({
    data: { ...settings, courseId: course.id, problems: { createMany: { data: versions.map(problemFor) } } },
  });
  return id;
}
