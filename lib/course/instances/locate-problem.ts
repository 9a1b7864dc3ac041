import { database, type Role } from "../../server/database.ts";
import { CURRENT_PROBLEMS, enrollmentOf, problemWhere, type Clearance, type ProblemRequest } from "../access.ts";
import { ownProblems } from "../assignments/own-problems.ts";
import { COURSE_HEADING, type CourseHeading } from "../courses/course-heading.ts";
import { found } from "../refusal.ts";
import { ALLOWANCES, termsOf, type Terms } from "../rules/terms.ts";

/** Where a problem stands in its course. */
export interface ProblemPlace {
  course: CourseHeading;
  assignment: { id: string; title: string };
  /** The user's own problems of the assignment in order, this one among them. */
  problemIds: string[];
  terms: Terms;
}

interface LocatedProblem {
  place: ProblemPlace;
  versionId: string;
  enrollment: { id: string; role: Role };
}

/**
 * A problem and the user's enrollment in its course. With `role`, only such a member finds it. A student finds none
 * that they were not dealt, and none of a quiz that they have not started.
 */
export async function locateProblem(request: ProblemRequest, role?: Clearance): Promise<LocatedProblem> {
  const own = { where: enrollmentOf(request.userId), include: ALLOWANCES };
  const { id, assignment } = found(
    await database().assignedProblem.findFirst({
      where: problemWhere(request, role),
      include: {
        assignment: {
          include: { problems: CURRENT_PROBLEMS, course: { select: { ...COURSE_HEADING, enrollments: own } } },
        },
      },
    }),
  );
  const { enrollments, ...course } = assignment.course;
  const enrollment = found(enrollments[0]);
  const terms = termsOf(assignment, enrollment, course.timeZone);
  const problems = await ownProblems(assignment.problems, enrollment, terms);
  const { versionId } = found(problems.find((problem) => problem.id === id));
  const problemIds = problems.map((problem) => problem.id);
  return {
    place: { course, assignment: { id: assignment.id, title: assignment.title }, problemIds, terms },
    versionId,
    enrollment,
  };
}
