import { database } from "../../server/database.ts";
import { courseWhere, type CourseRequest } from "../access.ts";
import { parseInput } from "../input.ts";
import { found } from "../refusal.ts";
import { addLocalDays, momentOf } from "../time/local-time.ts";
import { localTimeSchema } from "../time/time-input.ts";
import { createDrafts } from "./create-drafts.ts";
import { loadReadyCourse } from "./ready-course.ts";

const DAYS_IN_A_WEEK = 7;

/** Adds the 12-week course as drafts, all or none. `firstDue` is a local time in the course's zone, or empty for no dates. */
export async function adoptReadyCourse(request: CourseRequest & { firstDue: string }): Promise<void> {
  const { timeZone } = found(await database().course.findFirst({ where: courseWhere(request, "instructor") }));
  const firstDue = parseInput(localTimeSchema("The first due time").optional(), request.firstDue || undefined);
  const drafts = (await loadReadyCourse(request)).map((week, index) => ({
    ...week,
    dueAt: firstDue ? addLocalDays(momentOf(firstDue, timeZone), index * DAYS_IN_A_WEEK, timeZone) : undefined,
  }));
  await database().$transaction((transaction) => createDrafts(transaction, request, drafts));
}
