import { database, type Role } from "../../server/database.ts";
import { SCORED_ROUND } from "../instances/rounds.ts";
import { isSealed } from "../rules/phase.ts";
import { dealProblems, type Pooled } from "../rules/pools.ts";
import type { Terms } from "../rules/terms.ts";

/** The problems that a member may see: all of them for staff, and a student's own hand once any quiz is started. */
export async function ownProblems<Problem extends Pooled & { id: string }>(
  problems: Problem[],
  { id: enrollmentId, role }: { id: string; role: Role },
  terms: Terms,
): Promise<Problem[]> {
  if (role !== "student") return problems;
  if (isSealed(terms)) return [];
  if (problems.every(({ pool }) => pool === null)) return problems;
  const opened = await database().instance.findMany({
    where: { enrollmentId, round: SCORED_ROUND, problemId: { in: problems.map(({ id }) => id) } },
    select: { problemId: true },
  });
  return dealProblems(problems, { enrollmentId, openedIds: opened.map(({ problemId }) => problemId) });
}
