import type { Role, SolutionRelease } from "../../server/database.ts";
import { totalPoints } from "../scores/points.ts";

// The rules of an assignment, applied to one instance. The browser uses this file too, so it does no I/O.

export interface PartTotals {
  partId: string;
  points: number;
  attemptsUsed: number;
  bestCredit: number;
  isSolved: boolean;
}

export interface InstanceState {
  solutionShownAt: Date | null;
  enrollment: { role: Role };
  problem: {
    points: number;
    assignment: { attemptsPerPart: number | null; solutionRelease: SolutionRelease; closedAt: Date | null };
  };
  parts: PartTotals[];
}

/** Why a part takes no more answers. */
export type Lock = "solved" | "out-of-attempts" | "closed" | "solution-shown";

export interface PartStanding {
  partId: string;
  /** This part's share of the problem's points. */
  points: number;
  earned: number;
  attemptsUsed: number;
  /** Null where there is no limit. */
  attemptLimit: number | null;
  lock: Lock | null;
}

export interface Standing {
  parts: PartStanding[];
  /** Either the worked solution can be opened now, or this names what it waits for. */
  solution: "available" | SolutionRelease;
}

export const LOCK_REASONS: Record<Lock, string> = {
  solved: "You have already answered this part correctly.",
  "out-of-attempts": "You have used all your attempts at this part.",
  closed: "This assignment is closed and takes no more answers.",
  "solution-shown": "You have opened the worked solution, so this problem takes no more answers.",
};

export function standingOf(state: InstanceState): Standing {
  const pointsScale = state.problem.points / (totalPoints(state.parts) || 1);
  const parts = state.parts.map((part) => ({
    partId: part.partId,
    points: part.points * pointsScale,
    earned: part.points * pointsScale * part.bestCredit,
    attemptsUsed: part.attemptsUsed,
    attemptLimit: attemptLimit(state),
    lock: lockOf(part, state),
  }));
  return {
    parts,
    solution: isSolutionAvailable(parts, state) ? "available" : state.problem.assignment.solutionRelease,
  };
}

/** Two parts submitted together each get a reply that may not know of the other. This puts the two together. */
export function mergeStandings(known: Standing, reported: Standing): Standing {
  const parts = reported.parts.map((part, position) =>
    part.attemptsUsed >= known.parts[position].attemptsUsed ? part : known.parts[position],
  );
  return { parts, solution: reported.solution === "finished" && isFinished(parts) ? "available" : reported.solution };
}

/** Staff who try a problem are bound by no limit, closing or release rule. */
export function isTrial({ enrollment }: Pick<InstanceState, "enrollment">): boolean {
  return enrollment.role !== "student";
}

function attemptLimit(state: InstanceState): number | null {
  return isTrial(state) ? null : state.problem.assignment.attemptsPerPart;
}

function lockOf(part: PartTotals, state: InstanceState): Lock | null {
  if (part.isSolved) return "solved";
  if (isTrial(state)) return null;
  if (state.problem.assignment.closedAt) return "closed";
  if (part.attemptsUsed >= (attemptLimit(state) ?? Infinity)) return "out-of-attempts";
  return state.solutionShownAt ? "solution-shown" : null;
}

/** No more credit can be earned. */
function isFinished(parts: PartStanding[]): boolean {
  return parts.every(({ earned, points, lock }) => earned === points || lock !== null);
}

function isSolutionAvailable(parts: PartStanding[], state: InstanceState): boolean {
  if (isTrial(state)) return true;
  const { solutionRelease, closedAt } = state.problem.assignment;
  switch (solutionRelease) {
    case "never":
      return false;
    case "closed":
      return closedAt !== null;
    case "finished":
      return isFinished(parts);
  }
}
