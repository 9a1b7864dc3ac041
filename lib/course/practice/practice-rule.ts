import type { Role } from "../../server/database.ts";
import { SCORED_ROUND } from "../instances/rounds.ts";
import { Refusal } from "../refusal.ts";
import { areResultsHeld, isSealed } from "../rules/phase.ts";
import { termsOf, type Allowances, type AssignmentRules } from "../rules/terms.ts";

/** Sets of numbers for each student and problem. */
export const MAX_PRACTICE_ROUNDS = 50;

type PracticedAssignment = AssignmentRules & { isOpenForPractice: boolean; course: { timeZone: string } };

/** For a student who can already see the assignment, which rules out drafts and those that have not opened. */
export function mayPractice(assignment: PracticedAssignment, student: Allowances): boolean {
  const terms = termsOf(assignment, student, assignment.course.timeZone);
  return assignment.isOpenForPractice && !isSealed(terms) && !areResultsHeld(terms, new Date());
}

interface WorkedInstance {
  round: number;
  enrollment: Allowances & { role: Role };
  problem: { assignment: PracticedAssignment };
}

/** A practice round that was drawn earlier stops working once its student may no longer practice. */
export function requirePracticeAllowed({ round, enrollment, problem }: WorkedInstance): void {
  if (round === SCORED_ROUND || enrollment.role !== "student" || mayPractice(problem.assignment, enrollment)) return;
  throw new Refusal("forbidden", "This problem is no longer open for practice.");
}
