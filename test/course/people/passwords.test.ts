import { expect, test } from "vitest";
import { changePassword } from "../../../lib/course/accounts/change-password.ts";
import { makeAccountResetLink, makeStudentResetLink } from "../../../lib/course/accounts/reset-links.ts";
import { findResetAccount, resetPassword } from "../../../lib/course/accounts/reset-password.ts";
import { findSessionUser } from "../../../lib/course/accounts/sessions.ts";
import { verifyLogin } from "../../../lib/course/accounts/verify-login.ts";
import { claimPlace } from "../../../lib/course/people/claim-place.ts";
import { dropPeople } from "../../../lib/course/people/membership.ts";
import { joinCourse } from "../../../lib/course/roster/join-course.ts";
import { database } from "../../../lib/server/database.ts";
import { createTeacher, tokenOf } from "../support/classroom.ts";
import { createStaffedClassroom } from "../support/people.ts";

const password = "a new password";
const [room, elsewhere] = [await createStaffedClassroom(), await createStaffedClassroom()];

async function resetToken(student: { userId: string }, staff = room.teacher) {
  const request = { userId: staff.userId, courseId: room.courseId, enrollmentId: await room.placeOf(student) };
  return tokenOf(await makeStudentResetLink(request));
}

test("a change needs the old password, and ends sessions and reset links", async () => {
  const { userId, account } = await room.enroll();
  const [session, token] = [await verifyLogin(account), await resetToken({ userId })];
  const change = { userId, currentPassword: account.password, newPassword: password };
  await expect(changePassword({ ...change, currentPassword: "a guess" })).rejects.toThrow(/current password is wrong/);
  await expect(changePassword({ ...change, newPassword: "short" })).rejects.toThrow(/at least 8/);
  expect(await findSessionUser(session)).not.toBeNull();

  await changePassword(change);
  expect([await findSessionUser(session), await verifyLogin(account), await findResetAccount(token)]).toEqual([
    null,
    null,
    null,
  ]);
  expect(await verifyLogin({ ...account, password })).toMatchObject({ userId });
});

test("a reset link works once, survives a password that is too short, and ends sessions", async () => {
  const student = await room.admit("student");
  const [session, token] = [await verifyLogin(student.account), await resetToken(student)];
  await expect(resetPassword({ token, password: "short" })).rejects.toThrow(/at least 8/);
  const results = await Promise.allSettled([resetPassword({ token, password }), resetPassword({ token, password })]);
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(await findSessionUser(session)).toBeNull();
  expect(await verifyLogin({ ...student.account, password })).not.toBeNull();
  expect(await room.logged({ person: student.enrollmentId })).toContain("Made a link to reset the password.");
});

test("staff cannot reset an account that another course created, nor their own staff's", async () => {
  const visitor = await elsewhere.enroll();
  await joinCourse({ userId: visitor.userId, joinCode: room.joinCode });
  for (const person of [visitor, await room.admit("assistant"), room.teacher]) {
    await expect(resetToken(person)).rejects.toMatchObject({ kind: "forbidden" });
  }
});

test.each([
  ["may teach", (id) => database().user.update({ where: { id }, data: { canTeach: true } })],
  ["is an administrator", (id) => database().user.update({ where: { id }, data: { isAdministrator: true } })],
  [
    "assists elsewhere",
    async (userId) => claimPlace({ userId, token: await elsewhere.linkTo(await elsewhere.addPlace("assistant")) }),
  ],
])("once an account %s, no link is made for it, and one made before is dead", async (_, promote) => {
  const student = await room.enroll();
  const token = await resetToken(student);
  await promote(student.userId);
  await expect(resetToken(student)).rejects.toMatchObject({ kind: "forbidden" });
  await expect(resetPassword({ token, password })).rejects.toThrow(/used or has expired/);
  expect(await verifyLogin(student.account)).not.toBeNull();
});

test("a link dies when its maker leaves the staff", async () => {
  const assistant = await room.admit("assistant");
  const token = await resetToken(await room.enroll(), assistant);
  expect(await findResetAccount(token)).not.toBeNull();
  await dropPeople({ ...room.asTeacher, enrollmentIds: [assistant.enrollmentId] });
  expect(await findResetAccount(token)).toBeNull();
});

test("an administrator makes a link for an instructor, but not for an administrator", async () => {
  const [{ userId, account }, instructor] = [await createTeacher(), await createTeacher()];
  await database().user.update({ where: { id: userId }, data: { isAdministrator: true } });
  const token = tokenOf(await makeAccountResetLink({ userId, email: instructor.account.email.toUpperCase() }));
  expect(await resetPassword({ token, password })).toMatchObject({ id: instructor.userId });
  await expect(makeAccountResetLink({ userId, email: account.email })).rejects.toThrow(/administrator's/);
});
