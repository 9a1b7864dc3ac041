import { database } from "../../server/database.ts";
import { PERSON } from "../accounts/create-account.ts";
import { found, Refusal } from "../refusal.ts";
import { enrollmentFor } from "./enrollment.ts";
import { requireCourseByJoinCode } from "./join-code.ts";

/** Enrolls the user as a student and returns the course's id. A member stays as they are. */
export async function joinCourse({ userId, joinCode }: { userId: string; joinCode: string }): Promise<string> {
  const { id: courseId } = await requireCourseByJoinCode(joinCode);
  const person = found(await database().user.findUnique({ where: { id: userId }, select: PERSON }));
  await database().enrollment.createMany({
    data: { courseId, ...enrollmentFor(person, "student") },
    skipDuplicates: true,
  });
  if ((await database().enrollment.count({ where: { courseId, userId, droppedAt: null } })) === 0) {
    throw new Refusal("forbidden", "You were removed from this course. Ask its instructor to add you again.");
  }
  return courseId;
}
