import { expect, test } from "vitest";
import { startQuiz } from "../../../lib/course/assignments/start-quiz.ts";
import { loadAgenda } from "../../../lib/course/courses/load-agenda.ts";
import { loadCourse } from "../../../lib/course/courses/load-course.ts";
import { openProblem } from "../../../lib/course/instances/open-problem.ts";
import { reviewInstance } from "../../../lib/course/instances/review-instance.ts";
import { showSolution } from "../../../lib/course/instances/show-solution.ts";
import { database } from "../../../lib/server/database.ts";
import { startWork } from "../support/classroom.ts";
import { createTimetable, inHours } from "../support/timetable.ts";

async function setUp(rules = {}) {
  const quiz = await createTimetable({ timeLimitMinutes: 40, due: inHours(2), ...rules });
  const { assignmentId, problemId } = quiz;

  async function begin() {
    const { userId } = await quiz.enroll();
    await startQuiz({ userId, assignmentId });
    return startWork(userId, problemId);
  }

  function startedAgo(minutes: number) {
    const startedAt = new Date(Date.now() - minutes * 60_000);
    return database().quizStart.updateMany({ where: { assignmentId }, data: { startedAt } });
  }

  return { ...quiz, begin, startedAgo };
}

test("the problems are hidden until the start, and stay so for a student who never starts", async () => {
  const { assignmentId, problemId, enroll, edit, overview } = await setUp();
  const { userId } = await enroll();
  for (const due of [inHours(1), inHours(-1)]) {
    await edit({ due });
    expect(await overview({ userId })).toMatchObject({ problems: [], problemCount: 1, points: 8 });
    await expect(openProblem({ userId, problemId })).rejects.toMatchObject({ kind: "not-found" });
  }
  await expect(startQuiz({ userId, assignmentId })).rejects.toThrow("has closed");
});

test("the clock starts once, runs out on the server, and is lengthened by extra time", async () => {
  const { assignmentId, begin, startedAgo, grant } = await setUp();
  const student = await begin();
  await startedAgo(39);
  await student.submit("a", "1");
  await startedAgo(41);
  await startQuiz({ ...student, assignmentId });
  await expect(student.submit("a", "2")).rejects.toThrow("Your time is up");
  await expect(showSolution(student)).rejects.toMatchObject({ kind: "forbidden" });

  await grant(student, "time", 1.5, { assignmentId: null });
  await startedAgo(59);
  await student.submit("a", "3");
  await startedAgo(61);
  await expect(student.submit("a", "4")).rejects.toThrow("Your time is up");
});

test("until the close, a student who is right is sent exactly what one who is wrong is sent", async () => {
  const { staff, courseId, begin, overview } = await setUp({ attemptsPerPart: 2 });
  const [right, wrong] = [await begin(), await begin()];
  const mistakes = { a: `${wrong.key.p1}`, b: "1", c: "1", d: "3", e: `${wrong.key.y1}; 0.05`, f: "y1" };
  await database().instancePart.updateMany({ where: { instanceId: right.instanceId }, data: { overrideCredit: 1 } });

  async function everythingSent(student: typeof right, answers: Record<string, string>) {
    const replies = [];
    for (const [partId, text] of Object.entries(answers)) {
      const first = await student.submit(partId, text);
      replies.push(first, await student.submit(partId, text, first.attempt.submissionKey));
    }
    replies.push(await student.submit("a", answers.a), await student.submit("a", "1").catch(String));
    const { standing, work } = await student.visit();
    const pages = [await overview(student), await loadCourse({ ...student, courseId }), await loadAgenda(student)];
    const personal = ["submissionKey", "text", "reading", "receivedAt", "receivedText", "clockEndsAt", "enrollmentId"];
    const sent = [replies, standing, work, pages, await showSolution(student).catch(String)];
    return JSON.stringify(sent, (name, value) => (personal.includes(name) ? undefined : value), 1);
  }

  const sent = await everythingSent(right, right.key.answers);
  expect(await everythingSent(wrong, mistakes)).toBe(sent);
  expect(sent).not.toMatch(/correct|solved|available/);
  expect((await reviewInstance({ ...right, ...staff })).work[0].attempts[0].verdict).toBe("correct");
});

test("the last readable answer counts, and is told at the student's own close", async () => {
  const { begin, edit, grant, overview } = await setUp();
  const [student, extended] = [await begin(), await begin()];
  for (const text of [student.key.answers.a, "1"]) await student.submit("a", text);
  for (const text of ["1", student.key.answers.b]) await student.submit("b", text);
  expect((await student.submit("b", "3 kg")).attempt.verdict).toBe("unreadable");
  await grant(extended, "days", 1);
  await extended.submit("a", extended.key.answers.a);
  await database().assignment.update({ where: { id: (await overview(student)).id }, data: { closedAt: new Date() } });

  expect(await overview(student)).toMatchObject({ isHeld: false, earned: 1 });
  expect((await student.visit()).work[0].attempts).toMatchObject([{ verdict: "correct" }, { verdict: "incorrect" }]);
  expect((await showSolution(student)).solution.answers).toHaveLength(6);
  expect(await overview(extended)).toMatchObject({ isHeld: true, earned: null });

  await edit({ timeLimitMinutes: null });
  expect((await overview(student)).earned).toBe(3);
});
