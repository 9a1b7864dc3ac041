import { database, type Role } from "../../server/database.ts";
import { courseWhere, CURRENT_PROBLEMS, enrollmentOf, type CourseRequest } from "../access.ts";
import { found } from "../refusal.ts";
import { totalPoints } from "../scores/points.ts";
import { queryAssignmentScores } from "../scores/score-queries.ts";
import { COURSE_HEADING, type CourseHeading } from "./course-heading.ts";

export interface AssignmentSummary {
  id: string;
  title: string;
  isClosed: boolean;
  problemCount: number;
  points: number;
  /** The viewer's own score; null until they have answered something. */
  earned: number | null;
}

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
        enrollments: { where: enrollmentOf(request.userId), select: { id: true, role: true } },
        assignments: { orderBy: { createdAt: "asc" }, include: { problems: CURRENT_PROBLEMS } },
      },
    }),
  );
  const enrollment = found(enrollments[0]);
  const scores = await queryAssignmentScores({ courseId: course.id, enrollmentId: enrollment.id });
  return {
    ...course,
    role: enrollment.role,
    assignments: assignments.map(({ id, title, closedAt, problems }) => ({
      id,
      title,
      isClosed: closedAt !== null,
      problemCount: problems.length,
      points: totalPoints(problems),
      earned: scores.find((score) => score.itemId === id)?.earned ?? null,
    })),
  };
}
