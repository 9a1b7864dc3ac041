import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { acceptInvitation, signUpByInvitation } from "../../../lib/course/accounts/accept-invitation.ts";
import { resetPassword } from "../../../lib/course/accounts/reset-password.ts";
import { listCourses } from "../../../lib/course/courses/list-courses.ts";
import { claimPlace, findOfferedPlace, signUpForPlace } from "../../../lib/course/people/claim-place.ts";
import { editDetails } from "../../../lib/course/people/details.ts";
import { detachAccount, linkAccounts, suggestAccountLinks } from "../../../lib/course/people/link-accounts.ts";
import { changeRole, dropPeople, restorePeople } from "../../../lib/course/people/membership.ts";
import {
  cancelPersonalLinks,
  makePersonalLink,
  makePersonalLinkFile,
} from "../../../lib/course/people/personal-links.ts";
import { joinCourse } from "../../../lib/course/roster/join-course.ts";
import { signUpStudent } from "../../../lib/course/roster/sign-up-student.ts";
import { database } from "../../../lib/server/database.ts";
import { newAccount, startWork, tokenOf } from "../support/classroom.ts";
import { createStaffedClassroom, NO_DETAILS, peopleTables } from "../support/people.ts";

test("typing a rostered address beside the code gives neither the place nor an account", async () => {
  const { addPlace, joinCode } = await createStaffedClassroom();
  const account = newAccount();
  await addPlace("student", { rosterEmail: account.email });
  const before = await peopleTables();
  const typed = { ...account, email: account.email.toUpperCase() };
  await expect(signUpStudent({ joinCode, account: typed })).rejects.toThrow(/Only its personal link opens it/);
  expect(await peopleTables()).toEqual(before);
});

test("whoever registered the address first gets nothing, and its owner joins under another", async () => {
  const [room, elsewhere] = [await createStaffedClassroom(), await createStaffedClassroom()];
  const squatter = await elsewhere.enroll();
  const { email } = squatter.account;
  const token = await room.linkTo(await room.addPlace("student", { rosterEmail: email }));
  const joinByCode = () => joinCourse({ userId: squatter.userId, joinCode: room.joinCode });
  await expect(joinByCode()).rejects.toThrow(/personal link/);

  await expect(signUpForPlace({ token, account: { ...newAccount(), email } })).rejects.toThrow(/already an account/);
  await signUpForPlace({ token, account: newAccount() });
  await expect(joinByCode()).rejects.toThrow(/Another account has taken the place/);
  expect(await listCourses(squatter)).toHaveLength(1);
  expect(await room.students()).toMatchObject([{ email, userId: expect.any(String) }]);
});

test("a place is taken once, however many links to it are opened together", async () => {
  const room = await createStaffedClassroom();
  const enrollmentId = await room.addPlace();
  const tokens = [await room.linkTo(enrollmentId), await room.linkTo(enrollmentId)];
  const accountCount = await database().user.count();
  const results = await Promise.allSettled(
    [...tokens, ...tokens].map((token) => signUpForPlace({ token, account: newAccount() })),
  );
  expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
  expect(await database().user.count()).toBe(accountCount + 1);
});

test("a personal link neither lets anyone teach nor resets a password, and staff who open it do not spend it", async () => {
  const room = await createStaffedClassroom();
  const token = await room.linkTo(await room.addPlace());
  const { userId } = await room.enroll();
  await expect(acceptInvitation({ token, userId })).rejects.toThrow(/used or has expired/);
  await expect(signUpByInvitation({ token, account: newAccount() })).rejects.toThrow(/used or has expired/);
  await expect(resetPassword({ token, password: "long enough" })).rejects.toThrow(/used or has expired/);
  await expect(claimPlace({ token, userId: room.teacher.userId })).rejects.toThrow(/already in the course/);
  expect(await findOfferedPlace(token)).not.toBeNull();
});

