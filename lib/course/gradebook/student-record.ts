import { database } from "../../server/database.ts";
import type { CourseRequest } from "../access.ts";
import { found } from "../refusal.ts";
import { SCORED_INSTANCE } from "../scores/scored-instance.ts";
import { loadGradebook, type Gradebook, type GradebookRow } from "./load-gradebook.ts";

export interface StudentRecord {
  gradebook: Gradebook;
  row: GradebookRow;
  /** The problems that the student has opened. */
  instances: { id: string; assignmentId: string; title: string }[];
}

/** One student's grades and work, for staff. */
export async function loadStudentRecord(request: CourseRequest & { enrollmentId: string }): Promise<StudentRecord> {
  const gradebook = await loadGradebook(request);
  const row = found(gradebook.rows.at(0));
  const instances = await database().instance.findMany({
    where: { ...SCORED_INSTANCE, enrollmentId: row.enrollmentId },
    orderBy: { problem: { position: "asc" } },
    select: { id: true, problem: { select: { assignmentId: true } }, version: { select: { title: true } } },
  });
  return { gradebook, row, instances: instances.map(({ id, problem, version }) => ({ id, ...problem, ...version })) };
}
