import { expect, test } from "vitest";
import { listCourses } from "../../lib/course/courses/list-courses.ts";
import { replaceJoinCode } from "../../lib/course/courses/update-course.ts";
import { findCourseByJoinCode } from "../../lib/course/roster/join-code.ts";
import { joinCourse } from "../../lib/course/roster/join-course.ts";
import { signUpStudent } from "../../lib/course/roster/sign-up-student.ts";
import { database } from "../../lib/server/database.ts";
import { createClassroom, createTeacher, newAccount } from "./support/classroom.ts";

test("a join code is found in any case and spacing", async () => {
  const { joinCode, courseId } = await createClassroom();
  expect(joinCode).toMatch(/^[2-9A-Z]{4}-[2-9A-Z]{4}$/);
  expect(await findCourseByJoinCode(` ${joinCode.toLowerCase().replace("-", " ")}`)).toMatchObject({ id: courseId });
  for (const typed of ["", "\0", "%", "A".repeat(1000)]) expect(await findCourseByJoinCode(typed)).toBeNull();
});

test("roles are per course, and joining twice or one's own course changes nothing", async () => {
  const [own, other] = [await createClassroom(), await createClassroom()];
  const { userId } = own.teacher;
  await Promise.all([own, other, other].map(({ joinCode }) => joinCourse({ userId, joinCode })));
  expect(await listCourses({ userId })).toMatchObject([
    { role: "student", course: { id: other.courseId } },
    { role: "instructor", course: { id: own.courseId } },
  ]);
});

test("a replaced code admits nobody, and those who joined stay", async () => {
  const { teacher, courseId, joinCode, enroll } = await createClassroom();
  const student = await enroll();
  await replaceJoinCode({ userId: teacher.userId, courseId });
  await expect(signUpStudent({ joinCode, account: newAccount() })).rejects.toThrow(/No course has this join code/);
  expect(await listCourses(student)).toHaveLength(1);
});

test("signing up with a taken address neither takes the account over nor enrolls it", async () => {
  const { joinCode } = await createClassroom();
  const owner = await createTeacher();
  const account = { ...newAccount(), email: owner.account.email.toUpperCase() };
  await expect(signUpStudent({ joinCode, account })).rejects.toMatchObject({ kind: "conflict" });
  expect(await listCourses(owner)).toEqual([]);
});

test("a dropped student cannot come back by the code, and their work is kept", async () => {
  const { joinCode, seat } = await createClassroom();
  const { userId, instanceId, submit } = await seat();
  await submit("a", "1");
  await database().enrollment.updateMany({ where: { userId }, data: { droppedAt: new Date() } });

  await expect(joinCourse({ userId, joinCode })).rejects.toMatchObject({ kind: "forbidden" });
  expect(await listCourses({ userId })).toEqual([]);
  expect(await database().attempt.count({ where: { instanceId } })).toBe(1);
});
