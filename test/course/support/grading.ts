import { applyRegrade, undoRegrade } from "../../../lib/course/regrade/apply-regrade.ts";
import { loadRegrade } from "../../../lib/course/regrade/load-regrade.ts";
import { proposeRegrade } from "../../../lib/course/regrade/propose-regrade.ts";
import { regradeJob } from "../../../lib/course/regrade/regrade-job.ts";
import { queryProblemScores } from "../../../lib/course/scores/score-queries.ts";
import { database } from "../../../lib/server/database.ts";
import { GAS_MIXTURE } from "./gas-mixture.ts";

export const WIDER_TOLERANCE = { kind: "tolerance", partId: "a", percent: 5, absolute: null };

export function correction(from: string, to: string) {
  return { kind: "source", source: GAS_MIXTURE.source.replace(from, to) };
}

/** The keys of (a) and (b) become three times what they were. */
export const TRIPLED_PRESSURE = correction("is: n * R * T / V", "is: 3 * n * R * T / V");

/** Previews a fix, running each stage's job here instead of through the queue. */
export async function previewFix(
  { teacher, problemId }: { teacher: { userId: string }; problemId: string },
  fix: object,
) {
  const request = { ...teacher, regradeId: await proposeRegrade({ userId: teacher.userId, problemId, fix }) };

  async function finish() {
    while (await regradeJob.step(request.regradeId));
    return loadRegrade(request);
  }

  return {
    request,
    finish,
    preview: await finish(),
    apply: (mayFall: boolean) => applyRegrade({ ...request, mayFall }).then(finish),
    undo: () => undoRegrade(request).then(finish),
  };
}

export async function scoresOf({ courseId }: { courseId: string }, ...students: { instanceId: string }[]) {
  const scores = await queryProblemScores({ courseId });
  return students.map((student) => scores.find(({ instanceId }) => instanceId === student.instanceId)?.earned);
}

export async function gradeLogOf({ courseId }: { courseId: string }) {
  const entries = await database().auditEntry.findMany({ where: { courseId, kind: "grade" }, orderBy: { id: "asc" } });
  return entries.map(({ summary }) => summary);
}

export function setRules({ assignmentId }: { assignmentId: string }, data: object) {
  return database().assignment.update({ where: { id: assignmentId }, data });
}

export function changePlace({ userId }: { userId: string }, data: object) {
  return database().enrollment.updateMany({ where: { userId }, data });
}

export function daysFromNow(days: number) {
  return new Date(Date.now() + days * 86_400_000);
}
