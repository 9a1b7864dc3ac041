import { randomUUID } from "node:crypto";
import { signUpByInvitation } from "../../../lib/course/accounts/accept-invitation.ts";
import { issueInvitation } from "../../../lib/course/accounts/invitations.ts";
import { createAssignment } from "../../../lib/course/assignments/create-assignment.ts";
import { loadAssignment } from "../../../lib/course/assignments/load-assignment.ts";
import { updateAssignment } from "../../../lib/course/assignments/update-assignment.ts";
import { submitAnswer } from "../../../lib/course/attempts/submit-answer.ts";
import { createCourse } from "../../../lib/course/courses/create-course.ts";
import { loadTaughtCourse } from "../../../lib/course/courses/load-taught-course.ts";
import { openProblem } from "../../../lib/course/instances/open-problem.ts";
import { findStudentView, prepareTestStudent } from "../../../lib/course/people/test-student.ts";
import { found } from "../../../lib/course/refusal.ts";
import { signUpStudent } from "../../../lib/course/roster/sign-up-student.ts";
import { storeVersion } from "../../../lib/course/templates/store-version.ts";
import { database } from "../../../lib/server/database.ts";
import { GAS_MIXTURE, solveGasMixture, visibleText } from "./gas-mixture.ts";

export const COURSE_SETTINGS = { title: "Thermodynamics", term: "Spring", decimalMark: null };

export function newAccount(name = "Test Student") {
  return { name, email: `${randomUUID()}@test.example`, password: randomUUID() };
}

export function tokenOf(path: string | null) {
  return path?.split("/").at(-1) ?? "";
}

export async function createTeacher() {
  const account = newAccount("Test Instructor");
  await signUpByInvitation({ token: tokenOf(await issueInvitation(database(), { purpose: "teach" })), account });
  const { id } = await database().user.findUniqueOrThrow({ where: { email: account.email } });
  return { userId: id, account };
}

/** A course whose one assignment is the gas mixture, under `rules`. */
export async function createClassroom(rules = {}) {
  const teacher = await createTeacher();
  const { userId } = teacher;
  const courseId = await createCourse({ userId, settings: COURSE_SETTINGS });
  const { joinCode } = await loadTaughtCourse({ userId, courseId });
  const versionIds = [(await storeVersion(GAS_MIXTURE)).id];
  const assignment = { title: "Gases", attemptsPerPart: null, solutionRelease: "finished", versionIds, ...rules };
  const assignmentId = await createAssignment({ userId, courseId, assignment });
  const problemId = (await loadAssignment({ userId, assignmentId })).problems[0].id;

  async function enroll(name?: string) {
    const account = newAccount(name);
    return { userId: (await signUpStudent({ joinCode, account })).userId, account };
  }

  return {
    teacher,
    courseId,
    joinCode,
    assignment,
    assignmentId,
    problemId,
    enroll,
    /** A new student who has opened the problem. */
    seat: async (name?: string) => startWork((await enroll(name)).userId, problemId),
    /** The instructor's test student, who has opened the problem. */
    async seatTestStudent() {
      await prepareTestStudent({ userId, courseId });
      return startWork(found(await findStudentView({ userId, courseId })).student.id, problemId);
    },
    edit: (changes: object) => updateAssignment({ userId, assignmentId, assignment: { ...assignment, ...changes } }),
  };
}

export async function startWork(userId: string, problemId: string) {
  const visit = async () => (await openProblem({ userId, problemId })).worksheet;
  const { instanceId, problem } = await visit();
  const key = solveGasMixture(visibleText(problem.statementHtml));
  const submit = (partId: string, text: unknown, submissionKey: string = randomUUID()) =>
    submitAnswer({ userId, instanceId, submission: { partId, text, submissionKey } });

  async function answerAll() {
    for (const [partId, text] of Object.entries(key.answers)) await submit(partId, text);
  }

  return { userId, instanceId, key, visit, submit, answerAll };
}
