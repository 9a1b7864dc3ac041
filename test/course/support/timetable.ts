import { randomUUID } from "node:crypto";
import { loadAssignment } from "../../../lib/course/assignments/load-assignment.ts";
import { submitAnswer } from "../../../lib/course/attempts/submit-answer.ts";
import { updateCourse } from "../../../lib/course/courses/update-course.ts";
import { grantExtension } from "../../../lib/course/extensions/grant-extension.ts";
import { database } from "../../../lib/server/database.ts";
import { COURSE_SETTINGS, createClassroom } from "./classroom.ts";

/** A time some hours from now, as it is entered in a course that keeps UTC. */
export function inHours(hours: number) {
  return new Date(Date.now() + hours * 3_600_000).toISOString().slice(0, 16);
}

/** A classroom in `timeZone`, with what tests of dates and extensions need. */
export async function createTimetable(rules = {}, timeZone = "UTC") {
  const classroom = await createClassroom();
  const { teacher, courseId, assignmentId } = classroom;
  const staff = { userId: teacher.userId, courseId, assignmentId };
  const setZone = (zone: string) => updateCourse({ ...staff, settings: { ...COURSE_SETTINGS, timeZone: zone } });
  const edit = (changes: object) => classroom.edit({ ...rules, ...changes });
  await setZone(timeZone);
  await edit({});

  async function placeOf({ userId }: { userId: string }) {
    return (await database().enrollment.findFirstOrThrow({ where: { courseId, userId } })).id;
  }

  return {
    ...classroom,
    staff,
    edit,
    setZone,
    placeOf,
    overview: ({ userId }: { userId: string }) => loadAssignment({ userId, assignmentId }),
    grant: async (student: { userId: string }, kind: string, value: unknown, more = {}) => {
      const enrollmentIds = [await placeOf(student)];
      return grantExtension({ ...staff, grant: { assignmentId, allowance: { kind, value }, enrollmentIds, ...more } });
    },
    auditLog: () => database().auditEntry.findMany({ where: { courseId }, orderBy: { id: "asc" } }),
  };
}

/** An answer that reached the server at `receivedAt` and is graded now. */
export function submitAt(
  student: { userId: string; instanceId: string },
  receivedAt: string,
  partId: string,
  text: string,
) {
  const submission = { partId, text, submissionKey: randomUUID() };
  return submitAnswer({ ...student, submission, receivedAt: new Date(receivedAt) });
}
