import fc from "fast-check";
import pg from "pg";
import { describe, expect, test, vi } from "vitest";
import { publishAssignment } from "../../../lib/course/assignments/update-assignment.ts";
import { startQuiz } from "../../../lib/course/assignments/start-quiz.ts";
import { loadAgenda } from "../../../lib/course/courses/load-agenda.ts";
import { loadCourse } from "../../../lib/course/courses/load-course.ts";
import { openHint } from "../../../lib/course/instances/open-hint.ts";
import { showSolution } from "../../../lib/course/instances/show-solution.ts";
import { joinCourse } from "../../../lib/course/roster/join-course.ts";
import { rescoreInstances } from "../../../lib/course/scores/rescore.ts";
import { database } from "../../../lib/server/database.ts";
import { startWork } from "../support/classroom.ts";
import { createTimetable, inHours, submitAt } from "../support/timetable.ts";

const DUE = "2025-03-14T23:59";
const CHICAGO = "America/Chicago";
const hint = { partId: "a", index: 0 };

test.each([{ isDraft: true }, { opens: inHours(1) }])(
  "with %j, a student finds nothing by any route",
  async (rules) => {
    const { teacher, courseId, assignmentId, problemId, seat, edit, overview } = await createTimetable();
    const student = await seat();
    await student.answerAll();
    await edit(rules);
    for (const request of [
      () => overview(student),
      () => student.visit(),
      () => student.submit("a", "1"),
      () => openHint({ ...student, hint }),
      () => showSolution(student),
      () => startQuiz({ ...student, assignmentId }),
    ]) {
      await expect(request()).rejects.toMatchObject({ kind: "not-found" });
    }
    expect((await loadCourse({ ...student, courseId })).assignments).toEqual([]);
    expect(await loadAgenda(student)).toEqual({ current: [], recent: [] });

    expect((await loadCourse({ ...teacher, courseId })).assignments).toHaveLength(1);
    const trial = await startWork(teacher.userId, problemId);
    expect((await trial.submit("a", trial.key.answers.a)).attempt.verdict).toBe("correct");
  },
);

describe("received before the deadline is on time, whenever it is graded", () => {
  test("to the last millisecond of the minute", async () => {
    const { seat, overview } = await createTimetable({ due: DUE }, CHICAGO);
    const student = await seat();
    const { a, b } = student.key.answers;
    await submitAt(student, "2025-03-15T04:59:59.999Z", "a", a);
    await expect(submitAt(student, "2025-03-15T05:00:00.000Z", "b", b)).rejects.toThrow(/closed/);
    expect(await overview(student)).toMatchObject({ earned: 2, terms: { dueAt: new Date("2025-03-15T04:59Z") } });
  });

  test("even if the solution has been opened meanwhile, though nothing later is", async () => {
    const { seat, edit } = await createTimetable({ due: DUE }, CHICAGO);
    const student = await seat();
    await showSolution(student);
    expect((await submitAt(student, "2025-03-15T04:59Z", "a", student.key.answers.a)).standing.parts[0].earned).toBe(2);
    await edit({ due: inHours(1) });
    await expect(student.submit("b", student.key.answers.b)).rejects.toThrow(/opened the worked solution/);
  });
});

test("late and decayed credit is explained, and a later due time restores it", async () => {
  const { seat, edit, overview } = await createTimetable({ due: DUE, lateCredit: 0.5, attemptDecay: 0.2 });
  const student = await seat();
  const wrong = await student.submit("a", "1");
  expect(wrong.standing.parts[0].outlook).toBe("Your next answer is worth 40% (attempt 2, late).");
  const { attempt, standing } = await student.submit("a", student.key.answers.a);
  expect(attempt).toMatchObject({ verdict: "correct", worthNote: "worth 40% (attempt 2, late)" });
  expect(standing.parts[0].earned).toBeCloseTo(0.8);

  await edit({ due: inHours(1) });
  expect((await overview(student)).earned).toBeCloseTo(1.6);
  expect((await student.visit()).work[0].attempts[1].worthNote).toBe("worth 80% (attempt 2)");
});

