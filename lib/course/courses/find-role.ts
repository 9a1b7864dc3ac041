import { database, type Role } from "../../server/database.ts";
import { enrollmentOf, type CourseRequest } from "../access.ts";
import { isRecordId } from "../input.ts";

/** Null for anyone who is not in the course. */
export async function findRole({ userId, courseId }: CourseRequest): Promise<Role | null> {
  if (!isRecordId(courseId)) return null;
  const where = { courseId, ...enrollmentOf(userId) };
  return (await database().enrollment.findFirst({ where, select: { role: true } }))?.role ?? null;
}
