import { z } from "zod";
import { database } from "../../server/database.ts";
import { courseWhere, CURRENT_STUDENT, type CourseRequest } from "../access.ts";
import { parseInput, recordId } from "../input.ts";
import { SCORED_ROUND } from "../instances/rounds.ts";
import { MAX_STUDENTS_PER_EXTENSION } from "../limits.ts";
import { found, Refusal } from "../refusal.ts";
import { RESCORING } from "../scores/rescore.ts";
import { allowanceOf, allowanceSchema, whyUseless } from "./allowance.ts";
import { settleExtensions, WITH_ASSIGNMENT } from "./settle-extensions.ts";

const STALE = "One of those chosen is no longer in this course. Reload the page and choose again.";

const chosenIds = z
  .array(z.uuid(STALE))
  .max(MAX_STUDENTS_PER_EXTENSION, `Choose at most ${MAX_STUDENTS_PER_EXTENSION} at a time.`)
  .default([]);

const grantSchema = z.object({
  /** Null for extra time in every quiz. */
  assignmentId: z.string().nullable(),
  allowance: allowanceSchema,
  enrollmentIds: chosenIds,
  /** A section stands for the students who are in it now. */
  sectionIds: chosenIds,
});

export type Grant = z.input<typeof grantSchema>;

export interface GrantOutcome {
  /** Without those who already had this very extension. */
  grantedCount: number;
  /** Those who have opened a solution of the assignment, and can earn no more on that problem. */
  sawSolutionCount: number;
}

/** Gives students, with accounts or without, one allowance each. `grant` is checked as `Grant`. */
export async function grantExtension(request: CourseRequest & { grant: unknown }): Promise<GrantOutcome> {
  const course = found(await database().course.findFirst({ where: courseWhere(request, "staff") }));
  const { assignmentId, ...grant } = parseInput(grantSchema, request.grant);
  const assignment =
    assignmentId === null
      ? null
      : found(await database().assignment.findFirst({ where: { id: recordId(assignmentId), courseId: course.id } }));
  const allowance = allowanceOf(grant.allowance, course.timeZone);
  const objection = whyUseless(allowance, assignment, course.timeZone);
  if (objection) throw new Refusal("invalid", objection);
  const id = { in: await findStudents(course.id, grant) };

  const extension = { ...allowance, assignmentId };
  const grantedCount = await database().$transaction(async (transaction) => {
    const students = await transaction.enrollment.findMany({ where: { id, extensions: { none: extension } } });
    const extensions = await transaction.extension.createManyAndReturn({
      data: students.map((student) => ({ ...extension, enrollmentId: student.id })),
      include: WITH_ASSIGNMENT,
    });
    await settleExtensions(transaction, { course, actorId: request.userId, verb: "Granted", extensions });
    return extensions.length;
  }, RESCORING);
  return { grantedCount, sawSolutionCount: assignment ? await countWhoSawSolution(id.in, assignment.id) : 0 };
}

async function findStudents(
  courseId: string,
  { enrollmentIds, sectionIds }: { enrollmentIds: string[]; sectionIds: string[] },
): Promise<string[]> {
  const students = await database().enrollment.findMany({
    where: { courseId, ...CURRENT_STUDENT, OR: [{ id: { in: enrollmentIds } }, { sectionId: { in: sectionIds } }] },
    select: { id: true },
  });
  const ids = new Set(students.map(({ id }) => id));
  if (enrollmentIds.some((id) => !ids.has(id))) throw new Refusal("invalid", STALE);
  if (ids.size === 0) throw new Refusal("invalid", "Choose at least one student, or a section that has students.");
  return [...ids];
}

function countWhoSawSolution(enrollmentIds: string[], assignmentId: string): Promise<number> {
  const seen = { round: SCORED_ROUND, problem: { assignmentId }, solutionShownAt: { not: null } };
  return database().enrollment.count({ where: { id: { in: enrollmentIds }, instances: { some: seen } } });
}
