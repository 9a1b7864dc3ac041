import { expect, test } from "vitest";
import { setAssignmentClosed } from "../../lib/course/assignments/update-assignment.ts";
import { showSolution } from "../../lib/course/instances/show-solution.ts";
import { mergeStandings } from "../../lib/course/instances/standing-view.ts";
import { createClassroom } from "./support/classroom.ts";

const WITHHELD = { kind: "forbidden" };

async function setUp(rules: object) {
  const classroom = await createClassroom(rules);
  const { teacher, assignmentId } = classroom;
  const setClosed = (isClosed: boolean) => setAssignmentClosed({ userId: teacher.userId, assignmentId, isClosed });
  return { ...classroom, student: await classroom.seat(), setClosed };
}

test("'finished' waits until every part has full credit or no attempts", async () => {
  const { student } = await setUp({ solutionRelease: "finished", attemptsPerPart: 2 });
  const { c, d, e, f } = student.key.answers;
  for (const [partId, text] of Object.entries({ a: "137", b: `${137 * student.key.y1}`, c, d, e, f })) {
    await student.submit(partId, text);
    await expect(showSolution(student)).rejects.toMatchObject(WITHHELD);
  }
  expect((await student.submit("a", "138")).standing.solution).toBe("available");
  expect(JSON.stringify((await showSolution(student)).solution)).toContain("Count every mole");
});

test("replies about the last two parts add up to a finished problem, in either order", async () => {
  const { student } = await setUp({ solutionRelease: "finished" });
  const { a, b, ...others } = student.key.answers;
  for (const [partId, text] of Object.entries(others)) await student.submit(partId, text);
  const replies = await Promise.all([student.submit("a", a), student.submit("b", b)]);
  const [first, second] = replies.map(({ standing }) => standing);
  const { standing } = await student.visit();
  expect(standing.solution).toBe("available");
  expect([mergeStandings(first, second), mergeStandings(second, first)]).toEqual([standing, standing]);
});

test("'closed' waits for the instructor, even for a student who has finished", async () => {
  const { student, setClosed } = await setUp({ solutionRelease: "closed" });
  await student.answerAll();
  await expect(showSolution(student)).rejects.toMatchObject(WITHHELD);
  await setClosed(true);
  expect((await showSolution(student)).solution.answers).toHaveLength(6);
});

test("'never' outlasts finishing and closing", async () => {
  const { student, setClosed } = await setUp({ solutionRelease: "never" });
  await student.answerAll();
  await setClosed(true);
  await expect(showSolution(student)).rejects.toMatchObject(WITHHELD);
});

test("a closed assignment takes no answers, but still answers a retry", async () => {
  const { student, setClosed } = await setUp({});
  const { attempt } = await student.submit("a", "1");
  await setClosed(true);
  await expect(student.submit("a", "2")).rejects.toThrow(/closed/);
  expect((await student.submit("a", "1", attempt.submissionKey)).attempt).toEqual(attempt);
});

test("reopening helps only those who have not seen the solution", async () => {
  const { student, seat, setClosed } = await setUp({ solutionRelease: "closed" });
  const classmate = await seat();
  await setClosed(true);
  await showSolution(student);
  await setClosed(false);

  await expect(student.submit("a", student.key.answers.a)).rejects.toThrow(/opened the worked solution/);
  await expect(showSolution(classmate)).rejects.toMatchObject(WITHHELD);
  expect((await classmate.submit("a", classmate.key.answers.a)).attempt.verdict).toBe("correct");
});

test("so does raising the attempt limit", async () => {
  const { student, seat, edit } = await setUp({ solutionRelease: "finished", attemptsPerPart: 1 });
  const classmate = await seat();
  for (const each of [student, classmate]) {
    for (const [partId, text] of Object.entries({ ...each.key.answers, a: "1" })) await each.submit(partId, text);
  }
  await showSolution(student);
  await edit({ attemptsPerPart: 2 });

  await expect(student.submit("a", student.key.answers.a)).rejects.toThrow(/opened the worked solution/);
  await expect(showSolution(classmate)).rejects.toMatchObject(WITHHELD);
  expect((await classmate.submit("a", classmate.key.answers.a)).attempt.verdict).toBe("correct");
});
