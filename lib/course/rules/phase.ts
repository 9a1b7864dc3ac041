import { earliest, type Terms } from "./terms.ts";

/** Where a student is in an assignment's window. Answers are taken when it is "open" or "late". */
export type Phase = "unopened" | "not-started" | "open" | "late" | "time-up" | "closed";

export function phaseOf(terms: Terms, now: Date): Phase {
  if (terms.opensAt && now < terms.opensAt) return "unopened";
  if (isClosed(terms, now)) return "closed";
  if (isSealed(terms)) return "not-started";
  if (terms.clockEndsAt && now >= terms.clockEndsAt) return "time-up";
  return isLate(terms, now) ? "late" : "open";
}

/**
 * Whether everything that tells right from wrong is kept from this student: verdicts, feedback, scores, overrides and
 * solutions. Ask before sending a student any of them.
 */
export function areResultsHeld(terms: Terms, now: Date): boolean {
  return isQuiz(terms) && !isClosed(terms, now);
}

export function isQuiz({ timeLimitMinutes }: Pick<Terms, "timeLimitMinutes">): boolean {
  return timeLimitMinutes !== null;
}

export function isClosed({ closedFrom }: Terms, now: Date): boolean {
  return closedFrom !== null && now >= closedFrom;
}

export function isLate({ lateFrom }: Terms, receivedAt: Date): boolean {
  return lateFrom !== null && receivedAt >= lateFrom;
}

/** A quiz that was never started stays hidden after its close too, so that it can still be made up. */
export function isSealed(terms: Terms): boolean {
  return isQuiz(terms) && !terms.clockEndsAt;
}

/** The milliseconds that a quiz in progress has left, by its clock or its close. Null if none is in progress. */
export function timeLeft({ clockEndsAt, closedFrom }: Terms, now: Date): number | null {
  const end = clockEndsAt && earliest(clockEndsAt, closedFrom);
  return end && end > now ? end.getTime() - now.getTime() : null;
}