test.each([
  ["is cancelled", cancelPersonalLinks],
  ["would now give another role", (place) => changeRole({ ...place, role: "instructor" })],
  ["went to an address since corrected", (place) => editDetails({ ...place, details: NO_DETAILS })],
  ["is older than a drop", (place) => dropPeople(place).then(() => restorePeople(place))],
  [
    "has expired",
    ({ enrollmentId }) =>
      database().invitation.updateMany({ where: { enrollmentId }, data: { expiresAt: new Date(0) } }),
  ],
])("a link is dead once it %s", async (_, change) => {
  const room = await createStaffedClassroom();
  const enrollmentId = await room.addPlace("student", { rosterEmail: "typo@test.example" });
  const token = await room.linkTo(enrollmentId);
  await change({ ...room.asTeacher, enrollmentId, enrollmentIds: [enrollmentId] });
  expect(await findOfferedPlace(token)).toBeNull();
});

test("a removed instructor cannot come back by a link that they kept", async () => {
  const room = await createStaffedClassroom();
  const leaver = await room.admit("instructor");
  const request = { userId: leaver.userId, courseId: room.courseId, enrollmentId: await room.addPlace("instructor") };
  const token = tokenOf(await makePersonalLink(request));
  await dropPeople({ ...room.asTeacher, enrollmentIds: [leaver.enrollmentId] });
  await expect(signUpForPlace({ token, account: newAccount() })).rejects.toThrow(/used or has expired/);
});

test.each(["their link", "an instructor"])(
  "someone who joined by the code is made one with their place by %s",
  async (way) => {
    const room = await createStaffedClassroom();
    const unclaimedId = await room.addPlace("student", { name: "María Núñez", studentId: "00124" });
    await database().extension.create({ data: { enrollmentId: unclaimedId, timeFactor: 1.5 } });
    await database().excusal.create({ data: { enrollmentId: unclaimedId, assignmentId: room.assignmentId } });
    const student = await room.seat("nunez, maria");
    await student.answerAll();
    const joinedId = await room.placeOf(student);
    const { total } = (await room.scoreRows()).find(({ enrollmentId }) => enrollmentId === joinedId);
    expect(await suggestAccountLinks(room.asTeacher)).toMatchObject([
      { listed: { id: unclaimedId }, known: { id: joinedId } },
    ]);

    if (way === "their link") await claimPlace({ token: await room.linkTo(unclaimedId), userId: student.userId });
    else await linkAccounts({ ...room.asTeacher, links: [{ unclaimedId, joinedId }] });

    expect(total).toBeGreaterThan(0);
    expect(await room.scoreRows()).toMatchObject([{ name: "María Núñez", total }]);
    expect(await room.students()).toMatchObject([{ id: joinedId, studentId: "00124" }]);
    expect(await room.students({ status: "dropped" })).toEqual([]);
    expect(await database().extension.count({ where: { enrollmentId: joinedId } })).toBe(1);
    expect(await database().excusal.count({ where: { enrollmentId: joinedId } })).toBe(1);
    expect(await room.logged({ person: joinedId })).toContain("Invited as Student.");
  },
);

test("a detached account loses the place, which keeps its work and is not merged with rival work", async () => {
  const room = await createStaffedClassroom();
  const wrong = await room.admit("student");
  const { enrollmentId } = wrong;
  const { instanceId } = await startWork(wrong.userId, room.problemId);
  await detachAccount({ ...room.asTeacher, enrollmentId });
  expect(await listCourses(wrong)).toEqual([]);

  const links = [{ unclaimedId: enrollmentId, joinedId: await room.placeOf(await room.seat()) }];
  await expect(linkAccounts({ ...room.asTeacher, links })).rejects.toThrow(/both have work on “Gases”/);
  const right = await room.enroll();
  await claimPlace({ token: await room.linkTo(enrollmentId), userId: right.userId });
  expect((await startWork(right.userId, room.problemId)).instanceId).toBe(instanceId);
});

test("the file has a working link for each student yet to join, and no formula", async () => {
  const room = await createStaffedClassroom();
  await room.admit("student");
  await room.addPlace("assistant");
  const enrollmentId = await room.addPlace("student", { name: "=1+1", studentId: "007" });
  const file = await makePersonalLinkFile({ ...room.asTeacher, origin: "https://homework.test.example" });
  const rows = parse(Buffer.from(file), { bom: true, columns: true });
  expect(rows).toMatchObject([
    { Name: "'=1+1", "Student ID": "007", Link: expect.stringMatching(/^https:\/\/homework.test.example\/enroll\//) },
  ]);
  expect(await findOfferedPlace(tokenOf(rows[0].Link))).toMatchObject({ id: enrollmentId });
});
