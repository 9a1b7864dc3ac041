import { expect, test } from "vitest";
import { createAssignment } from "../../lib/course/assignments/create-assignment.ts";
import { setExcused } from "../../lib/course/gradebook/excuse-work.ts";
import { exportGrades, fillGrades } from "../../lib/course/gradebook/export-grades.ts";
import { loadGradebook, loadOwnGrades } from "../../lib/course/gradebook/load-gradebook.ts";
import { saveWeighting } from "../../lib/course/gradebook/save-weighting.ts";
import { database } from "../../lib/server/database.ts";
import { createClassroom, startWork } from "./support/classroom.ts";
import { changePlace, daysFromNow, gradeLogOf, setRules } from "./support/grading.ts";

/** One student, with 2 of the 8 points of "Gases". */
async function graded(name = "Student") {
  const classroom = await createClassroom();
  const student = await classroom.seat(name);
  await student.submit("a", student.key.answers.a);
  const staff = { userId: classroom.teacher.userId, courseId: classroom.courseId };
  const row = async () => (await loadGradebook(staff)).rows[0];

  async function assign(title: string, rules: object) {
    const assignmentId = await createAssignment({ ...staff, assignment: { ...classroom.assignment, title } });
    await setRules({ assignmentId }, rules);
    return assignmentId;
  }

  return { classroom, student, staff, row, assign, enrollmentId: (await row()).enrollmentId };
}

const category = (name: string, weight: number, assignmentIds: string[] = []) => ({
  name,
  weight,
  dropLowest: 0,
  assignmentIds,
});

test("drafts, dropped students and staff count for nothing", async () => {
  const { classroom, staff, assign } = await graded();
  await assign("Draft", { isDraft: true, dueAt: daysFromNow(-1) });
  await changePlace(await classroom.seat("Dropped"), { droppedAt: new Date() });
  await (await startWork(staff.userId, classroom.problemId)).answerAll();
  expect(await loadGradebook(staff)).toMatchObject({
    columns: [{ title: "Gases", points: 8 }],
    rows: [{ name: "Student", total: 25 }],
  });
});

test("work counts once it is due for that student, and undated work once it is begun or closed", async () => {
  const { classroom, row, assign, enrollmentId } = await graded();
  const undated = await assign("Undated", {});
  expect((await row()).total).toBe(25);
  await setRules({ assignmentId: undated }, { closedAt: daysFromNow(-1) });
  expect((await row()).total).toBe(12.5);

  await setRules(classroom, { dueAt: daysFromNow(-1) });
  await database().extension.create({ data: { enrollmentId, assignmentId: classroom.assignmentId, days: 3 } });
  expect(await row()).toMatchObject({ total: 0, marks: [{ earned: 2, status: "not-due" }, { status: "counted" }] });
});

test("a student gets only their own row, without held scores or unopened assignments", async () => {
  const { classroom, student, staff, assign } = await graded();
  await classroom.seat("Classmate");
  await assign("Next week", { opensAt: daysFromNow(7), dueAt: daysFromNow(9) });
  await setRules(classroom, { timeLimitMinutes: 30, dueAt: daysFromNow(1) });
  const own = () => loadOwnGrades({ ...staff, userId: student.userId });
  expect(await own()).toMatchObject({
    columns: [{ title: "Gases" }],
    rows: [{ name: "Student", total: null, marks: [{ earned: null, status: "held" }] }],
  });
  expect(await loadGradebook(staff)).toMatchObject({
    heldTitles: ["Gases"],
    rows: [{}, { marks: [{ earned: 2 }, {}] }],
  });
  await setRules(classroom, { dueAt: daysFromNow(-1) });
  expect((await own()).rows[0].total).toBe(25);
});

test("weights and excuses change the total, and are logged once each", async () => {
  const { classroom, staff, row, assign, enrollmentId } = await graded();
  const assignmentId = await assign("Missed", { dueAt: daysFromNow(-1) });
  const categories = [category("Homework", 3), category("Exams", 1, [assignmentId])];
  for (let click = 0; click < 2; click++) await saveWeighting({ ...staff, categories });
  // "Gases" falls in the first category: (3 × 25 + 1 × 0) / 4.
  expect((await row()).total).toBe(18.75);
  for (let click = 0; click < 2; click++) await setExcused({ ...staff, assignmentId, enrollmentId, isExcused: true });
  expect((await row()).total).toBe(25);
  await setExcused({ ...staff, assignmentId, enrollmentId, isExcused: false });
  await saveWeighting({ ...staff, categories: [] });
  expect((await row()).total).toBe(12.5);
  expect(await gradeLogOf(classroom)).toEqual([
    "Changed the grade categories from none to Homework (weight 3), Exams (weight 1).",
    "Moved “Missed” from no category to Exams.",
    "Moved “Gases” from no category to Homework.",
    "Excused “Missed”.",
    "Took back the excuse for “Missed”, which counts again.",
    "Changed the grade categories from Homework (weight 3), Exams (weight 1) to none.",
  ]);
});

test("faulty categories are refused", async () => {
  const { staff } = await graded();
  const save = (...categories: object[]) => saveWeighting({ ...staff, categories });
  await expect(save(category("A", 1), category("a", 1))).rejects.toThrow("same name");
  await expect(save(category("A", 0))).rejects.toThrow("at least one category a weight");
  await expect(save(category("A", -1))).rejects.toThrow("from 0 to 1000");
  await expect(save({ ...category("A", 1), dropLowest: 1.5 })).rejects.toThrow("whole number");
});

test("files have zero for missing work, nothing for work not yet due, and a formula as text", async () => {
  const { student, staff, assign, enrollmentId } = await graded("=1+1");
  await changePlace(student, { login: "one", email: null });
  await assign("Missed", { dueAt: daysFromNow(-2) });
  await setExcused({
    ...staff,
    enrollmentId,
    assignmentId: await assign("Ill", { dueAt: daysFromNow(-1) }),
    isExcused: true,
  });
  await assign("Later", { dueAt: daysFromNow(1) });

  const { name, body } = await exportGrades({ ...staff, format: "csv" });
  expect(name).toBe("Thermodynamics-Spring-grades.csv");
  expect((await new Response(body).text()).split("\r\n")[1]).toBe("'=1+1,,one,,,0,excused,,2,12.5");
  await expect(exportGrades({ ...staff, format: "constructor" })).rejects.toMatchObject({ kind: "not-found" });

  const file = Buffer.from('Student,ID,SIS Login ID,Section,Gases (7),Ill (8)\n"One, A",1,one,A,,\n');
  expect(Buffer.from((await fillGrades({ ...staff, file })).bytes).toString()).toContain('"One, A",1,one,A,2,EX');
});
