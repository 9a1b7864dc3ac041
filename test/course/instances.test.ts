import { randomInt } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openHint } from "../../lib/course/instances/open-hint.ts";
import { openProblem } from "../../lib/course/instances/open-problem.ts";
import { redrawTrial } from "../../lib/course/instances/redraw-trial.ts";
import { reviewInstance } from "../../lib/course/instances/review-instance.ts";
import { database } from "../../lib/server/database.ts";
import { createClassroom, startWork } from "./support/classroom.ts";
import { UNRELEASED_TEXT } from "./support/gas-mixture.ts";

const classroom = await createClassroom();
const { problemId, teacher } = classroom;

test("twenty first visits at once all get the one instance", async () => {
  const { userId } = await classroom.enroll();
  const visits = await Promise.all(Array.from({ length: 20 }, () => openProblem({ userId, problemId })));
  expect(visits[0].worksheet.work).toHaveLength(6);
  for (const visit of visits) expect(visit).toEqual(visits[0]);
  expect(await database().instance.count({ where: { enrollment: { userId } } })).toBe(1);
});

test("students get different numbers", async () => {
  expect((await classroom.seat()).key).not.toEqual((await classroom.seat()).key);
});

test("the statement and the grade come from the stored givens, not from the seed", async () => {
  const { instanceId, key, visit, submit } = await classroom.seat();
  const before = await visit();
  await database().instance.update({ where: { id: instanceId }, data: { seed: randomInt(2 ** 32) } });
  expect((await visit()).problem.statementHtml).toBe(before.problem.statementHtml);
  expect((await submit("a", key.answers.a)).attempt.verdict).toBe("correct");
});

test("doubles and the largest seed come back from the database bit for bit", async () => {
  const { instanceId: id } = await classroom.seat();
  // JSON has no negative zero.
  const double = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => !Object.is(value, -0));
  const ordinary = Array.from({ length: 1000 }, (_, i) => Math.exp(i / 37 - 13));
  const values = [0.1 + 0.2, 2 ** 53 + 2, 1e21, Number.MIN_VALUE, Number.MAX_VALUE, ...ordinary];
  const givens = { values, sampled: fc.sample(double, { seed: 1, numRuns: 1000 }) };
  await database().instance.update({ where: { id }, data: { givens, seed: 2 ** 32 - 1 } });

  const direct = await database().instance.findUniqueOrThrow({ where: { id }, include: { parts: true } });
  const nested = await database().instancePart.findFirstOrThrow({
    where: { instanceId: id },
    include: { instance: true },
  });
  for (const stored of [direct, nested.instance]) {
    expect(stored.givens).toEqual(givens);
    expect(stored.seed).toBe(4294967295n);
  }
});

test("a worksheet and a verdict hold no key, seed, ratio, given or unopened text", async () => {
  const { instanceId, key, visit, submit } = await classroom.seat();
  const sent = JSON.stringify([await submit("a", "1234.5"), await visit()]);
  const { seed } = await database().instance.findUniqueOrThrow({ where: { id: instanceId } });
  const digits = [key.P, key.p1, key.y1, 1234.5 / key.P].map((value) => `${value}`.slice(0, 7));
  for (const secret of [...UNRELEASED_TEXT, ...digits, `${seed}`, '"ratio"', '"givens"', '"source"', '"mistake"']) {
    expect(sent).not.toContain(secret);
  }
});

describe("hints", () => {
  test("open in order, are recorded once, and are there on the next visit", async () => {
    const student = await classroom.seat();
    const open = (index: number) => openHint({ ...student, hint: { partId: "a", index } });
    await expect(open(1)).rejects.toThrow("Open the earlier hints first.");

    const [{ hintHtml }] = await Promise.all([open(0), open(0)]);
    expect(hintHtml).toContain("Both gases press");
    expect((await student.visit()).work[0].hintsHtml).toEqual([hintHtml]);
    expect((await open(1)).hintHtml).toContain("must be absolute");
    expect((await reviewInstance({ ...student, userId: teacher.userId })).work[0].hintsOpened).toBe(2);
  });

  test.each([
    { partId: "a", index: 2 },
    { partId: "a", index: -1 },
    { partId: "b", index: 0 },
    { partId: "z", index: 0 },
    null,
  ])("%j is refused", async (hint) => {
    await expect(openHint({ ...(await classroom.seat()), hint })).rejects.toMatchObject({ kind: "invalid" });
  });
});

test("an instructor's trial has no attempt limit, and can be drawn afresh", async () => {
  const limited = await createClassroom({ attemptsPerPart: 1, solutionRelease: "never" });
  const request = { userId: limited.teacher.userId, problemId: limited.problemId };
  const trial = await startWork(request.userId, request.problemId);
  await trial.submit("a", "1");
  expect(await trial.submit("a", "2")).toMatchObject({ attempt: { number: 2 }, standing: { solution: "available" } });

  await redrawTrial(request);
  const fresh = await trial.visit();
  expect(fresh.instanceId).not.toBe(trial.instanceId);
  expect(fresh.work[0].attempts).toEqual([]);
});
