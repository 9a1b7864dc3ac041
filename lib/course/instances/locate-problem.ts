import { database, type Role } from "../../server/database.ts";
import { CURRENT_PROBLEMS, enrollmentOf, problemWhere, type Clearance, type ProblemRequest } from "../access.ts";
import { COURSE_HEADING, type CourseHeading } from "../courses/course-heading.ts";
import { found } from "../refusal.ts";

/** Where a problem stands in its course. */
export interface ProblemPlace {
  course: CourseHeading;
  assignment: { id: string; title: string };
  /** The assignment's problems in order, this one among them. */
  problemIds: string[];
}

interface LocatedProblem {
  place: ProblemPlace;
  versionId: string;
  enrollment: { id: string; role: Role };
}

/** A problem and the user's enrollment in its course. With `role`, only such a member finds it. */
export async function locateProblem(request: ProblemRequest, role?: Clearance): Promise<LocatedProblem> {
  const { versionId, assignment } = found(
    await database().assignedProblem.findFirst({
      where: problemWhere(request, role),
      include: {
        assignment: {
          include: {
            problems: { ...CURRENT_PROBLEMS, select: { id: true } },
            course: { select: { ...COURSE_HEADING, enrollments: { where: enrollmentOf(request.userId) } } },
          },
        },
      },
    }),
  );
  const { enrollments, ...course } = assignment.course;
  const problemIds = assignment.problems.map(({ id }) => id);
  return {
    place: { course, assignment: { id: assignment.id, title: assignment.title }, problemIds },
    versionId,
    enrollment: found(enrollments[0]),
  };
}
