import { randomUUID } from "node:crypto";
import { drawPractice } from "../../../../lib/course/practice/practice-rounds.ts";
import { inHours } from "../../support/timetable.ts";
import type { Course } from "../course.ts";
import { INSTRUCTOR, MEMBERS, NOBODY, OWNER, STAFF, STUDENTS } from "../roles.ts";
import { actionsOf, page, route, submitted, type Row } from "../row.ts";

const [course, assignment, extension, practice] = [
  "/courses",
  "/assignments",
  "/courses/[courseId]/extensions",
  "/_practice",
].map(actionsOf);

const INSTANCE = { writes: "Instance" };
const QUIZ = { timeLimitMinutes: 30 };
const answer = () => ({ partId: "b", text: "1", submissionKey: randomUUID() });
const assignmentForm = ({ assignment: { versionIds } }: Course) =>
  submitted({ title: "Renamed", solutionRelease: "never", versionId: versionIds[0] });

/** The ways to one assignment and to the owner's work on it. */
const WORK_ROWS = [
  page("/assignments/[assignmentId]", MEMBERS),
  page("/problems/[problemId]", MEMBERS),
  page("/problems/[problemId]/review", MEMBERS),
  route("POST /api/instances/[instanceId]/attempts", OWNER, { body: answer, writes: "Attempt" }),
  route("POST /api/instances/[instanceId]/hints", OWNER, {
    body: () => ({ partId: "a", index: 0 }),
    writes: "OpenedHint",
  }),
  route("POST /api/instances/[instanceId]/solution", OWNER, {
    body: () => ({}),
    given: ({ owner }) => owner.answerAll(),
    ...INSTANCE,
  }),
  actionsOf("/problems/[problemId]/review")(
    "askForReview",
    OWNER,
    (ids, { problemId }) => [problemId, ids.instanceId, "a", ...submitted({ message: "Why?" })],
    { writes: "ReviewRequest" },
  ),
  page("/problems/[problemId]/practice", STUDENTS, {
    given: ({ owner, problemId }) => drawPractice({ ...owner, problemId, isFresh: true }),
  }),
  practice("beginPractice", STUDENTS, (ids) => [ids.problemId], INSTANCE),
  practice("drawFreshPractice", STUDENTS, (ids) => [ids.problemId], INSTANCE),
];

/** The same rows, with the assignment hidden from students after the work on it was done. */
function hidden(when: string, changes: object): Row[] {
  const edited = (row: Row, rules: object): Row => ({
    ...row,
    when,
    may: STAFF.filter((role) => row.may.includes(role)),
    async given(course) {
      await row.given?.(course);
      await course.edit(rules);
    },
  });
  const start = assignment("start", NOBODY, (ids) => [ids.assignmentId]);
  return [...WORK_ROWS.map((row) => edited(row, changes)), edited(start, { ...QUIZ, ...changes })];
}

export const ASSIGNMENT_ROWS = [
  page("/courses/[courseId]", MEMBERS),
  page("/courses/[courseId]/settings", INSTRUCTOR),
  course("saveCourse", INSTRUCTOR, (ids) => [ids.courseId, ...submitted({ title: "Renamed" })]),
  course("renewJoinCode", INSTRUCTOR, (ids) => [ids.courseId]),
  page("/courses/[courseId]/copy", INSTRUCTOR),
  actionsOf("/courses/[courseId]/copy")("saveCopy", INSTRUCTOR, (ids) => [
    ids.courseId,
    ...submitted({ title: "Again" }),
  ]),
  page("/courses/[courseId]/log", INSTRUCTOR),

  page("/courses/[courseId]/assignments/new", INSTRUCTOR),
  assignment("saveNewAssignment", INSTRUCTOR, (ids, course) => [ids.courseId, ...assignmentForm(course)]),
  page("/assignments/[assignmentId]/edit", INSTRUCTOR),
  assignment("saveAssignment", INSTRUCTOR, (ids, course) => [ids.assignmentId, ...assignmentForm(course)]),
  assignment("setClosed", INSTRUCTOR, (ids) => [ids.assignmentId, true]),
  assignment("publish", INSTRUCTOR, (ids) => [ids.assignmentId], { given: ({ edit }) => edit({ isDraft: true }) }),
  assignment("start", STUDENTS, (ids) => [ids.assignmentId], { given: ({ edit }) => edit(QUIZ), writes: "QuizStart" }),
  practice("setPractice", INSTRUCTOR, (ids) => [ids.assignmentId, false]),
  actionsOf("/problems/[problemId]")("drawNewNumbers", STAFF, (ids) => [ids.problemId], INSTANCE),

  ...WORK_ROWS,
  ...hidden("a draft", { isDraft: true }),
  ...hidden("not yet open", { opens: inHours(24) }),
  page("/problems/[problemId]", STAFF, { when: "a quiz not yet started", given: ({ edit }) => edit(QUIZ) }),
  route("POST /api/instances/[instanceId]/solution", NOBODY, { when: "unfinished", body: () => ({}) }),
  route("POST /api/instances/[instanceId]/attempts", NOBODY, {
    when: "a dropped student's",
    params: (ids) => ({ instanceId: ids.droppedInstanceId }),
    body: answer,
  }),

  page("/courses/[courseId]/extensions", STAFF),
  extension("grant", STAFF, ({ courseId, assignmentId, enrollmentId }) => [
    courseId,
    ...submitted({ assignmentId, enrollmentId, kind: "attempts", value: "2" }),
  ]),
  extension("revoke", STAFF, ({ courseId, extensionId }) => [courseId, ...submitted({ extensionId })], {
    skipsUnknownIds: true,
  }),
];
