import type { Prisma } from "../../server/database.ts";
import { CURRENT_PROBLEMS } from "../access.ts";
import type { Setting } from "../audit/setting-changes.ts";
import { formatPercent } from "../rules/credit.ts";
import { poolName } from "../rules/pool-name.ts";
import { formatTime } from "../time/format-time.ts";

export const WITH_SETTINGS = {
  course: { select: { timeZone: true } },
  problems: { ...CURRENT_PROBLEMS, include: { version: { select: { title: true } } } },
} satisfies Prisma.AssignmentInclude;

export type DescribedAssignment = Prisma.AssignmentGetPayload<{ include: typeof WITH_SETTINGS }>;

const RELEASES = {
  always: "at any time",
  attempted: "after an attempt",
  finished: "once finished",
  closed: "after the close",
  never: "never",
};

/** Everything that an instructor sets on an assignment, for the audit log. */
export function describeSettings(assignment: DescribedAssignment): Setting[] {
  const time = (moment: Date | null): string => (moment ? formatTime(moment, assignment.course.timeZone) : "none");
  const minutes = (count: number | null): string => (count ? `${count} min` : "none");
  return [
    { kind: "settings", label: "the title", value: `“${assignment.title}”` },
    { kind: "settings", label: "the status", value: assignment.isDraft ? "draft" : "published" },
    { kind: "date", label: "the opening time", value: time(assignment.opensAt) },
    { kind: "date", label: "the due time", value: time(assignment.dueAt) },
    { kind: "date", label: "the closing time", value: time(assignment.closesAt) },
    { kind: "date", label: "the state", value: assignment.closedAt ? "closed by hand" : "not closed by hand" },
    { kind: "date", label: "the grace period", value: minutes(assignment.graceMinutes) },
    { kind: "date", label: "the time limit", value: minutes(assignment.timeLimitMinutes) },
    { kind: "settings", label: "the late credit", value: formatPercent(assignment.lateCredit) },
    { kind: "settings", label: "the attempts per part", value: `${assignment.attemptsPerPart ?? "unlimited"}` },
    { kind: "settings", label: "the decay", value: formatPercent(assignment.attemptDecay) },
    { kind: "settings", label: "the hint release", value: RELEASES[assignment.hintRelease] },
    { kind: "settings", label: "the solution release", value: RELEASES[assignment.solutionRelease] },
    { kind: "settings", label: "the problems", value: assignment.problems.map(describeProblem).join(", ") },
  ];
}

function describeProblem({ version, points, pool, dealCount }: DescribedAssignment["problems"][number]): string {
  return `“${version.title}” (${points} pt${pool === null ? "" : `, ${dealCount} of ${poolName(pool)}`})`;
}
