import { expect, test } from "vitest";
import { loadAuditLog } from "../../../lib/course/audit/load-log.ts";
import { loadCourse } from "../../../lib/course/courses/load-course.ts";
import { loadTaughtCourse } from "../../../lib/course/courses/load-taught-course.ts";
import { switchJoinCode, updateCourse } from "../../../lib/course/courses/update-course.ts";
import { loadGradebook } from "../../../lib/course/gradebook/load-gradebook.ts";
import { editDetails } from "../../../lib/course/people/details.ts";
import { listPeople } from "../../../lib/course/people/list-people.ts";
import { changeRole, dropPeople, restorePeople } from "../../../lib/course/people/membership.ts";
import { createSection, deleteSection, moveToSection, renameSection } from "../../../lib/course/people/sections.ts";
import { findStudentView, prepareTestStudent } from "../../../lib/course/people/test-student.ts";
import { requestReview } from "../../../lib/course/reviews/request-review.ts";
import { countWaitingReviews } from "../../../lib/course/reviews/review-queue.ts";
import { joinCourse } from "../../../lib/course/roster/join-course.ts";
import { COURSE_SETTINGS, startWork } from "../support/classroom.ts";
import { createStaffedClassroom, NO_DETAILS } from "../support/people.ts";

test("a drop bites at once, bars the code and keeps the work, which a restore brings back", async () => {
  const room = await createStaffedClassroom();
  const student = await room.seat();
  await student.answerAll();
  const rows = await room.scoreRows();
  const selection = { ...room.asTeacher, enrollmentIds: [await room.placeOf(student)] };

  expect(await dropPeople(selection)).toBe(1);
  await expect(student.visit()).rejects.toMatchObject({ kind: "not-found" });
  await expect(joinCourse({ userId: student.userId, joinCode: room.joinCode })).rejects.toThrow(/You were removed/);
  expect(await room.students()).toEqual([]);
  expect(await room.students({ status: "dropped" })).toHaveLength(1);

  expect([await restorePeople(selection), await restorePeople(selection)]).toEqual([1, 0]);
  expect(await room.scoreRows()).toEqual(rows);
  expect((await room.logged()).slice(0, 2)).toEqual(["Restored to the course.", "Dropped from the course."]);
});

test("a course keeps its last instructor, and an unanswered invitation is none", async () => {
  const room = await createStaffedClassroom();
  await room.addPlace("instructor");
  const enrollmentId = await room.placeOf(room.teacher);
  await expect(changeRole({ ...room.asTeacher, enrollmentId, role: "assistant" })).rejects.toThrow(/last instructor/);
  await expect(dropPeople({ ...room.asTeacher, enrollmentIds: [enrollmentId] })).rejects.toThrow(/last instructor/);
  expect((await loadCourse(room.asTeacher)).role).toBe("instructor");
});

test("of two instructors who step down at once, one stays", async () => {
  const room = await createStaffedClassroom();
  const instructors = [
    await room.admit("instructor"),
    { ...room.teacher, enrollmentId: await room.placeOf(room.teacher) },
  ];
  const results = await Promise.allSettled(
    instructors.map(({ userId, enrollmentId }) =>
      changeRole({ userId, courseId: room.courseId, enrollmentId, role: "student" }),
    ),
  );
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
});

test("sections are made, filled, renamed and deleted when empty", async () => {
  const { asTeacher, addPlace, students, logged } = await createStaffedClassroom();
  const enrollmentIds = [await addPlace(), await addPlace()];
  await addPlace();
  const section = { ...asTeacher, sectionId: await createSection({ ...asTeacher, name: " Lab A " }) };
  await expect(createSection({ ...asTeacher, name: "lab a" })).rejects.toThrow("already a section “Lab A”");
  await expect(moveToSection({ ...section, enrollmentIds: [] })).rejects.toThrow("Nobody is selected.");

  expect(await moveToSection({ ...section, enrollmentIds })).toBe(2);
  await renameSection({ ...section, name: "Monday" });
  expect((await listPeople(asTeacher)).sections).toMatchObject([{ name: "Monday", studentCount: 2 }]);
  expect(await students({ section: "none" })).toHaveLength(1);
  await expect(deleteSection(section)).rejects.toThrow(/still has students/);

  await moveToSection({ ...section, enrollmentIds, sectionId: null });
  await deleteSection(section);
  expect((await logged()).slice(0, 2)).toEqual([
    "Deleted the section “Monday”.",
    "Moved from the section “Monday” to no section.",
  ]);
});

