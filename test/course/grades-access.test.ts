import { expect, test } from "vitest";
import { loadWeighting } from "../../lib/course/gradebook/categories.ts";
import { setExcused } from "../../lib/course/gradebook/excuse-work.ts";
import { exportGrades, fillGrades } from "../../lib/course/gradebook/export-grades.ts";
import { loadGradebook, loadOwnGrades } from "../../lib/course/gradebook/load-gradebook.ts";
import { saveWeighting } from "../../lib/course/gradebook/save-weighting.ts";
import { loadStudentRecord } from "../../lib/course/gradebook/student-record.ts";
import { applyRegrade, undoRegrade } from "../../lib/course/regrade/apply-regrade.ts";
import { listRegradableProblems } from "../../lib/course/regrade/bank-update.ts";
import { loadFixableProblem } from "../../lib/course/regrade/load-fixable-problem.ts";
import { loadRegrade } from "../../lib/course/regrade/load-regrade.ts";
import { proposeRegrade } from "../../lib/course/regrade/propose-regrade.ts";
import { overridePart, removeOverride, replyToReview } from "../../lib/course/reviews/answer-review.ts";
import { loadOwnReviews } from "../../lib/course/reviews/own-reviews.ts";
import { requestReview } from "../../lib/course/reviews/request-review.ts";
import { loadReviewQueue } from "../../lib/course/reviews/review-queue.ts";
import { database } from "../../lib/server/database.ts";
import { createClassroom } from "./support/classroom.ts";
import { changePlace, previewFix, WIDER_TOLERANCE } from "./support/grading.ts";

const classroom = await createClassroom();
const PEOPLE = {
  instructor: classroom.teacher,
  assistant: await classroom.enroll(),
  owner: await classroom.seat(),
  classmate: await classroom.enroll(),
  "removed instructor": await classroom.enroll(),
  "instructor of another course": (await createClassroom()).teacher,
};
await changePlace(PEOPLE.assistant, { role: "assistant" });
await changePlace(PEOPLE["removed instructor"], { role: "instructor", droppedAt: new Date() });

const { courseId, assignmentId, problemId } = classroom;
const { instanceId, enrollmentId } = await database()
  .instance.findUniqueOrThrow({ where: { id: PEOPLE.owner.instanceId } })
  .then(({ id, enrollmentId }) => ({ instanceId: id, enrollmentId }));
const { regradeId } = (await previewFix(classroom, WIDER_TOLERANCE)).request;
const REQUEST = {
  ...{ courseId, assignmentId, problemId, instanceId, enrollmentId, regradeId },
  ...{ partId: "a", format: "csv", categories: [], isExcused: true, mayFall: true, fix: WIDER_TOLERANCE },
  file: new Uint8Array(),
  review: { partId: "a", message: "Why?" },
  reply: { partId: "a", text: "Because." },
  override: { partId: "a", percent: 50, reason: "Fair." },
};

const allow = <Run>(allowed: string[], ...operations: Run[]) => operations.map((run) => ({ run, allowed }));

type Operation = (request: typeof REQUEST & { userId: string }) => Promise<unknown>;

const OPERATIONS = [
  ...allow<Operation>(["instructor"], loadWeighting, saveWeighting, listRegradableProblems, loadFixableProblem),
  ...allow<Operation>(["instructor"], proposeRegrade, loadRegrade, applyRegrade, undoRegrade),
  ...allow<Operation>(
    ["instructor", "assistant"],
    loadGradebook,
    loadStudentRecord,
    setExcused,
    exportGrades,
    fillGrades,
  ),
  ...allow<Operation>(["instructor", "assistant"], loadReviewQueue, replyToReview, overridePart, removeOverride),
  ...allow<Operation>(["instructor", "assistant", "owner", "classmate"], loadOwnReviews),
  ...allow<Operation>(["owner", "classmate"], loadOwnGrades),
  ...allow<Operation>(["owner"], requestReview),
];

test.each(OPERATIONS)("$run.name is found only by $allowed", async ({ run, allowed }) => {
  const admitted = [];
  for (const [who, { userId }] of Object.entries(PEOPLE)) {
    const refusal = await run({ ...REQUEST, userId }).then(
      () => null,
      (error) => error,
    );
    if (refusal) expect(refusal).toHaveProperty("kind");
    if (refusal?.kind !== "not-found") admitted.push(who);
  }
  expect(admitted).toEqual(allowed);
});
