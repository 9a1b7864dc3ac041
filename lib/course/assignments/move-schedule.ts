import type { AssignmentRules } from "../rules/terms.ts";

export type Schedule = Pick<AssignmentRules, "opensAt" | "dueAt" | "closesAt">;

export function moveSchedule({ opensAt, dueAt, closesAt }: Schedule, move: (moment: Date) => Date): Schedule {
  return { opensAt: opensAt && move(opensAt), dueAt: dueAt && move(dueAt), closesAt: closesAt && move(closesAt) };
}
