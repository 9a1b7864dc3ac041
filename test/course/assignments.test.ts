import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { loadAssignment } from "../../lib/course/assignments/load-assignment.ts";
import { loadCourse } from "../../lib/course/courses/load-course.ts";
import { loadAssignmentScores } from "../../lib/course/scores/score-tables.ts";
import { listBank } from "../../lib/course/templates/catalog.ts";
import { storeVersion } from "../../lib/course/templates/store-version.ts";
import { database } from "../../lib/server/database.ts";
import { createClassroom, startWork } from "./support/classroom.ts";
import { GAS_MIXTURE } from "./support/gas-mixture.ts";

const original = await storeVersion(GAS_MIXTURE);
const revised = await storeVersion({ ...GAS_MIXTURE, source: GAS_MIXTURE.source.replace("rigid", "steel") });
const another = await storeVersion({ ...GAS_MIXTURE, bankId: "test/another" });

test("a file is stored once for each content", async () => {
  const file = { ...GAS_MIXTURE, bankId: "test/stored-at-once" };
  const versions = await Promise.all(Array.from({ length: 10 }, () => storeVersion(file)));
  expect(new Set(versions.map(({ id }) => id)).size).toBe(1);
  expect(revised.templateId).toBe(original.templateId);
  expect(revised.id).not.toBe(original.id);
});

test("the bank is listed by area and name, with the same versions each time", async () => {
  const bank = await listBank();
  expect(bank.map(({ bankId }) => bankId)).toContain("vle/lever-rule");
  expect(await listBank()).toEqual(bank);
});

test("scores count each part's best credit, for current students only", async () => {
  const { teacher, courseId, assignmentId, problemId, seat, enroll } = await createClassroom();
  const [finished, partway, dropped] = [await seat("Student 10"), await seat("Student 2"), await seat("Dropped")];
  await seat("Student 3");
  await enroll("Student 4");
  for (const worker of [finished, dropped, await startWork(teacher.userId, problemId)]) await worker.answerAll();
  await database().enrollment.updateMany({ where: { userId: dropped.userId }, data: { droppedAt: new Date() } });
  // 2 points for (a), and half of the 2 for (e).
  for (const text of ["1", "3 kg", partway.key.answers.a]) await partway.submit("a", text);
  for (const text of [`${partway.key.y1}; 0.05`, "0.97; 0.05"]) await partway.submit("e", text);

  const request = { userId: teacher.userId, courseId, assignmentId };
  expect(await loadAssignmentScores(request)).toMatchObject({
    columns: [{ points: 8 }],
    rows: [
      { name: "Student 2", total: 3, cells: [{ earned: 3, attemptCount: 4 }] },
      { name: "Student 3", total: 0, cells: [{ earned: null, attemptCount: 0 }] },
      { name: "Student 4", total: 0, cells: [null] },
      { name: "Student 10", total: 8, cells: [{ earned: 8, attemptCount: 6 }] },
    ],
  });
  expect((await loadCourse({ userId: partway.userId, courseId })).assignments).toMatchObject([
    { earned: 3, points: 8 },
  ]);
  expect((await loadAssignment(request)).problems).toMatchObject([{ earned: null }]);
});

test("a removed problem counts for nothing, and comes back with its work", async () => {
  const { assignmentId, problemId, seat, edit } = await createClassroom();
  const student = await seat();
  const problems = async () => (await loadAssignment({ userId: student.userId, assignmentId })).problems;
  await student.answerAll();

  await edit({ versionIds: [another.id] });
  expect(await problems()).toMatchObject([{ versionId: another.id, earned: null }]);
  await expect(student.visit()).rejects.toMatchObject({ kind: "not-found" });

  await edit({ versionIds: [another.id, original.id] });
  expect(await problems()).toMatchObject([{ versionId: another.id }, { id: problemId, earned: 8 }]);
});

test("a student who has begun keeps their version of a problem", async () => {
  const { seat, edit } = await createClassroom();
  const early = await seat();
  await edit({ versionIds: [revised.id] });
  expect((await early.visit()).problem.statementHtml).toContain("rigid tank");
  expect((await (await seat()).visit()).problem.statementHtml).toContain("steel tank");
});

test("saves at the same moment add a problem once", async () => {
  const { assignmentId, edit } = await createClassroom();
  await Promise.all([1, 2, 3, 4].map(() => edit({ versionIds: [original.id, another.id] })));
  expect(await database().assignedProblem.count({ where: { assignmentId } })).toBe(2);
});

test.each([
  [{ title: "" }, "The title is missing."],
  [{ attemptsPerPart: 0 }, "from 1 to 100"],
  [{ attemptsPerPart: 1.5 }, "from 1 to 100"],
  [{ attemptsPerPart: NaN }, "from 1 to 100"],
  [{ solutionRelease: "always" }, "Choose when"],
  [{ versionIds: [] }, "at least one problem"],
  [{ versionIds: [randomUUID()] }, "not in the bank"],
  [{ versionIds: [original.id, revised.id] }, "only once"],
])("faulty settings %# are refused with the cause", async (fault, message) => {
  await expect((await createClassroom()).edit(fault)).rejects.toThrow(message);
});
