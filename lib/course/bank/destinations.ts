import { database } from "../../server/database.ts";
import { enrollmentOf } from "../access.ts";
import { COURSE_HEADING, type CourseHeading } from "../courses/course-heading.ts";
import type { BankRequest } from "./bank-access.ts";

export interface Destination extends CourseHeading {
  /** `templateIds` are those of the problems that an assignment has now. */
  assignments: { id: string; title: string; templateIds: string[] }[];
}

/** The courses to which the user can add problems, the newest first. */
export async function listDestinations({ userId }: BankRequest): Promise<Destination[]> {
  const problems = { where: { removedAt: null }, select: { version: { select: { templateId: true } } } };
  const courses = await database().course.findMany({
    where: { enrollments: { some: enrollmentOf(userId, "instructor") } },
    orderBy: { createdAt: "desc" },
    select: {
      ...COURSE_HEADING,
      assignments: { orderBy: { createdAt: "asc" }, select: { id: true, title: true, problems } },
    },
  });
  return courses.map(({ assignments, ...course }) => ({
    ...course,
    assignments: assignments.map(({ id, title, problems }) => ({
      id,
      title,
      templateIds: problems.map(({ version }) => version.templateId),
    })),
  }));
}
