import { z } from "zod";
import { wholeNumber } from "../input.ts";
import { MAX_ATTEMPTS_PER_PART, MAX_EXTENSION_DAYS, MAX_TIME_FACTOR } from "../limits.ts";
import { isQuiz } from "../rules/phase.ts";
import type { AssignmentRules } from "../rules/terms.ts";
import { formatTime } from "../time/format-time.ts";
import { momentOf } from "../time/local-time.ts";
import { localTimeSchema } from "../time/time-input.ts";

const FACTOR_RULE = `Extra time must be a factor from 1.01 to ${MAX_TIME_FACTOR}, such as 1.5.`;

export const allowanceSchema = z.discriminatedUnion(
  "kind",
  [
    z.object({ kind: z.literal("days"), value: wholeNumber("The number of days", 1, MAX_EXTENSION_DAYS) }),
    z.object({ kind: z.literal("date"), value: localTimeSchema("The new due time") }),
    z.object({
      kind: z.literal("time"),
      value: z.number(FACTOR_RULE).min(1.01, FACTOR_RULE).max(MAX_TIME_FACTOR, FACTOR_RULE),
    }),
    z.object({ kind: z.literal("attempts"), value: wholeNumber("Extra attempts", 1, MAX_ATTEMPTS_PER_PART) }),
  ],
  "Choose what to grant.",
);

export type AllowanceInput = z.infer<typeof allowanceSchema>;

/** What an extension gives, as it is stored: exactly one of these is set. */
export interface Allowance {
  days: number | null;
  dueAt: Date | null;
  timeFactor: number | null;
  extraAttempts: number | null;
}

export function allowanceOf({ kind, value }: AllowanceInput, timeZone: string): Allowance {
  return {
    days: kind === "days" ? value : null,
    dueAt: kind === "date" ? momentOf(value, timeZone) : null,
    timeFactor: kind === "time" ? value : null,
    extraAttempts: kind === "attempts" ? value : null,
  };
}

/** Why an allowance would give nothing on this assignment, or on the whole course if there is none. */
export function whyUseless(allowance: Allowance, assignment: AssignmentRules | null, timeZone: string): string | null {
  if (!assignment)
    return allowance.timeFactor ? null : "Only extra time can cover the whole course. Choose an assignment.";
  if (allowance.timeFactor) return isQuiz(assignment) ? null : "Extra time is for timed quizzes, and this is not one.";
  if (allowance.extraAttempts) return assignment.attemptsPerPart ? null : "This assignment has no limit on attempts.";
  const deadlines = [assignment.dueAt, assignment.closesAt, assignment.closedAt].flatMap((moment) => moment ?? []);
  if (deadlines.length === 0) return "This assignment has no deadline to extend.";
  const { dueAt } = allowance;
  if (dueAt && deadlines.every((deadline) => dueAt <= deadline)) {
    return `The new due time must come after the class’s, which is ${formatTime(deadlines[0], timeZone)}.`;
  }
  return null;
}

/** "3 more days on “Homework 2”". */
export function describeExtension(
  extension: Allowance & { assignment: { title: string } | null },
  timeZone: string,
): string {
  const { assignment } = extension;
  return `${describeAllowance(extension, timeZone)} on ${assignment ? `“${assignment.title}”` : "every timed quiz"}`;
}

function describeAllowance({ days, dueAt, timeFactor, extraAttempts }: Allowance, timeZone: string): string {
  if (days) return `${days} more day${days === 1 ? "" : "s"}`;
  if (dueAt) return `an extension to ${formatTime(dueAt, timeZone)}`;
  if (timeFactor) return `×${timeFactor} time`;
  return `${extraAttempts} more attempt${extraAttempts === 1 ? "" : "s"} per part`;
}
