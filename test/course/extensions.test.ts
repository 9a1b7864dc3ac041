import { describe, expect, test } from "vitest";
import { grantExtension } from "../../lib/course/extensions/grant-extension.ts";
import { loadExtensions } from "../../lib/course/extensions/load-extensions.ts";
import { revokeExtensions } from "../../lib/course/extensions/revoke-extensions.ts";
import { showSolution } from "../../lib/course/instances/show-solution.ts";
import { database } from "../../lib/server/database.ts";
import { createTeacher } from "./support/classroom.ts";
import { createTimetable, inHours, submitAt } from "./support/timetable.ts";

const listed = async (staff: { userId: string; courseId: string }) => (await loadExtensions(staff)).extensions;

test("18:00 in Helsinki on 25 October 2023, extended by 7 days, is 18:00 there and 16:00Z", async () => {
  const { staff, seat, grant, overview } = await createTimetable({ due: "2023-10-25T18:00" }, "Europe/Helsinki");
  const student = await seat();
  await grant(student, "days", 7);
  expect((await overview(staff)).terms.dueAt).toEqual(new Date("2023-10-25T15:00Z"));
  expect((await overview(student)).terms.dueAt).toEqual(new Date("2023-11-01T16:00Z"));
  await submitAt(student, "2023-11-01T16:00:30Z", "a", "1");
  await expect(submitAt(student, "2023-11-01T16:01Z", "a", "2")).rejects.toThrow(/closed/);
});

test("an extension restores the credit of late work, revoking it takes that back, and both are logged", async () => {
  const room = await createTimetable({ due: "2025-03-14T23:59", lateCredit: 0.5 }, "America/Chicago");
  const [student, classmate] = [await room.seat(), await room.seat()];
  const scores = async () => [(await room.overview(student)).earned, (await room.overview(classmate)).earned];
  for (const each of [student, classmate]) await submitAt(each, "2025-03-16T12:00Z", "a", each.key.answers.a);
  await room.grant(student, "date", "2025-03-17T09:00");
  expect(await scores()).toEqual([2, 1]);
  expect(await room.grant(student, "date", "2025-03-17T09:00")).toMatchObject({ grantedCount: 0 });

  await revokeExtensions({ ...room.staff, extensionIds: (await listed(room.staff)).map(({ id }) => id) });
  expect(await scores()).toEqual([1, 1]);
  const entry = { kind: "date", subjectId: await room.placeOf(student), actorId: room.teacher.userId };
  expect((await room.auditLog()).slice(-2)).toMatchObject([
    { ...entry, summary: "Granted an extension to Mon 17 Mar 2025, 09:00 CDT on “Gases”." },
    { ...entry, summary: "Revoked an extension to Mon 17 Mar 2025, 09:00 CDT on “Gases”." },
  ]);
});

test("one action covers a section and named students, with accounts or without", async () => {
  const { staff, courseId, assignmentId, enroll, placeOf, overview } = await createTimetable({ attemptsPerPart: 1 });
  const { id: sectionId } = await database().section.create({ data: { courseId, name: "B" } });
  const place = (name: string, more = {}) =>
    database().enrollment.create({ data: { courseId, role: "student", name, sectionId, ...more } });
  const [rostered] = [
    await place("Rostered"),
    await place("Dropped", { droppedAt: new Date() }),
    await place("Other", { sectionId: null }),
  ];
  const chosen = { enrollmentIds: [await placeOf(await enroll("Named")), rostered.id], sectionIds: [sectionId] };
  await grantExtension({ ...staff, grant: { assignmentId, allowance: { kind: "attempts", value: 2 }, ...chosen } });
  expect((await listed(staff)).map(({ studentName }) => studentName).sort()).toEqual(["Named", "Rostered"]);

  const { userId } = await createTeacher();
  await database().enrollment.update({ where: { id: rostered.id }, data: { userId } });
  expect((await overview({ userId })).terms.attemptLimit).toBe(3);
});

test("fifty submissions at once use the one extra attempt once", async () => {
  const { seat, grant } = await createTimetable({ attemptsPerPart: 1 });
  const student = await seat();
  await student.submit("a", "1");
  await grant(student, "attempts", 1);
  await Promise.allSettled(Array.from({ length: 50 }, (_, i) => student.submit("a", `${1000 + i}`)));
  expect((await student.visit()).work[0].attempts).toMatchObject([{ number: 1 }, { number: 2 }]);
});

test("staff are told when an extension comes after a solution, which keeps its problem locked", async () => {
  const { seat, grant } = await createTimetable({ due: inHours(-1) });
  const student = await seat();
  await showSolution(student);
  expect(await grant(student, "days", 1)).toEqual({ grantedCount: 1, sawSolutionCount: 1 });
  await expect(student.submit("a", student.key.answers.a)).rejects.toThrow(/opened the worked solution/);
});

describe("who and what", async () => {
  const [room, elsewhere] = [await createTimetable({ due: "2025-03-14T23:59" }), await createTimetable()];
  const [student, assistant, outsider] = [await room.enroll(), await room.enroll(), await elsewhere.enroll()];
  await database().enrollment.update({ where: { id: await room.placeOf(assistant) }, data: { role: "assistant" } });
  const { courseId, assignmentId } = room;

  test("assistants may grant and revoke, and neither students nor other courses' staff may", async () => {
    const grant = { assignmentId, allowance: { kind: "days", value: 1 }, enrollmentIds: [await room.placeOf(student)] };
    await grantExtension({ ...assistant, courseId, grant });
    const extensionIds = (await listed({ ...assistant, courseId })).map(({ id }) => id);
    for (const { userId } of [student, elsewhere.teacher]) {
      for (const run of [grantExtension, revokeExtensions, loadExtensions]) {
        await expect(run({ userId, courseId, grant, extensionIds })).rejects.toMatchObject({ kind: "not-found" });
      }
    }
    expect(await revokeExtensions({ ...elsewhere.staff, extensionIds })).toBe(0);
    expect(await revokeExtensions({ ...assistant, courseId, extensionIds })).toBe(1);
  });

  test.each([
    ["days", 0, {}, "from 1 to 365"],
    ["date", "2025-03-14T12:00", {}, "must come after the class’s"],
    ["time", 1.5, {}, "this is not one"],
    ["attempts", 1, {}, "no limit on attempts"],
    ["weeks", 1, {}, "Choose what to grant"],
    ["days", 1, { assignmentId: null }, "Only extra time"],
    ["days", 1, { assignmentId: elsewhere.assignmentId }, "does not exist"],
    ["days", 1, { enrollmentIds: [] }, "at least one student"],
    ["days", 1, { enrollmentIds: [await elsewhere.placeOf(outsider)] }, "no longer in this course"],
  ])("%s %s is refused with the cause (%#)", async (kind, value, more, message) => {
    await expect(room.grant(student, kind, value, more)).rejects.toThrow(message);
    expect(await listed(room.staff)).toEqual([]);
  });
});
