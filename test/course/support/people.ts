import { loadAuditLog } from "../../../lib/course/audit/load-log.ts";
import { signUpForPlace } from "../../../lib/course/people/claim-place.ts";
import { addPerson } from "../../../lib/course/people/details.ts";
import { listPeople } from "../../../lib/course/people/list-people.ts";
import { makePersonalLink } from "../../../lib/course/people/personal-links.ts";
import { importRoster, previewImport } from "../../../lib/course/roster/import/import-roster.ts";
import { loadAssignmentScores } from "../../../lib/course/scores/score-tables.ts";
import { database } from "../../../lib/server/database.ts";
import { createClassroom, newAccount, tokenOf } from "./classroom.ts";

export const NO_DETAILS = { name: "Test Person", rosterEmail: null, studentId: null, login: null };
export const NO_CHOICES = { sameRows: [], dropsMissing: false, restoresDropped: false };

/** A classroom, and what its instructor does with its people. */
export async function createStaffedClassroom(rules = {}) {
  const classroom = await createClassroom(rules);
  const { courseId } = classroom;
  const asTeacher = { userId: classroom.teacher.userId, courseId };

  async function placeOf({ userId }: { userId: string }) {
    return (await database().enrollment.findFirstOrThrow({ where: { courseId, userId } })).id;
  }

  async function linkTo(enrollmentId: string) {
    return tokenOf(await makePersonalLink({ ...asTeacher, enrollmentId }));
  }

  async function addPlace(role = "student", details = {}) {
    return (await addPerson({ ...asTeacher, role, details: { ...NO_DETAILS, ...details } })).id;
  }

  /** Someone who was invited, and made their account by the link. */
  async function admit(role: string, details = {}) {
    const enrollmentId = await addPlace(role, details);
    const account = newAccount();
    await signUpForPlace({ token: await linkTo(enrollmentId), account });
    const { id } = await database().user.findUniqueOrThrow({ where: { email: account.email } });
    return { userId: id, enrollmentId, account };
  }

  const preview = (source: string | Uint8Array) => previewImport({ ...asTeacher, source });

  async function importList(source: string | Uint8Array, choices = {}) {
    const approval = { ...NO_CHOICES, fingerprint: (await preview(source)).fingerprint, ...choices };
    return (await importRoster({ ...asTeacher, source, approval })).outcome;
  }

  return {
    ...classroom,
    asTeacher,
    placeOf,
    linkTo,
    addPlace,
    admit,
    preview,
    importList,
    scoreRows: async () => (await loadAssignmentScores({ ...asTeacher, assignmentId: classroom.assignmentId })).rows,
    students: async (filter = {}) => (await listPeople({ ...asTeacher, filter })).students,
    logged: async (filter = {}) => (await loadAuditLog({ ...asTeacher, filter })).entries.map(({ summary }) => summary),
  };
}

/** Every row that a change to people could write. */
export function peopleTables() {
  const inOrder = { orderBy: { id: "asc" } } as const;
  const { course, enrollment, section, invitation, auditEntry, user } = database();
  return Promise.all(
    [course, enrollment, section, invitation, auditEntry, user].map((table) => table.findMany(inOrder)),
  );
}
