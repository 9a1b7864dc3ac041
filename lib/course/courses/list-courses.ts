import { database, type Role } from "../../server/database.ts";
import { enrollmentOf } from "../access.ts";
import { COURSE_HEADING, type CourseHeading } from "./course-heading.ts";

/** The user's courses, the latest joined first. */
export function listCourses({ userId }: { userId: string }): Promise<{ role: Role; course: CourseHeading }[]> {
  return database().enrollment.findMany({
    where: enrollmentOf(userId),
    orderBy: { createdAt: "desc" },
    select: { role: true, course: { select: COURSE_HEADING } },
  });
}