test("an override is the part's score, and says so", async () => {
  const student = await (await createTimetable()).seat();
  await database().instancePart.updateMany({
    where: { instanceId: student.instanceId, partId: "a" },
    data: { overrideCredit: 0.75 },
  });
  const overridden = { earned: 1.5, isOverridden: true, isScored: true };
  expect((await student.visit()).standing.parts[0]).toMatchObject(overridden);
  expect((await student.visit()).standing.parts[0].outlook).toContain("Another answer will not change it");
  expect((await student.submit("a", student.key.answers.a)).standing.parts[0]).toMatchObject(overridden);
});

describe("recording and rescoring", () => {
  test("agree on any run of answers under any rules", async () => {
    const { assignmentId, problemId, enroll, edit } = await createTimetable({ due: inHours(-2), closes: inHours(1) });
    const rules = fc.oneof(
      fc.record({ attemptDecay: fc.constantFrom(0.15, 0, 1), lateCredit: fc.constantFrom(0.3, 0, 1) }),
      fc.record({ timeLimitMinutes: fc.constant(60), lateCredit: fc.constantFrom(0.3, 0) }),
    );
    const answer = fc.record({ kind: fc.constantFrom("wrong", "half", "right", "unreadable"), isLate: fc.boolean() });

    const property = fc.asyncProperty(
      rules,
      fc.array(answer, { minLength: 4, maxLength: 6 }),
      async (rule, answers) => {
        await edit(rule);
        const { userId } = await enroll();
        if ("timeLimitMinutes" in rule) await startQuiz({ userId, assignmentId });
        const student = await startWork(userId, problemId);
        const { instanceId, key } = student;
        const texts = { wrong: "0.97; 0.05", half: `${key.y1}; 0.05`, right: key.answers.e, unreadable: "3 kg; 1" };
        const totals = () =>
          database().instancePart.findFirst({ where: { instanceId, partId: "e" }, omit: { rescoreCount: true } });
        for (const { kind, isLate } of answers) {
          const { standing } = await submitAt(student, `${inHours(isLate ? -1 : -3)}Z`, "e", texts[kind]);
          const recorded = await totals();
          await database().$transaction((transaction) => rescoreInstances(transaction, [instanceId]));
          expect(await totals()).toEqual(recorded);
          if (standing.parts[4].lock) break;
        }
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 16, endOnFailure: true });
  });

  test("agree when an extension is granted while an answer is being graded", async () => {
    const { seat, grant, overview } = await createTimetable({ due: inHours(-1), lateCredit: 0.5 });
    const student = await seat();
    const { query } = pg.Client.prototype;
    let granted: Promise<unknown> | undefined;
    const spy = vi.spyOn(pg.Client.prototype, "query").mockImplementation(function (...args) {
      if (granted || !args[0].text?.includes('INSERT INTO "Attempt"')) return query.apply(this, args);
      granted = grant(student, "days", 1);
      return granted.then(() => query.apply(this, args));
    });
    await student.submit("a", student.key.answers.a).finally(() => spy.mockRestore());
    expect(await granted).toMatchObject({ grantedCount: 1 });
    expect((await overview(student)).earned).toBe(2);
  });
});

test("a submission takes two statements beside the one that finds who is asking", async () => {
  const { seat, grant } = await createTimetable({ due: inHours(1), attemptsPerPart: 3, attemptDecay: 0.1 });
  const student = await seat();
  await grant(student, "days", 2);
  const spy = vi.spyOn(pg.Client.prototype, "query");
  await student.submit("a", "1");
  const statementCount = spy.mock.calls.length;
  spy.mockRestore();
  expect(statementCount).toBe(2);
});

test("a part stores 100 unreadable answers, and still takes a readable one", async () => {
  const { instanceId, key, submit } = await (await createTimetable()).seat();
  await database().instancePart.updateMany({ where: { instanceId, partId: "a" }, data: { unreadableCount: 97 } });
  const outcomes = await Promise.allSettled(Array.from({ length: 8 }, () => submit("a", "3 kg")));
  expect(outcomes.filter(({ reason }) => /at most 100 unreadable/.test(reason?.message))).toHaveLength(5);
  expect(await database().attempt.count({ where: { instanceId } })).toBe(3);
  expect((await submit("a", key.answers.a)).attempt).toMatchObject({ verdict: "correct", number: 1 });
});

