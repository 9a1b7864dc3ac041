import { database, type Role } from "../../server/database.ts";
import { assignmentWhere, CURRENT_PROBLEMS, enrollmentOf, type AssignmentRequest } from "../access.ts";
import { COURSE_HEADING, type CourseHeading } from "../courses/course-heading.ts";
import { found } from "../refusal.ts";
import { queryProblemScores } from "../scores/score-queries.ts";
import { describeVersion, type CatalogEntry } from "../templates/catalog.ts";
import { STORED_VERSION } from "../templates/store-version.ts";
import type { AssignmentSettings } from "./assignment-settings.ts";

export interface ProblemSummary extends CatalogEntry {
  id: string;
  /** The viewer's own score; null until they have answered something. */
  earned: number | null;
}

export interface AssignmentOverview extends AssignmentSettings {
  id: string;
  isClosed: boolean;
  course: CourseHeading;
  role: Role;
  problems: ProblemSummary[];
}

/** An assignment as any member of its course may see it. With `role`, only such a member finds it. */
export async function loadAssignment(request: AssignmentRequest, role?: Role): Promise<AssignmentOverview> {
  const { id, title, attemptsPerPart, solutionRelease, closedAt, ...related } = found(
    await database().assignment.findFirst({
      where: assignmentWhere(request, role),
      include: {
        course: { select: { ...COURSE_HEADING, enrollments: { where: enrollmentOf(request.userId) } } },
        problems: { ...CURRENT_PROBLEMS, include: { version: { select: STORED_VERSION } } },
      },
    }),
  );
  const { enrollments, ...course } = related.course;
  const enrollment = found(enrollments[0]);
  const scores = await queryProblemScores({ courseId: course.id, assignmentId: id, enrollmentId: enrollment.id });
  const problems = related.problems.map(async (problem) => ({
    ...(await describeVersion(problem.version)),
    id: problem.id,
    points: problem.points,
    earned: scores.find((score) => score.itemId === problem.id)?.earned ?? null,
  }));
  return {
    id,
    title,
    attemptsPerPart,
    solutionRelease,
    isClosed: closedAt !== null,
    course,
    role: enrollment.role,
    problems: await Promise.all(problems),
  };
}
