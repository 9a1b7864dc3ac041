import { expect, test } from "vitest";
import { overridePart, removeOverride, replyToReview } from "../../lib/course/reviews/answer-review.ts";
import { loadOwnReviews } from "../../lib/course/reviews/own-reviews.ts";
import { requestReview } from "../../lib/course/reviews/request-review.ts";
import { countWaitingReviews, loadReviewQueue } from "../../lib/course/reviews/review-queue.ts";
import { database } from "../../lib/server/database.ts";
import { createClassroom, startWork } from "./support/classroom.ts";
import { changePlace, daysFromNow, gradeLogOf, scoresOf, setRules } from "./support/grading.ts";

async function dispute() {
  const classroom = await createClassroom();
  const student = await classroom.seat("Asker");
  await student.submit("a", "250 kPa");
  const { courseId, problemId } = classroom;
  const staff = { userId: classroom.teacher.userId, courseId, instanceId: student.instanceId };
  return {
    classroom,
    student,
    staff,
    ask: (message: unknown = "Why?", partId = "a") => requestReview({ ...student, review: { partId, message } }),
    reply: (text = "Check the units.") => replyToReview({ ...staff, reply: { partId: "a", text } }),
    override: (percent: number, reason = "Fair.") =>
      overridePart({ ...staff, override: { partId: "a", percent, reason } }),
    ownPart: async () => (await loadOwnReviews({ userId: student.userId, problemId })).parts[0],
  };
}

test("a request waits in the queue with the work and the key, and its reply reaches the student", async () => {
  const { staff, ask, reply, ownPart } = await dispute();
  await ask(" First line\r\n<b>second</b> ");
  const [{ partId, instance }] = (await loadReviewQueue(staff)).waiting;
  expect(partId).toBe("a");
  expect(instance.work[0]).toMatchObject({
    attempts: [{ text: "250 kPa", reading: expect.stringContaining("2.5") }],
    reviews: [{ message: "First line\n<b>second</b>", reply: null }],
  });

  await reply();
  await expect(reply("Again.")).rejects.toThrow("answered already");
  expect(await loadReviewQueue(staff)).toMatchObject({ waitingCount: 0, answered: [{ name: "Asker" }] });
  expect(await ownPart()).toMatchObject({
    hindrance: null,
    reviews: [{ reply: { text: "Check the units.", by: "Test Instructor" } }],
  });
});

test("a part has one waiting request at a time and five in all, and only once it is answered", async () => {
  const { staff, ask, reply } = await dispute();
  await expect(ask("Why?", "b")).rejects.toThrow("Answer this part before");
  await expect(ask(" ")).rejects.toThrow("The message is missing.");
  await expect(ask("x".repeat(2001))).rejects.toThrow("at most 2000");
  await expect(ask("a\0")).rejects.toThrow("control character");
  await Promise.allSettled([ask(), ask(), ask()]);
  expect(await countWaitingReviews(staff)).toBe(1);
  for (let more = 0; more < 4; more++) await reply().then(() => ask());
  await reply();
  await expect(ask()).rejects.toThrow("5 times");
});

test("an override answers the request, outlasts later attempts, can be removed, and is logged", async () => {
  const { classroom, student, staff, ask, override, ownPart } = await dispute();
  await ask();
  await expect(override(101)).rejects.toThrow("from 0 to 100");
  await expect(override(50, "")).rejects.toThrow("The reason is missing.");
  await override(75);
  expect(await ownPart()).toMatchObject({ override: { credit: 0.75 }, reviews: [{ reply: { text: "Fair." } }] });
  await student.submit("a", student.key.answers.a);
  expect(await scoresOf(classroom, student)).toEqual([1.5]);

  for (let click = 0; click < 2; click++) await removeOverride({ ...staff, partId: "a" });
  expect(await scoresOf(classroom, student)).toEqual([2]);
  expect(await gradeLogOf(classroom)).toEqual([
    "Overrode part (a) of “A tank of two gases” in “Gases”, from 0% to 75%. Reason: Fair.",
    "Removed the override of part (a) of “A tank of two gases” in “Gases”, from 75% to 100%.",
  ]);
});

test("while a quiz's results are held, so are replies and overrides", async () => {
  const { classroom, ask, override, ownPart } = await dispute();
  await ask();
  await override(100, "You were right.");
  await setRules(classroom, { timeLimitMinutes: 30, dueAt: daysFromNow(1), quizStarts: await startedQuiz(classroom) });
  const held = await ownPart();
  expect(held).toMatchObject({ override: null, reviews: [{ reply: null }], attempts: [{ verdict: "held" }] });
  expect(JSON.stringify(held)).not.toContain("You were right");

  await setRules(classroom, { dueAt: daysFromNow(-1) });
  expect((await ownPart()).override).toEqual({ credit: 1, reason: "You were right." });
});

test("trials take no request, and a dropped student's leaves the queue", async () => {
  const { classroom, student, staff, ask } = await dispute();
  const trial = await startWork(staff.userId, classroom.problemId);
  await trial.submit("a", "1");
  await expect(requestReview({ ...trial, review: { partId: "a", message: "Why?" } })).rejects.toThrow("does not exist");
  await ask();
  expect(await countWaitingReviews({ ...staff, userId: student.userId })).toBe(0);
  await changePlace(student, { droppedAt: new Date() });
  expect(await countWaitingReviews(staff)).toBe(0);
});

async function startedQuiz({ courseId }: { courseId: string }) {
  const { id } = await database().enrollment.findFirstOrThrow({ where: { courseId, role: "student" } });
  return { create: { enrollmentId: id, startedAt: new Date() } };
}
