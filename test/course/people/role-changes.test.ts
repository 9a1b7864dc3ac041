import { expect, test } from "vitest";
import { claimPlace } from "../../../lib/course/people/claim-place.ts";
import { changeRole } from "../../../lib/course/people/membership.ts";
import { scoresOf } from "../support/grading.ts";
import { createStaffedClassroom } from "../support/people.ts";
import { inHours } from "../support/timetable.ts";

test("a student's work keeps its rules while they are on the staff by mistake", async () => {
  const room = await createStaffedClassroom({ due: inHours(-2), lateCredit: 0.5, attemptsPerPart: 1 });
  const student = await room.seat();
  await student.submit("a", student.key.answers.a);
  await student.submit("c", "1");
  const place = { ...room.asTeacher, enrollmentId: await room.placeOf(student) };

  await changeRole({ ...place, role: "assistant" });
  await room.edit({ graceMinutes: 5 });
  await expect(student.submit("c", student.key.answers.c)).rejects.toThrow("all your attempts");
  await changeRole({ ...place, role: "student" });
  // Part (a) is worth 2 points, and was late.
  expect(await scoresOf(room, student)).toEqual([1]);
});

test("a role that a student gains by a personal link is logged", async () => {
  const room = await createStaffedClassroom();
  const student = await room.enroll();
  await claimPlace({ ...student, token: await room.linkTo(await room.addPlace("assistant")) });
  expect(await room.logged({ person: await room.placeOf(student) })).toContain(
    "Changed the role from Student to Teaching assistant.",
  );
});
