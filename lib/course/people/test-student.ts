import { randomUUID } from "node:crypto";
import { database } from "../../server/database.ts";
import { courseWhere, type CourseRequest } from "../access.ts";
import { createAccount } from "../accounts/create-account.ts";
import { SIGNED_IN_USER, type SignedInUser } from "../accounts/sessions.ts";
import { COURSE_HEADING, type CourseHeading } from "../courses/course-heading.ts";
import { isRecordId } from "../input.ts";
import { changePeople } from "./change-people.ts";

// Staff view a course through a real student's account and place, so no rule needs to know. Nobody can sign in to the
// account, and `viewerId` keeps the place out of every list.

const NAME = "Test Student";

export interface StudentView {
  student: SignedInUser;
  course: CourseHeading;
}

/** Gives this member of staff a test student. With `isFresh`, one who has done no work yet. */
export function prepareTestStudent(request: CourseRequest & { isFresh?: boolean }): Promise<void> {
  const own = { courseId: request.courseId, viewerId: request.userId, droppedAt: null };
  return changePeople(request, "staff", async ({ transaction }) => {
    // Attempts are never deleted, so the old test student is dropped instead.
    if (request.isFresh) await transaction.enrollment.updateMany({ where: own, data: { droppedAt: new Date() } });
    if (await transaction.enrollment.count({ where: own })) return;
    const account = await createAccount(transaction, { name: NAME, email: `${randomUUID()}@test-student.invalid` });
    await transaction.enrollment.create({ data: { ...own, userId: account.id, name: NAME, role: "student" } });
  });
}

/** Null unless the user has a test student in the course, and is still on its staff. */
export async function findStudentView(request: CourseRequest): Promise<StudentView | null> {
  if (!isRecordId(request.courseId)) return null;
  const place = await database().enrollment.findFirst({
    where: {
      courseId: request.courseId,
      viewerId: request.userId,
      droppedAt: null,
      course: courseWhere(request, "staff"),
    },
    select: { user: { select: SIGNED_IN_USER }, course: { select: COURSE_HEADING } },
  });
  return place?.user ? { student: place.user, course: place.course } : null;
}
