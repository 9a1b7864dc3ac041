import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { updateCourse } from "../../lib/course/courses/update-course.ts";
import { reviewInstance } from "../../lib/course/instances/review-instance.ts";
import { database } from "../../lib/server/database.ts";
import { COURSE_SETTINGS, createClassroom } from "./support/classroom.ts";

const unlimited = await createClassroom();
const twoTries = await createClassroom({ attemptsPerPart: 2 });

const fifty = <Result>(send: (index: number) => Promise<Result>) => Array.from({ length: 50 }, (_, i) => send(i));

function storedAttempts(instanceId: string) {
  return database().attempt.findMany({ where: { instanceId }, orderBy: { id: "asc" }, include: { grades: true } });
}

test("an attempt is stored as typed, with its reading, time, grade and ratio to the key", async () => {
  const { instanceId, key, submit } = await unlimited.seat();
  const before = Date.now();
  await submit("a", "  250 kPa ");
  const [attempt] = await storedAttempts(instanceId);
  expect(attempt).toMatchObject({ text: "  250 kPa ", number: 1, value: expect.closeTo(2.5) });
  expect(attempt.reading).toContain("2.5");
  expect(attempt.receivedAt.getTime()).toBeGreaterThanOrEqual(before);
  expect(attempt.receivedAt.getTime()).toBeLessThanOrEqual(Date.now());
  expect(attempt.grades).toMatchObject([{ verdict: "incorrect", credit: 0, ratio: expect.closeTo(2.5 / key.P, 6) }]);
});

test("a diagnosed mistake is explained to the student, and named to the instructor", async () => {
  const { instanceId, key, submit } = await unlimited.seat();
  expect((await submit("a", `${key.p1}`)).attempt.feedbackHtml).toContain("The nitrogen presses");
  const { work } = await reviewInstance({ userId: unlimited.teacher.userId, instanceId });
  expect(work[0].attempts).toMatchObject([{ mistake: "helium-only" }]);
});

test("unreadable text is stored but uses no attempt, and a blank is not stored", async () => {
  const { instanceId, submit, visit } = await twoTries.seat();
  for (const text of ["3 kg", "no idea", "9".repeat(201)]) {
    expect((await submit("a", text)).attempt).toMatchObject({ verdict: "unreadable", number: null });
  }
  await expect(submit("a", "  ")).rejects.toThrow("Give an answer first.");
  expect((await visit()).standing.parts[0]).toMatchObject({ attemptsUsed: 0, lock: null });
  expect(await storedAttempts(instanceId)).toHaveLength(3);
});

test("the course's decimal mark settles 1,200, and is stored with the attempt", async () => {
  const { teacher, courseId, seat } = await createClassroom();
  const { instanceId, submit } = await seat();
  await submit("a", "1,200");
  for (const decimalMark of ["point", "comma"]) {
    await updateCourse({ userId: teacher.userId, courseId, settings: { ...COURSE_SETTINGS, decimalMark } });
    await submit("a", "1,200");
  }
  expect(await storedAttempts(instanceId)).toMatchObject([
    { decimalMark: null, value: null },
    { decimalMark: "point", value: 1200 },
    { decimalMark: "comma", value: 1.2 },
  ]);
});

test("credit is carried from the latest counted answer of an earlier submission", async () => {
  const { instanceId, key, submit } = await unlimited.seat();
  for (const text of ["111", "137", "3 kg"]) await submit("a", text);
  expect((await submit("b", `${111 * key.y1}`)).attempt.verdict).toBe("incorrect");
  expect((await submit("b", `${137 * key.y1}`)).attempt).toMatchObject({ verdict: "carried", credit: 1 });
  expect((await storedAttempts(instanceId)).at(-1)?.grades).toMatchObject([{ carriedFrom: ["a"] }]);
});

test("a part keeps its best credit, and a solved part takes no more", async () => {
  const { key, submit } = await unlimited.seat();
  const half = await submit("e", `${key.y1}; 0.05`);
  expect(half.attempt).toMatchObject({ credit: 0.5, cellVerdicts: ["correct", "incorrect"] });
  expect((await submit("e", "0.97; 0.05")).standing.parts[4]).toMatchObject({ earned: 1, points: 2 });
  expect((await submit("e", key.answers.e)).standing.parts[4]).toMatchObject({ earned: 2, lock: "solved" });
  await expect(submit("e", "0.97; 0.05")).rejects.toThrow(/already answered/);
});

describe("fifty submissions at once", () => {
  test("with one attempt left use one attempt", async () => {
    const { instanceId, submit } = await twoTries.seat();
    await submit("a", "1");
    const outcomes = await Promise.allSettled(fifty((i) => submit("a", `${1000 + i}`)));
    expect(outcomes.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
    expect(outcomes.filter((outcome) => outcome.reason?.kind === "conflict")).toHaveLength(49);
    expect(await storedAttempts(instanceId)).toMatchObject([{ number: 1 }, { number: 2 }]);
  });

  test("with no limit are all kept, numbered without a gap", async () => {
    const { instanceId, submit } = await unlimited.seat();
    await Promise.all(fifty((i) => submit("a", `${1000 + i}`)));
    const numbers = (await storedAttempts(instanceId)).map(({ number }) => number);
    expect(numbers).toEqual(Array.from({ length: 50 }, (_, i) => i + 1));
  });

  test.each(["wrong", "right"])("of one %s answer under one key are one attempt with one reply", async (kind) => {
    const { instanceId, key, submit } = await twoTries.seat();
    const submissionKey = randomUUID();
    const replies = await Promise.all(fifty(() => submit("a", kind === "right" ? key.answers.a : "1", submissionKey)));
    for (const reply of replies) expect(reply).toEqual(replies[0]);
    expect(replies[0].standing.parts[0].attemptsUsed).toBe(1);
    expect(await storedAttempts(instanceId)).toHaveLength(1);
  });
});

test("a key cannot be reused for another answer", async () => {
  const { submit } = await unlimited.seat();
  const { submissionKey } = (await submit("a", "1")).attempt;
  await expect(submit("a", "2", submissionKey)).rejects.toThrow(/already used/);
  await expect(submit("b", "1", submissionKey)).rejects.toThrow(/already used/);
});

test.each([
  ["a NUL", ["a", "1\0"], /control character/],
  ["half a surrogate pair", ["a", "1\ud800"], /control character/],
  ["too much text", ["a", "1".repeat(4001)], /at most 4000 characters/],
  ["a number for text", ["a", 1], /must be text/],
  ["an unknown part", ["constructor", "1"], /no such part/],
  ["a malformed key", ["a", "1", "key"], /must be a UUID/],
])("a submission with %s is refused and not stored", async (_, submission, message) => {
  const { instanceId, submit } = await unlimited.seat();
  await expect(submit(...submission)).rejects.toMatchObject({
    kind: "invalid",
    message: expect.stringMatching(message),
  });
  expect(await storedAttempts(instanceId)).toEqual([]);
});

test.each([
  `UPDATE "Attempt" SET text = ''`,
  `DELETE FROM "Attempt"`,
  `TRUNCATE "Attempt" CASCADE`,
  `UPDATE "TemplateVersion" SET source = ''`,
  `DELETE FROM "TemplateVersion"`,
])("the database refuses %s", async (statement) => {
  await expect(database().$executeRawUnsafe(statement)).rejects.toThrow(/never changed or deleted/);
});
