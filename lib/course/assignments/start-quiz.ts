import { database } from "../../server/database.ts";
import type { AssignmentRequest } from "../access.ts";
import { Refusal } from "../refusal.ts";
import { isQuiz } from "../rules/phase.ts";
import { loadAssignment } from "./load-assignment.ts";

/** Starts a student's clock. Pressed again, here or on another device, it changes nothing. */
export async function startQuiz(request: AssignmentRequest): Promise<void> {
  const { id: assignmentId, enrollmentId, terms, phase } = await loadAssignment(request, "student");
  if (!isQuiz(terms)) throw new Refusal("invalid", "This assignment is not a timed quiz.");
  if (phase === "closed") throw new Refusal("conflict", "This quiz has closed.");
  await database().quizStart.createMany({
    data: { assignmentId, enrollmentId, startedAt: new Date() },
    skipDuplicates: true,
  });
}
