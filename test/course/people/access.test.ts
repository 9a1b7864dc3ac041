import { expect, test } from "vitest";
import { makeAccountResetLink, makeStudentResetLink } from "../../../lib/course/accounts/reset-links.ts";
import { loadAuditLog } from "../../../lib/course/audit/load-log.ts";
import { switchJoinCode } from "../../../lib/course/courses/update-course.ts";
import { editDetails } from "../../../lib/course/people/details.ts";
import { emailPersonalLink, emailPersonalLinks } from "../../../lib/course/people/email-links.ts";
import { invitePerson } from "../../../lib/course/people/invite-person.ts";
import { detachAccount, linkAccounts, suggestAccountLinks } from "../../../lib/course/people/link-accounts.ts";
import { listPeople } from "../../../lib/course/people/list-people.ts";
import { loadPerson } from "../../../lib/course/people/load-person.ts";
import { changeRole, dropPeople, restorePeople } from "../../../lib/course/people/membership.ts";
import {
  cancelPersonalLinks,
  makePersonalLink,
  makePersonalLinkFile,
} from "../../../lib/course/people/personal-links.ts";
import { createSection, deleteSection, moveToSection, renameSection } from "../../../lib/course/people/sections.ts";
import { prepareTestStudent } from "../../../lib/course/people/test-student.ts";
import { importRoster, previewImport } from "../../../lib/course/roster/import/import-roster.ts";
import { createStaffedClassroom, NO_CHOICES, NO_DETAILS, peopleTables } from "../support/people.ts";

const [room, elsewhere] = [await createStaffedClassroom(), await createStaffedClassroom()];
const [assistant, removed, student] = [
  await room.admit("assistant"),
  await room.admit("instructor"),
  await room.enroll(),
];
await dropPeople({ ...room.asTeacher, enrollmentIds: [removed.enrollmentId] });
const enrollmentId = await room.addPlace("student", { rosterEmail: "listed@test.example" });
const source = "new@test.example";

const REQUEST = {
  courseId: room.courseId,
  enrollmentId,
  enrollmentIds: [enrollmentId],
  sectionId: await createSection({ ...room.asTeacher, name: "A" }),
  links: [{ unclaimedId: enrollmentId, joinedId: await room.placeOf(student) }],
  approval: { ...NO_CHOICES, fingerprint: (await room.preview(source)).fingerprint },
  ...{
    name: "B",
    role: "instructor",
    details: NO_DETAILS,
    isOn: false,
    origin: "",
    email: student.account.email,
    source,
  },
};

const FOR_STAFF = [
  listPeople,
  loadPerson,
  makePersonalLink,
  emailPersonalLink,
  cancelPersonalLinks,
  makeStudentResetLink,
  prepareTestStudent,
];
const BY_SECTION = [renameSection, deleteSection, moveToSection];
const BY_PERSON = [editDetails, changeRole, dropPeople, restorePeople, detachAccount, linkAccounts];
const FOR_INSTRUCTORS = [
  ...[invitePerson, suggestAccountLinks, emailPersonalLinks, makePersonalLinkFile, createSection, switchJoinCode],
  ...[previewImport, importRoster, loadAuditLog, ...BY_SECTION, ...BY_PERSON],
];
const EVERYTHING = [...FOR_STAFF, ...FOR_INSTRUCTORS, makeAccountResetLink];

async function expectRefused(operations, request) {
  const before = await peopleTables();
  for (const operation of operations) {
    await expect(operation(request), operation.name).rejects.toMatchObject({ kind: "not-found" });
  }
  expect(await peopleTables()).toEqual(before);
}

test.each([
  ["an assistant", assistant, FOR_INSTRUCTORS],
  ["a student", student, EVERYTHING],
  ["a removed instructor", removed, EVERYTHING],
  ["another course's instructor", elsewhere.teacher, EVERYTHING],
])("%s is refused, and writes nothing", async (_, { userId }, operations) => {
  await expectRefused(operations, { ...REQUEST, userId });
});

test("an instructor cannot reach another course's people or sections through their own course", async () => {
  const operations = [...BY_SECTION, ...BY_PERSON, loadPerson, makePersonalLink, makeStudentResetLink];
  await expectRefused(operations, { ...REQUEST, ...elsewhere.asTeacher });
});

test("a malformed id names nothing", async () => {
  await expectRefused([...FOR_STAFF, ...FOR_INSTRUCTORS], { ...REQUEST, ...room.asTeacher, courseId: "1' OR '1" });
});

test("an assistant makes links for students, but not for staff", async () => {
  const asAssistant = { userId: assistant.userId, courseId: room.courseId };
  expect(await makePersonalLink({ ...asAssistant, enrollmentId })).toMatch(/^\/enroll\//);
  const invited = { ...asAssistant, enrollmentId: await room.addPlace("instructor") };
  await expectRefused([makePersonalLink, emailPersonalLink, cancelPersonalLinks], invited);
});
