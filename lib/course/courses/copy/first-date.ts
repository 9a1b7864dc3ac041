import { database } from "../../../server/database.ts";
import { earliest } from "../../rules/terms.ts";

/** The earliest date of a course's assignments, from which a copy's dates are counted. The caller checks membership. */
export async function findFirstDate(courseId: string): Promise<Date | null> {
  const { _min: first } = await database().assignment.aggregate({
    where: { courseId },
    _min: { opensAt: true, dueAt: true, closesAt: true },
  });
  return earliest(first.opensAt, first.dueAt, first.closesAt);
}
