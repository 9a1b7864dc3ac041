import type { SolutionRelease } from "../../server/database.ts";

// A standing as it is sent to the browser, which uses this file too.

/** Why a part takes no more answers. */
export type Lock = "solved" | "out-of-attempts" | "closed" | "not-started" | "time-up" | "solution-shown";

export interface PartStanding {
  partId: string;
  /** This part's share of the problem's points. */
  points: number;
  /** 0 while results are held. */
  earned: number;
  /** There is an attempt or an override, and its score may be shown. */
  isScored: boolean;
  /** Staff have set the score. */
  isOverridden: boolean;
  attemptsUsed: number;
  /** Null where there is no limit. */
  attemptLimit: number | null;
  lock: Lock | null;
  /** No further answer could raise the score. */
  isSettled: boolean;
  canOpenHints: boolean;
  /** In words: why the part is locked, or how many attempts are left and what the next is worth. */
  outlook: string;
}

export interface Standing {
  parts: PartStanding[];
  /** Nothing here or in the attempts tells right from wrong. */
  isHeld: boolean;
  /** Either the worked solution can be opened now, or this names what it waits for. */
  solution: "available" | SolutionRelease;
}

/** Two parts submitted together each get a reply that may not know of the other. This puts the two together. */
export function mergeStandings(known: Standing, reported: Standing): Standing {
  const parts = reported.parts.map((part, position) =>
    part.attemptsUsed >= known.parts[position].attemptsUsed ? part : known.parts[position],
  );
  return { ...reported, parts, solution: releaseIfFinished(reported.solution, parts) };
}

export function releaseIfFinished(solution: Standing["solution"], parts: PartStanding[]): Standing["solution"] {
  return solution === "finished" && parts.every(({ isSettled }) => isSettled) ? "available" : solution;
}
