import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { submitAnswer } from "../../lib/course/attempts/submit-answer.ts";
import { openHint } from "../../lib/course/instances/open-hint.ts";
import { openProblem } from "../../lib/course/instances/open-problem.ts";
import { showSolution } from "../../lib/course/instances/show-solution.ts";
import { drawPractice, loadPractice } from "../../lib/course/practice/practice-rounds.ts";
import { MAX_PRACTICE_ROUNDS } from "../../lib/course/practice/practice-rule.ts";
import { setPracticeOpen } from "../../lib/course/practice/practice-setting.ts";
import { queryProblemScores } from "../../lib/course/scores/score-queries.ts";
import { storeVersion } from "../../lib/course/templates/store-version.ts";
import { database } from "../../lib/server/database.ts";
import { createClassroom, createTeacher } from "./support/classroom.ts";
import { solveGasMixture, visibleText } from "./support/gas-mixture.ts";

const HOUR_MS = 3_600_000;
const NOT_FOUND = { kind: "not-found" };

async function openClassroom(rules = {}) {
  const classroom = await createClassroom(rules);
  const { teacher, assignmentId } = classroom;
  await setPracticeOpen({ ...teacher, assignmentId, isOpen: true });
  const request = { userId: (await classroom.enroll()).userId, problemId: classroom.problemId };

  async function practice() {
    await drawPractice({ ...request, isFresh: true });
    const { instanceId, problem } = (await loadPractice(request)).worksheet;
    const own = { userId: request.userId, instanceId };
    return {
      statement: visibleText(problem.statementHtml),
      submit: (text) => submitAnswer({ ...own, submission: { partId: "a", text, submissionKey: randomUUID() } }),
      hint: () => openHint({ ...own, hint: { partId: "a", index: 0 } }),
      solution: () => showSolution(own),
    };
  }

  const change = (data) => database().assignment.update({ where: { id: assignmentId }, data });
  return { ...classroom, request, practice, change };
}

/** A classroom whose one problem has only `count` variants. */
async function classroomOfVariants(count) {
  const source = `title: Doubling
given: { n: { oneOf: [${[11, 23, 37].slice(0, count)}] } }
statement: Double {{n}}.
steps: { twice: { is: 2 * n } }
parts: { a: { ask: What is it?, answer: twice } }`;
  return openClassroom({ versionIds: [(await storeVersion({ bankId: `test/doubling-${count}`, source })).id] });
}

test("practice has feedback, hints and the solution under the strictest rules, and leaves the score alone", async () => {
  const { courseId, request, practice, change } = await openClassroom({ attemptsPerPart: 1, solutionRelease: "never" });
  await change({ hintRelease: "never", attemptDecay: 0.5 });
  const round = await practice();
  expect(await queryProblemScores({ courseId })).toEqual([]);

  const before = [await openProblem(request), await queryProblemScores({ courseId })];
  expect((await round.submit("1")).attempt.verdict).toBe("incorrect");
  expect((await round.hint()).hintHtml).toContain("Both gases press");
  expect((await round.solution()).solution.steps).not.toEqual([]);
  const { standing } = await round.submit(solveGasMixture(round.statement).answers.a);
  expect(standing.parts[0]).toMatchObject({ earned: 2, lock: "solved" });
  expect([await openProblem(request), await queryProblemScores({ courseId })]).toEqual(before);
});

test("coming back keeps the numbers, and fresh ones end at the limit", async () => {
  const { request, practice } = await openClassroom();
  expect(await loadPractice(request)).toBeNull();
  const first = await practice();
  await drawPractice({ ...request, isFresh: false });
  const { round, worksheet } = await loadPractice(request);
  expect([round, visibleText(worksheet.problem.statementHtml)]).toEqual([1, first.statement]);

  await database().instance.update({ where: { id: worksheet.instanceId }, data: { round: MAX_PRACTICE_ROUNDS - 1 } });
  expect((await practice()).statement).not.toBe(first.statement);
  await expect(practice()).rejects.toThrow(`all ${MAX_PRACTICE_ROUNDS} sets`);
});

describe("the scored variant is never practiced", () => {
  test.each(["before", "after"])("when it is drawn %s practice", async (order) => {
    const { enroll, problemId } = await classroomOfVariants(3);
    for (let student = 0; student < 8; student++) {
      const request = { userId: (await enroll()).userId, problemId };
      if (order === "before") await openProblem(request);
      await drawPractice({ ...request, isFresh: true });
      await drawPractice({ ...request, isFresh: true }).catch(({ kind }) => expect(kind).toBe("conflict"));
      await openProblem(request);
      const drawn = await database().instance.findMany({ where: { enrollment: { userId: request.userId } } });
      expect(new Set(drawn.map(({ givens }) => givens.n)).size).toBe(drawn.length);
    }
  });

  test("so a problem with one variant has no practice", async () => {
    await expect((await classroomOfVariants(1)).practice()).rejects.toThrow(/no other numbers/);
  });
});

describe("practice is no way in", () => {
  test.each([
    ["practice is turned off", { isOpenForPractice: false }],
    ["the assignment is a draft", { isDraft: true }],
    ["the assignment has not opened", { opensAt: new Date(Date.now() + HOUR_MS) }],
    ["a quiz holds its results", { timeLimitMinutes: 30 }],
  ])("when %s, even for a round drawn earlier", async (_, data) => {
    const { request, practice, change } = await openClassroom();
    const round = await practice();
    await change(data);
    await expect(loadPractice(request)).rejects.toMatchObject(NOT_FOUND);
    await expect(practice()).rejects.toMatchObject(NOT_FOUND);
    for (const use of [() => round.submit("1"), round.hint, round.solution]) {
      await expect(use()).rejects.toMatchObject({ name: "Refusal" });
    }
  });

  test("a closed quiz can be practiced by a student who took it, unless an extension keeps it open", async () => {
    const { request, assignmentId, practice, change } = await openClassroom();
    await change({ timeLimitMinutes: 30, dueAt: new Date(Date.now() - HOUR_MS) });
    await expect(practice()).rejects.toMatchObject(NOT_FOUND);
    const { id } = await database().enrollment.findFirstOrThrow({ where: { userId: request.userId } });
    const startedAt = new Date(Date.now() - 2 * HOUR_MS);
    await database().quizStart.create({ data: { enrollmentId: id, assignmentId, startedAt } });
    expect((await (await practice()).submit("1")).attempt.verdict).toBe("incorrect");
    await database().extension.create({ data: { enrollmentId: id, assignmentId, days: 1 } });
    await expect(practice()).rejects.toMatchObject(NOT_FOUND);
  });
});

test("only the course's instructor sets practice, and each change is logged once", async () => {
  const { teacher, courseId, assignmentId, request, enroll } = await openClassroom();
  const [assistant, stranger] = [await enroll(), await createTeacher()];
  await database().enrollment.updateMany({ where: { userId: assistant.userId }, data: { role: "assistant" } });
  for (const { userId } of [request, assistant, stranger]) {
    await expect(setPracticeOpen({ userId, assignmentId, isOpen: false })).rejects.toMatchObject(NOT_FOUND);
  }
  await expect(drawPractice({ ...request, ...stranger, isFresh: true })).rejects.toMatchObject(NOT_FOUND);
  await setPracticeOpen({ ...teacher, assignmentId, isOpen: true });
  expect(await database().auditEntry.count({ where: { courseId, summary: { contains: "practice" } } })).toBe(1);
});
