import { database, type Role } from "../../server/database.ts";
import { assignmentsOf, courseWhere, CURRENT_PROBLEMS, enrollmentOf, type CourseRequest } from "../access.ts";
import { summarize, type AssignmentSummary } from "../assignments/assignment-summary.ts";
import { found } from "../refusal.ts";
import { ALLOWANCES } from "../rules/terms.ts";
import { queryAssignmentScores } from "../scores/score-queries.ts";
import { COURSE_HEADING, type CourseHeading } from "./course-heading.ts";

export interface CourseOverview extends CourseHeading {
  role: Role;
  assignments: AssignmentSummary[];
}

/** A course as any of its members may see it. */
export async function loadCourse(request: CourseRequest): Promise<CourseOverview> {
  const { enrollments, assignments, ...course } = found(
    await database().course.findFirst({
      where: courseWhere(request),
      select: {
        ...COURSE_HEADING,
        enrollments: { where: enrollmentOf(request.userId), select: { id: true, role: true, ...ALLOWANCES } },
        assignments: {
          where: assignmentsOf(request.userId),
          orderBy: [{ dueAt: "asc" }, { createdAt: "asc" }],
          include: { problems: CURRENT_PROBLEMS },
        },
      },
    }),
  );
  const enrollment = found(enrollments[0]);
  const scores = await queryAssignmentScores({ courseId: course.id, enrollmentId: enrollment.id });
  return {
    ...course,
    role: enrollment.role,
    assignments: assignments.map((assignment) => {
      const earned = scores.find((score) => score.itemId === assignment.id)?.earned ?? null;
      return summarize(assignment, { allowances: enrollment, timeZone: course.timeZone, earned });
    }),
  };
}
