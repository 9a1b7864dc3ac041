import { expect, test } from "vitest";
import { setAssignmentClosed } from "../../lib/course/assignments/update-assignment.ts";
import { copyCourse } from "../../lib/course/courses/copy/copy-course.ts";
import { storeCorrection } from "../../lib/course/templates/store-correction.ts";
import { storeVersion } from "../../lib/course/templates/store-version.ts";
import { parseTemplate } from "../../lib/problem/index.ts";
import { database } from "../../lib/server/database.ts";
import { GAS_MIXTURE } from "./support/gas-mixture.ts";
import { createTimetable } from "./support/timetable.ts";

const versions = await Promise.all([..."ab"].map((name) => storeVersion({ ...GAS_MIXTURE, bankId: `copy/${name}` })));
const versionIds = versions.map(({ id }) => id);
const RULES = { graceMinutes: 5, lateCredit: 0.5, attemptsPerPart: 3, attemptDecay: 0.1, hintRelease: "never" };
const DATES = { opens: "2025-01-13T19:00", due: "2025-03-14T23:59" };
const copy = { title: "Again", term: "Fall", firstDate: "2025-09-08" };

function readCourse(id: string) {
  const problems = { where: { removedAt: null }, include: { instances: true } };
  const assignments = { include: { problems, extensions: true } };
  return database().course.findUniqueOrThrow({ where: { id }, include: { enrollments: true, assignments } });
}

test("a copy has the rules and local times, as drafts, and no people or work", async () => {
  const pools = [{ versionIds, dealCount: 1, points: 5 }];
  const room = await createTimetable({ ...RULES, ...DATES }, "America/Chicago");
  const student = await room.seat();
  await room.grant(student, "days", 1);
  await room.edit({ versionIds, pools });
  await setAssignmentClosed({ ...room.staff, isClosed: true });
  const before = await readCourse(room.courseId);

  const copied = await readCourse(await copyCourse({ ...room.staff, copy }));
  const problem = { pool: 0, dealCount: 1, points: 5, instances: [] };
  expect(copied).toMatchObject({
    ...{ title: "Again", term: "Fall", timeZone: "America/Chicago" },
    enrollments: [{ userId: room.teacher.userId, role: "instructor" }],
    assignments: [{ ...RULES, isDraft: true, closedAt: null, extensions: [], problems: [problem, problem] }],
  });
  // Winter time becomes summer time for the one, and the reverse for the other.
  expect(copied.assignments[0]).toMatchObject({
    opensAt: new Date("2025-09-08T19:00-05:00"),
    dueAt: new Date("2025-11-07T23:59-06:00"),
    closesAt: null,
  });
  expect(copied.joinCode).not.toBe(room.joinCode);
  expect(await readCourse(room.courseId)).toEqual(before);
});

test("a copy has its own categories and corrections, and practice is off in it", async () => {
  const { staff, courseId, assignmentId, problemId } = await createTimetable();
  const category = { name: "Quizzes", weight: 30, dropLowest: 1, position: 0 };
  const { id: categoryId } = await database().gradeCategory.create({ data: { ...category, courseId } });
  await database().assignment.update({ where: { id: assignmentId }, data: { categoryId, isOpenForPractice: true } });
  const source = GAS_MIXTURE.source.replace("rigid", "steel");
  const of = { ...(await storeVersion(GAS_MIXTURE)), basedOnId: null };
  const versionId = await storeCorrection(database(), { courseId, of, template: parseTemplate(source) });
  await database().assignedProblem.update({ where: { id: problemId }, data: { versionId } });

  const copyId = await copyCourse({ ...staff, copy });
  const include = { category: true, problems: { include: { version: true } } };
  expect(await database().assignment.findFirst({ where: { courseId: copyId }, include })).toMatchObject({
    isOpenForPractice: false,
    category: { ...category, courseId: copyId },
    problems: [{ version: { source, courseId: copyId, basedOnId: of.id } }],
  });
});

test("only an instructor who may create courses can copy, and dates need a new first date", async () => {
  const { staff, courseId, enroll, edit, placeOf } = await createTimetable();
  await copyCourse({ ...staff, copy: { ...copy, firstDate: "" } });
  await edit(DATES);
  await expect(copyCourse({ ...staff, copy: { ...copy, firstDate: "" } })).rejects.toThrow("Give the new first date");

  const member = await enroll();
  for (const [role, kind] of [
    ["student", "not-found"],
    ["assistant", "not-found"],
    ["instructor", "forbidden"],
  ] as const) {
    await database().enrollment.update({ where: { id: await placeOf(member) }, data: { role } });
    await expect(copyCourse({ ...member, courseId, copy })).rejects.toMatchObject({ kind });
  }
});
