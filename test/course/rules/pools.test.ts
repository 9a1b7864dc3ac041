import { expect, test } from "vitest";
import { openProblem } from "../../../lib/course/instances/open-problem.ts";
import { loadAssignmentScores } from "../../../lib/course/scores/score-tables.ts";
import { storeVersion } from "../../../lib/course/templates/store-version.ts";
import { startWork } from "../support/classroom.ts";
import { GAS_MIXTURE } from "../support/gas-mixture.ts";
import { createTimetable } from "../support/timetable.ts";

const versions = await Promise.all(
  [..."abcdef"].map((name) => storeVersion({ ...GAS_MIXTURE, bankId: `pool/${name}` })),
);
const versionIds = versions.map(({ id }) => id);
const [common, ...pooled] = versionIds;
const dealing = (dealCount: number) => ({ pools: [{ versionIds: pooled, dealCount, points: 3 }] });
const twoOfFive = () => createTimetable({ versionIds, points: { [common]: 4 }, ...dealing(2) });

test("a student sees and opens only their own hand, which is worth the whole assignment", async () => {
  const { staff, enroll, overview } = await twoOfFive();
  const { userId } = await enroll();
  const hand = (await overview({ userId })).problems.map(({ id }) => id);
  expect(hand).toHaveLength(3);
  for (const { id: problemId } of (await overview(staff)).problems) {
    if (hand.includes(problemId)) await (await startWork(userId, problemId)).answerAll();
    else await expect(openProblem({ userId, problemId })).rejects.toMatchObject({ kind: "not-found" });
  }
  expect((await openProblem({ userId, problemId: hand[0] })).problemIds).toEqual(hand);
  expect(await overview({ userId })).toMatchObject({ earned: 10, points: 10 });
  expect(await loadAssignmentScores(staff)).toMatchObject({ points: 10, rows: [{ total: 10, dealtIds: hand }] });
});

test("a pool cannot deal more than it has, or fewer than a student has opened", async () => {
  const { enroll, edit, overview } = await twoOfFive();
  const student = await enroll();
  const { problems } = await overview(student);
  await startWork(student.userId, problems[2].id);
  await edit(dealing(1));
  expect((await overview(student)).problems).toMatchObject([{ versionId: common }, { id: problems[2].id }]);

  await edit(dealing(2));
  await startWork(student.userId, problems[1].id);
  await expect(edit(dealing(1))).rejects.toThrow("already opened 2 problems of Pool A");
  await expect(edit(dealing(6))).rejects.toThrow("it has only 5");
  await expect(edit({ points: { [common]: -1 } })).rejects.toThrow("from 0 to 1000");
  expect((await overview(student)).points).toBe(10);
});

test("what staff have opened in the student view does not stand in the way of a pool", async () => {
  const { seatTestStudent, edit, overview, staff } = await createTimetable();
  const { userId } = await seatTestStudent();
  await edit({ versionIds });
  for (const { id } of (await overview(staff)).problems) await startWork(userId, id);
  await edit({ versionIds, ...dealing(2) });
  expect(await overview(staff)).toMatchObject({ problemCount: 3 });
});
