import { overridePart } from "../../../../lib/course/reviews/answer-review.ts";
import { requestReview } from "../../../../lib/course/reviews/request-review.ts";
import { TRIPLED_PRESSURE } from "../../support/grading.ts";
import type { Course } from "../course.ts";
import { INSTRUCTOR, STAFF, STUDENTS } from "../roles.ts";
import { actionsOf, formOf, page, route, submitted } from "../row.ts";

const [gradebook, instance, fix, regrade] = [
  "/courses/[courseId]/gradebook",
  "/instances/[instanceId]",
  "/problems/[problemId]/regrade",
  "/regrades/[regradeId]",
].map(actionsOf);

const REGRADE = { writes: "Regrade" };
const CATEGORY = { category: "1", "name-1": "Homework", "weight-1": "1" };
const askForReview = ({ owner }: Course) => requestReview({ ...owner, review: { partId: "a", message: "Why?" } });
const override = ({ teacher, ids }: Course) =>
  overridePart({ ...teacher, ...ids, override: { partId: "a", percent: 50, reason: "Fair." } });
const lmsFile = ({ owner, assignment }: Course) =>
  new File([`Email,${assignment.title}\n${owner.account.email},\n`], "grades.csv");

export const GRADE_ROWS = [
  page("/courses/[courseId]/grades", STUDENTS),
  page("/courses/[courseId]/gradebook", STAFF),
  page("/courses/[courseId]/gradebook/[enrollmentId]", STAFF),
  gradebook("excuse", STAFF, (ids) => [ids.assignmentId, ids.enrollmentId, true]),
  page("/courses/[courseId]/gradebook/categories", INSTRUCTOR),
  gradebook("saveCategories", INSTRUCTOR, (ids) => [
    ids.courseId,
    ...submitted({ ...CATEGORY, "assignments-1": ids.assignmentId }),
  ]),
  page("/courses/[courseId]/gradebook/export", STAFF),
  route("GET /api/courses/[courseId]/grades/[format]", STAFF, { params: () => ({ format: "csv" }) }),
  route("POST /api/courses/[courseId]/grades", STAFF, { body: (_, course) => formOf({ file: lmsFile(course) }) }),

  page("/courses/[courseId]/reviews", STAFF, { given: askForReview }),
  page("/instances/[instanceId]", STAFF),
  page("/instances/[instanceId]", STAFF, {
    when: "a dropped student's",
    params: (ids) => ({ instanceId: ids.droppedInstanceId }),
  }),
  instance("answerPart", STAFF, (ids) => [ids.instanceId, "a", ...submitted({ text: "Because." })], {
    when: "a reply",
    given: askForReview,
    writes: "ReviewRequest",
  }),
  instance("answerPart", STAFF, (ids) => [ids.instanceId, "a", ...submitted({ text: "Fair.", percent: "50" })], {
    when: "an override",
  }),
  instance("clearOverride", STAFF, (ids) => [ids.instanceId, "a"], { given: override }),

  page("/problems/[problemId]/regrade", INSTRUCTOR),
  fix("previewBankUpdate", INSTRUCTOR, (ids) => [ids.outdatedProblemId], REGRADE),
  fix("previewTolerance", INSTRUCTOR, (ids) => [ids.problemId, ...submitted({ partId: "a", percent: "9" })], REGRADE),
  fix(
    "previewSource",
    INSTRUCTOR,
    (ids) => [ids.problemId, ...submitted({ source: TRIPLED_PRESSURE.source })],
    REGRADE,
  ),
  page("/regrades/[regradeId]", INSTRUCTOR),
  regrade("startRegrade", INSTRUCTOR, (ids) => [ids.regradeId, ...submitted({ scores: "keep" })]),
  regrade("startUndo", INSTRUCTOR, (ids) => [ids.regradeId], { given: (course) => course.regrade.apply(false) }),
];
