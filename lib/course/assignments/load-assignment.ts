import { database, type Role } from "../../server/database.ts";
import { assignmentWhere, CURRENT_PROBLEMS, enrollmentOf, type AssignmentRequest } from "../access.ts";
import { COURSE_HEADING, type CourseHeading } from "../courses/course-heading.ts";
import { found } from "../refusal.ts";
import type { Pooled } from "../rules/pools.ts";
import { ALLOWANCES, type AssignmentRules } from "../rules/terms.ts";
import { totalEarned } from "../scores/points.ts";
import { queryProblemScores } from "../scores/score-queries.ts";
import { describeVersion, type CatalogEntry } from "../templates/catalog.ts";
import { STORED_VERSION } from "../templates/store-version.ts";
import { summarize, type AssignmentSummary } from "./assignment-summary.ts";
import { ownProblems } from "./own-problems.ts";

export interface ProblemSummary extends CatalogEntry, Pooled {
  id: string;
  /** The viewer's own score; null until they have answered something, and while it is held. */
  earned: number | null;
}

export interface AssignmentOverview extends AssignmentSummary {
  /** As set for the class. What holds for the viewer is in `terms`. */
  rules: AssignmentRules;
  course: CourseHeading;
  role: Role;
  enrollmentId: string;
  problems: ProblemSummary[];
}

/** An assignment as any member of its course may see it. With `role`, only such a member finds it. */
export async function loadAssignment(request: AssignmentRequest, role?: Role): Promise<AssignmentOverview> {
  const enrollments = { where: enrollmentOf(request.userId), include: ALLOWANCES };
  const assignment = found(
    await database().assignment.findFirst({
      where: assignmentWhere(request, role),
      include: {
        course: { select: { ...COURSE_HEADING, enrollments } },
        problems: { ...CURRENT_PROBLEMS, include: { version: { select: STORED_VERSION } } },
      },
    }),
  );
  const { course: taught, problems: assigned, ...rules } = assignment;
  const { enrollments: own, ...course } = taught;
  const enrollment = found(own[0]);
  const scores = await queryProblemScores({ courseId: course.id, assignmentId: rules.id, enrollmentId: enrollment.id });
  const earned = scores.some((score) => score.earned !== null) ? totalEarned(scores) : null;
  const summary = summarize(assignment, { allowances: enrollment, timeZone: course.timeZone, earned });
  const problems = (await ownProblems(assigned, enrollment, summary.terms)).map(
    async ({ id, version, points, pool, dealCount }) => ({
      ...(await describeVersion(version)),
      ...{ id, points, pool, dealCount },
      earned: summary.isHeld ? null : (scores.find((score) => score.itemId === id)?.earned ?? null),
    }),
  );
  const viewer = { role: enrollment.role, enrollmentId: enrollment.id };
  return { ...summary, ...viewer, rules, course, problems: await Promise.all(problems) };
}