describe("releases", () => {
  test.each(["finished", "closed"])(
    "a solution under '%s' waits out the late period and an extension",
    async (solutionRelease) => {
      const { seat, edit, grant } = await createTimetable({ solutionRelease, due: inHours(-2), lateCredit: 0.1 });
      const [student, classmate] = [await seat(), await seat()];
      await expect(showSolution(classmate)).rejects.toMatchObject({ kind: "forbidden" });
      await grant(student, "days", 1);
      await edit({ closes: inHours(-1) });
      await expect(showSolution(student)).rejects.toMatchObject({ kind: "forbidden" });
      expect((await showSolution(classmate)).solution.answers).toHaveLength(6);
    },
  );

  test.each([
    ["always", [true, true, true]],
    ["attempted", [false, true, true]],
    ["closed", [false, false, true]],
    ["never", [false, false, false]],
  ])("hints under '%s' open before an attempt, after one and after the close: %j", async (hintRelease, expected) => {
    const { seat, edit } = await createTimetable({ hintRelease });
    const student = await seat();
    const opens = () => openHint({ ...student, hint }).then(Boolean, ({ kind }) => kind !== "forbidden");
    const before = await opens();
    await student.submit("a", "1");
    const after = await opens();
    await edit({ due: DUE });
    expect([before, after, await opens()]).toEqual(expected);
  });
});

test("the home page has a student's own dates across courses, the nearest first", async () => {
  const first = await createTimetable({ title: "Extended", due: inHours(1) });
  const student = await first.seat();
  for (const rules of [{ title: "Undated" }, { title: "Soon", due: inHours(5) }, { title: "Over", due: DUE }]) {
    await joinCourse({ userId: student.userId, joinCode: (await createTimetable(rules)).joinCode });
  }
  await first.grant(student, "days", 1);
  await student.submit("a", student.key.answers.a);
  expect(await loadAgenda(student)).toMatchObject({
    current: [{ title: "Soon" }, { title: "Extended", earned: 2, points: 8 }, { title: "Undated" }],
    recent: [{ title: "Over", earned: null }],
  });
  expect(await loadAgenda(first.teacher)).toBeNull();
});

test("each change is logged with its old and new value, and a new time zone keeps the time of day", async () => {
  const { staff, edit, setZone, overview, auditLog } = await createTimetable({ due: DUE, isDraft: true }, CHICAGO);
  const earlier = (await auditLog()).length;
  await edit({});
  await edit({ due: "2025-03-21T23:59", lateCredit: 0.25 });
  await publishAssignment(staff);
  await setZone("Europe/Helsinki");
  expect((await auditLog()).slice(earlier).map(({ kind, summary }) => `${kind}: ${summary}`)).toEqual([
    "date: Changed the due time of “Gases” from Fri 14 Mar 2025, 23:59 CDT to Fri 21 Mar 2025, 23:59 CDT.",
    "settings: Changed the late credit of “Gases” from 0% to 25%.",
    "settings: Changed the status of “Gases” from draft to published.",
    "date: Changed the time zone of the course from America/Chicago to Europe/Helsinki.",
  ]);
  expect((await overview(staff)).terms.dueAt).toEqual(new Date("2025-03-21T21:59Z"));
});

describe("faulty input is refused with the cause", async () => {
  const { edit, setZone } = await createTimetable();
  test.each([
    [{ due: "2025-02-30T12:00" }, "The due time needs a date"],
    [{ due: "2025-03-14T23:59Z" }, "The due time needs a date"],
    [{ opens: "0025-03-14T23:59" }, "from 2000 to 2099"],
    [{ opens: DUE, due: DUE }, "must come after the opening"],
    [{ due: DUE, closes: "2025-03-14T23:58" }, "cannot come before the due"],
    [{ lateCredit: 1.5 }, "from 0% to 100%"],
    [{ graceMinutes: -1 }, "from 0 to 1440"],
    [{ timeLimitMinutes: 10, attemptDecay: 0.1 }, "cannot have decay"],
  ])("%j", async (fault, message) => {
    await expect(edit(fault)).rejects.toThrow(message);
  });

  test.each(["", "Mars/Olympus", "+02:00"])("the zone %j", async (zone) => {
    await expect(setZone(zone)).rejects.toThrow("Choose a time zone");
  });
});