test("a search ignores case and accents, and reads identifiers", async () => {
  const { addPlace, students } = await createStaffedClassroom();
  await addPlace("student", { name: "María Núñez", studentId: "00124" });
  await addPlace("student", { name: "Pat O'Neil", rosterEmail: "poneil@test.example" });
  const found = async (search: string) => (await students({ search })).map(({ name }) => name);
  expect([await found("nunez MAR"), await found("00124"), await found("poneil@")]).toEqual([
    ["María Núñez"],
    ["María Núñez"],
    ["Pat O'Neil"],
  ]);
});

test("no two people share an identifier", async () => {
  const { asTeacher, addPlace } = await createStaffedClassroom();
  await addPlace("student", { name: "First", login: "ab12" });
  await expect(addPlace("assistant", { login: "AB12" })).rejects.toThrow("This username belongs to First");
  const edit = { ...asTeacher, enrollmentId: await addPlace(), details: { ...NO_DETAILS, login: "ab12" } };
  await expect(editDetails(edit)).rejects.toThrow("This username belongs to First");
});

test("a code that is off admits nobody, while personal links work on", async () => {
  const room = await createStaffedClassroom();
  await switchJoinCode({ ...room.asTeacher, isOn: false });
  await expect(room.enroll()).rejects.toThrow(/turned off/);
  await room.admit("student");
  await switchJoinCode({ ...room.asTeacher, isOn: true });
  await room.enroll();
  expect(await room.students()).toHaveLength(2);
  expect((await room.logged({ kind: "settings" })).slice(0, 2)).toEqual([
    "Turned the join code on.",
    "Turned the join code off.",
  ]);
});

test("the log tells old and new values, by kind, by person and in pages", async () => {
  const room = await createStaffedClassroom();
  const settings = { ...COURSE_SETTINGS, term: "Fall", decimalMark: "comma" };
  for (let times = 0; times < 2; times++) await updateCourse({ ...room.asTeacher, settings });
  const { enrollmentId } = await room.admit("assistant");
  await changeRole({ ...room.asTeacher, enrollmentId, role: "instructor" });
  await room.importList(Array.from({ length: 60 }, (_, index) => `s${index}@test.example`).join("\n"));

  expect(await room.logged({ kind: "settings" })).toEqual([
    "Changed the decimal mark of the course from either to comma.",
    "Changed the term of the course from “Spring” to “Fall”.",
    expect.stringMatching(/^Created an assignment/),
  ]);
  const aboutThem = await room.logged({ person: enrollmentId });
  expect(aboutThem).toHaveLength(4);
  expect(aboutThem[0]).toBe("Changed the role from Teaching assistant to Instructor.");
  const last = await loadAuditLog({ ...room.asTeacher, filter: { page: 99 } });
  expect([last.page, last.pageCount, last.entries.length]).toEqual([2, 2, 3 + 4 + 60 - 50]);
});

test("a test student is bound by the rules, is counted nowhere, and goes with its viewer's role", async () => {
  const room = await createStaffedClassroom({ attemptsPerPart: 1 });
  const assistant = await room.admit("assistant");
  const viewer = { userId: assistant.userId, courseId: room.courseId };
  await Promise.all([prepareTestStudent(viewer), prepareTestStudent(viewer)]);
  const work = await startWork((await findStudentView(viewer)).student.id, room.problemId);
  await work.submit("a", "1");
  await expect(work.submit("a", "2")).rejects.toThrow(/used all your attempts/);
  await requestReview({ ...work, review: { partId: "a", message: "Please look again." } });

  expect((await loadGradebook(room.asTeacher)).rows).toEqual([]);
  expect(await countWaitingReviews(room.asTeacher)).toBe(0);
  expect((await loadTaughtCourse(room.asTeacher)).studentCount).toBe(0);
  expect(await room.scoreRows()).toEqual([]);
  expect((await room.preview("new@test.example")).missing).toEqual([]);
  expect(await findStudentView(room.asTeacher)).toBeNull();

  await prepareTestStudent({ ...viewer, isFresh: true });
  expect((await findStudentView(viewer)).student.id).not.toBe(work.userId);
  expect([...(await room.students()), ...(await room.students({ status: "dropped" }))]).toEqual([]);
  await changeRole({ ...room.asTeacher, enrollmentId: assistant.enrollmentId, role: "student" });
  expect(await findStudentView(viewer)).toBeNull();
});
