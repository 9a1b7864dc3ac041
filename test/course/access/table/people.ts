import { NO_CHOICES } from "../../support/people.ts";
import { ROSTER } from "../course.ts";
import { INSTRUCTOR, STAFF } from "../roles.ts";
import { actionsOf, formOf, page, route, submitted } from "../row.ts";

const PEOPLE = "/courses/[courseId]/people";
const [list, person, sections] = [PEOPLE, `${PEOPLE}/[enrollmentId]`, `${PEOPLE}/sections`].map(actionsOf);

const placeOf = (ids, name = "enrollmentId") => ({ courseId: ids.courseId, enrollmentId: ids[name] });

export const PEOPLE_ROWS = [
  page(PEOPLE, STAFF),
  list(
    "changeSelected",
    INSTRUCTOR,
    ({ courseId, enrollmentId }) => [courseId, ...submitted({ enrollmentId, change: "drop" })],
    { when: "dropping" },
  ),
  list(
    "changeSelected",
    INSTRUCTOR,
    (ids) => [ids.courseId, ...submitted({ enrollmentId: ids.droppedId, change: "restore" })],
    { when: "restoring" },
  ),
  list(
    "changeSelected",
    INSTRUCTOR,
    ({ courseId, enrollmentId, sectionId }) => [courseId, ...submitted({ enrollmentId, change: sectionId })],
    { when: "moving" },
  ),
  list("setJoinCodeOn", INSTRUCTOR, (ids) => [ids.courseId, false]),
  list("emailAllLinks", INSTRUCTOR, (ids) => [ids.courseId]),
  route("POST /api/courses/[courseId]/personal-links", INSTRUCTOR, { writes: "AuditEntry" }),

  page(`${PEOPLE}/[enrollmentId]`, STAFF),
  page(`${PEOPLE}/[enrollmentId]`, STAFF, { when: "yet to join", params: (ids) => ({ enrollmentId: ids.waitingId }) }),
  person("saveDetails", INSTRUCTOR, (ids) => [placeOf(ids), ...submitted({ name: "Renamed" })]),
  person("saveRole", INSTRUCTOR, (ids) => [placeOf(ids), ...submitted({ role: "instructor" })]),
  person("setDropped", INSTRUCTOR, (ids) => [placeOf(ids), true]),
  person("setDropped", INSTRUCTOR, (ids) => [placeOf(ids, "droppedId"), false], { when: "restoring" }),
  ...["makeLink", "emailLink", "cancelLinks"].flatMap((name) => [
    person(name, STAFF, (ids) => [placeOf(ids, "waitingId")], { when: "for a student" }),
    person(name, INSTRUCTOR, (ids) => [placeOf(ids, "waitingStaffId")], { when: "for staff" }),
  ]),
  person("makeResetLink", STAFF, (ids) => [placeOf(ids)]),
  person("linkAccount", INSTRUCTOR, (ids) => [placeOf(ids, "waitingId"), ...submitted({ joinedId: ids.enrollmentId })]),
  person("detach", INSTRUCTOR, (ids) => [placeOf(ids, "rosteredId")]),

  page(`${PEOPLE}/invite`, INSTRUCTOR),
  actionsOf(`${PEOPLE}/invite`)("invite", INSTRUCTOR, (ids) => [
    ids.courseId,
    ...submitted({ name: "Invited", role: "assistant" }),
  ]),
  page(`${PEOPLE}/link`, INSTRUCTOR),
  actionsOf(`${PEOPLE}/link`)("linkSelected", INSTRUCTOR, (ids) => [
    ids.courseId,
    ...submitted({ pair: `${ids.waitingId} ${ids.enrollmentId}` }),
  ]),

  page(`${PEOPLE}/import`, INSTRUCTOR),
  route("POST /api/courses/[courseId]/roster", INSTRUCTOR, {
    when: "a preview",
    body: () => formOf({ roster: ROSTER }),
  }),
  route("POST /api/courses/[courseId]/roster", INSTRUCTOR, {
    when: "an import",
    body: (_, { fingerprint }) => formOf({ roster: ROSTER, approval: JSON.stringify({ ...NO_CHOICES, fingerprint }) }),
    writes: "AuditEntry",
  }),

  page(`${PEOPLE}/sections`, INSTRUCTOR),
  sections("saveNewSection", INSTRUCTOR, (ids) => [ids.courseId, ...submitted({ name: "Evening" })]),
  sections("saveSectionName", INSTRUCTOR, (ids) => [ids.courseId, ids.sectionId, ...submitted({ name: "Evening" })]),
  sections("removeSection", INSTRUCTOR, (ids) => [ids.courseId, ids.sectionId]),
];
