import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { createAssignment } from "../../lib/course/assignments/create-assignment.ts";
import { loadAssignment } from "../../lib/course/assignments/load-assignment.ts";
import {
  publishAssignment,
  setAssignmentClosed,
  updateAssignment,
} from "../../lib/course/assignments/update-assignment.ts";
import { submitAnswer } from "../../lib/course/attempts/submit-answer.ts";
import { loadCourse } from "../../lib/course/courses/load-course.ts";
import { loadTaughtCourse } from "../../lib/course/courses/load-taught-course.ts";
import { replaceJoinCode, updateCourse } from "../../lib/course/courses/update-course.ts";
import { openHint } from "../../lib/course/instances/open-hint.ts";
import { openProblem } from "../../lib/course/instances/open-problem.ts";
import { redrawTrial } from "../../lib/course/instances/redraw-trial.ts";
import { reviewInstance } from "../../lib/course/instances/review-instance.ts";
import { showSolution } from "../../lib/course/instances/show-solution.ts";
import { loadAssignmentScores } from "../../lib/course/scores/score-tables.ts";
import { database } from "../../lib/server/database.ts";
import { COURSE_SETTINGS, createClassroom } from "./support/classroom.ts";

const [classroom, elsewhere] = [await createClassroom(), await createClassroom()];
const [owner, dropped] = [await classroom.seat(), await classroom.seat()];
const outsider = await elsewhere.enroll();
await owner.answerAll();
await database().enrollment.updateMany({ where: { userId: dropped.userId }, data: { droppedAt: new Date() } });
await database().user.update({ where: { id: elsewhere.teacher.userId }, data: { isAdministrator: true } });

const PEOPLE = {
  instructor: classroom.teacher,
  owner,
  classmate: await classroom.enroll(),
  dropped,
  "student of another course": outsider,
  "administrator who teaches another course": elsewhere.teacher,
};
const MEMBERS = ["instructor", "owner", "classmate"];

const { courseId, assignmentId, problemId, assignment } = classroom;
const IDS = { courseId, assignmentId, problemId, instanceId: owner.instanceId };
const INPUTS = {
  assignment,
  settings: COURSE_SETTINGS,
  isClosed: false,
  hint: { partId: "a", index: 0 },
  submission: { partId: "a", text: "1", submissionKey: randomUUID() },
};

const OPERATIONS = [
  [loadCourse, MEMBERS],
  [loadAssignment, MEMBERS],
  [openProblem, MEMBERS],
  [loadTaughtCourse, ["instructor"]],
  [updateCourse, ["instructor"]],
  [replaceJoinCode, ["instructor"]],
  [createAssignment, ["instructor"]],
  [updateAssignment, ["instructor"]],
  [setAssignmentClosed, ["instructor"]],
  [publishAssignment, ["instructor"]],
  [loadAssignmentScores, ["instructor"]],
  [reviewInstance, ["instructor"]],
  [redrawTrial, ["instructor"]],
  [submitAnswer, ["owner"]],
  [openHint, ["owner"]],
  [showSolution, ["owner"]],
] as const;

describe.each(OPERATIONS.map(([run, allowed]) => ({ name: run.name, run, allowed })))("$name", ({ run, allowed }) => {
  test(`is not found by anyone but: ${allowed.join(", ")}`, async () => {
    const admitted = [];
    for (const [who, { userId }] of Object.entries(PEOPLE)) {
      const refusal = await run({ ...IDS, ...INPUTS, userId }).then(
        () => null,
        (error) => error,
      );
      // The owner has solved the part, so their submission gets in and is then turned down.
      if (refusal === null || refusal.kind === "conflict") admitted.push(who);
      else expect(refusal).toMatchObject({ kind: "not-found" });
    }
    expect(admitted).toEqual(allowed);
  });

  test.each(["", "1 OR 1=1", "\0", undefined, randomUUID()])("finds nothing under the id %j", async (id) => {
    const ids = { courseId: id, assignmentId: id, problemId: id, instanceId: id };
    const { userId } = PEOPLE[allowed[0]];
    await expect(run({ ...ids, ...INPUTS, userId })).rejects.toMatchObject({ kind: "not-found" });
  });
});

test("a dropped student cannot reach their own instance, and their instructor can", async () => {
  await expect(dropped.submit("a", "1")).rejects.toMatchObject({ kind: "not-found" });
  const review = await reviewInstance({ userId: classroom.teacher.userId, instanceId: dropped.instanceId });
  expect(review.problem.title).toBe("A tank of two gases");
});

test("what a student loads of a course holds no join code", async () => {
  const request = { ...IDS, userId: owner.userId };
  const loaded = [await loadCourse(request), await loadAssignment(request), await openProblem(request)];
  expect(JSON.stringify(loaded)).not.toContain("joinCode");
});
