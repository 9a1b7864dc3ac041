import { createHash } from "node:crypto";
import { totalPoints } from "../scores/points.ts";

/** The problems of one pool have the same `pool`, `dealCount` and points. */
export interface Pooled {
  pool: number | null;
  dealCount: number | null;
}

/** What an assignment is out of, given its current problems. It is the same whichever of them a student is dealt. */
export function pointsPossible(problems: (Pooled & { points: number })[]): number {
  return totalPoints(oneHand(problems));
}

/** How many problems each student gets. */
export function handSize(problems: Pooled[]): number {
  return oneHand(problems).length;
}

/**
 * The problems that are one student's, in the assignment's order. The deal follows from the ids alone, except that a
 * problem which the student has opened stays theirs when its pool changes.
 */
export function dealProblems<Problem extends Pooled & { id: string }>(
  problems: Problem[],
  { enrollmentId, openedIds }: { enrollmentId: string; openedIds: string[] },
): Problem[] {
  const rank = ({ id }: Problem): string =>
    openedIds.includes(id) ? "" : createHash("sha256").update(`${enrollmentId} ${id}`).digest("hex");
  const shuffled = problems.map((problem) => ({ problem, rank: rank(problem) }));
  shuffled.sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank));
  const hand = oneHand(shuffled.map(({ problem }) => problem));
  return problems.filter((problem) => hand.includes(problem));
}

/** Every problem outside a pool, and the first few of each pool. */
function oneHand<Problem extends Pooled>(problems: Problem[]): Problem[] {
  return problems.filter(
    ({ pool, dealCount }, position) =>
      problems.slice(0, position).filter((earlier) => earlier.pool === pool).length < (dealCount ?? Infinity),
  );
}
