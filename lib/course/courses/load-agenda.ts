import type { AssignmentSummary } from "../assignments/assignment-summary.ts";
import { earliest } from "../rules/terms.ts";
import { listCourses } from "./list-courses.ts";
import { loadCourse } from "./load-course.ts";

const RECENT_COUNT = 8;

export interface AgendaItem extends AssignmentSummary {
  courseTitle: string;
}

export interface Agenda {
  /** What can still be worked on, the nearest deadline first. */
  current: AgendaItem[];
  /** The last few that have ended, the latest first. */
  recent: AgendaItem[];
}

/** A student's work across their courses, with their own dates and scores. Null if they study in no course. */
export async function loadAgenda({ userId }: { userId: string }): Promise<Agenda | null> {
  const studied = (await listCourses({ userId })).filter(({ role }) => role === "student");
  if (studied.length === 0) return null;
  const courses = await Promise.all(studied.map(({ course }) => loadCourse({ userId, courseId: course.id })));
  const items = courses.flatMap(({ title, assignments }) =>
    assignments.map((item) => ({ ...item, courseTitle: title })),
  );
  items.sort((a, b) => nextDeadline(a) - nextDeadline(b));
  return {
    current: items.filter((item) => !hasEnded(item)),
    recent: items.filter(hasEnded).reverse().slice(0, RECENT_COUNT),
  };
}

function hasEnded({ phase }: AgendaItem): boolean {
  return phase === "closed" || phase === "time-up";
}

/** Once the due time has passed, what is left to meet is the close. */
function nextDeadline({ phase, terms }: AgendaItem): number {
  const deadline = earliest(phase === "late" ? null : terms.lateFrom, terms.closedFrom, terms.clockEndsAt);
  return deadline?.getTime() ?? Number.MAX_SAFE_INTEGER;
}
