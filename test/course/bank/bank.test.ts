import { describe, expect, test } from "vitest";
import { addToAssignment, addToNewAssignment } from "../../../lib/course/bank/add-problem.ts";
import { adoptReadyCourse } from "../../../lib/course/bank/adopt-course.ts";
import { listDestinations } from "../../../lib/course/bank/destinations.ts";
import { gradePreview, previewProblem } from "../../../lib/course/bank/preview.ts";
import { loadReadyCourse } from "../../../lib/course/bank/ready-course.ts";
import { searchBank } from "../../../lib/course/bank/search-bank.ts";
import { loadCourse } from "../../../lib/course/courses/load-course.ts";
import { MAX_DISTINCT_DRAWS } from "../../../lib/course/instances/distinct-draw.ts";
import { openProblem } from "../../../lib/course/instances/open-problem.ts";
import { drawInstance, parseTemplate, solve } from "../../../lib/problem/index.ts";
import { SYLLABUS } from "../../../lib/problem/syllabus.ts";
import { readBank, readBankFile } from "../../../lib/server/bank.ts";
import { database } from "../../../lib/server/database.ts";
import { createClassroom, createTeacher } from "../support/classroom.ts";

const NOT_FOUND = { kind: "not-found" };
const bankId = "fugacity/compressed-liquid";
const template = parseTemplate((await readBankFile(bankId)).source);
const firstPreview = drawInstance(template, MAX_DISTINCT_DRAWS);
const { userId } = await createTeacher();

const problemsOf = (assignmentId) =>
  database().assignedProblem.findMany({ where: { assignmentId, removedAt: null }, orderBy: { position: "asc" } });
const draftsOf = (courseId) =>
  database().assignment.findMany({ where: { courseId, isDraft: true }, orderBy: { createdAt: "asc" } });

describe("searching", () => {
  const search = async (filter) => (await searchBank({ userId, filter })).flatMap(({ entries }) => entries);
  const idsFor = async (filter) => (await search(filter)).map((entry) => entry.bankId);

  test("with no filter, every problem is listed once, steam first", async () => {
    const ids = await idsFor({});
    expect(ids.toSorted()).toEqual((await readBank()).map((file) => file.bankId));
    expect(ids[0]).toMatch(/^steam\//);
  });

  test("words are found in a title, a topic's title and a statement, whatever the dashes", async () => {
    expect(await idsFor({ words: "COMPRESSED liq" })).toContain(bankId);
    expect(await idsFor({ words: "gibbs-duhem equation" })).toContain("activity/gibbs-duhem");
    expect(await idsFor({ words: "rhombic sulfur" })).toContain("pure/degrees-of-freedom");
    expect(await idsFor({ words: "rankine zeppelin" })).toEqual([]);
  });

  test("filters combine", async () => {
    const entries = await search({ topic: "flash", difficulty: "medium", maxMinutes: 30 });
    expect(entries).not.toEqual([]);
    for (const { topics, difficulty, minutes } of entries) {
      expect([topics.includes("flash"), difficulty, minutes <= 30]).toEqual([true, "medium", true]);
    }
  });
});

describe("a preview", () => {
  test("keeps its numbers, has others on request, and has every hint", async () => {
    const [first, again, second] = await Promise.all(
      [1, 1, 2].map((number) => previewProblem({ userId, bankId, number })),
    );
    expect(again).toEqual(first);
    expect(second.problem.statementHtml).not.toBe(first.problem.statementHtml);
    expect(first.hintsHtml.map((hints) => hints.length)).toEqual(template.parts.map(({ hintCount }) => hintCount));
  });

  test("grades answers", async () => {
    const check = (text, partId = "a") =>
      gradePreview({ userId, bankId, number: 1, answer: { partId, text, earlier: {} } });
    const key = solve(firstPreview).a.value;
    expect(await check(`${key}`)).toMatchObject({ verdict: "correct" });
    expect(await check(`${key * 3}`)).toMatchObject({ verdict: "incorrect" });
    expect(await check("lots")).toMatchObject({ verdict: "unreadable", number: null });
    for (const refused of [() => check(""), () => check("1", "z"), () => check("1".repeat(5000))]) {
      await expect(refused()).rejects.toMatchObject({ kind: "invalid" });
    }
  });

  test.each([{ number: 0 }, { number: 1.5 }, { number: NaN }, { number: 2 ** 31 }, { bankId: "../package" }])(
    "%o names nothing",
    async (change) => {
      await expect(previewProblem({ userId, bankId, number: 1, ...change })).rejects.toMatchObject(NOT_FOUND);
    },
  );

  test("passes over the variant that the teacher has as a student elsewhere, whatever its seed", async () => {
    const { teacher, assignmentId, enroll } = await createClassroom();
    await addToAssignment({ ...teacher, bankId, assignmentId });
    const student = await enroll();
    await database().user.update({ where: { id: student.userId }, data: { canTeach: true } });
    const request = { ...student, problemId: (await problemsOf(assignmentId))[1].id };
    const { instanceId } = (await openProblem(request)).worksheet;
    await database().instance.update({ where: { id: instanceId }, data: { givens: firstPreview.givens } });

    const { problem } = (await openProblem(request)).worksheet;
    expect((await previewProblem({ userId, bankId, number: 1 })).problem).toEqual(problem);
    expect((await previewProblem({ ...student, bankId, number: 1 })).problem).not.toEqual(problem);
  });
});

describe("adding a problem", () => {
  test("puts it last, once, and logs it", async () => {
    const { teacher, courseId, assignmentId } = await createClassroom();
    const outcomes = await Promise.allSettled([1, 2].map(() => addToAssignment({ ...teacher, bankId, assignmentId })));
    expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    expect((await problemsOf(assignmentId)).map(({ position }) => position)).toEqual([0, 1]);
    expect(await database().auditEntry.count({ where: { courseId, summary: { contains: template.title } } })).toBe(1);
  });

  test("brings back one that was removed, and so its work", async () => {
    const { teacher, assignmentId, edit } = await createClassroom();
    await addToAssignment({ ...teacher, bankId, assignmentId });
    const before = await problemsOf(assignmentId);
    await edit({});
    await addToAssignment({ ...teacher, bankId, assignmentId });
    expect(await problemsOf(assignmentId)).toEqual(before);
  });

  test("is refused by a full assignment", async () => {
    const { teacher, assignmentId } = await createClassroom();
    const [{ versionId }] = await problemsOf(assignmentId);
    const data = Array.from({ length: 49 }, (_, index) => ({
      assignmentId,
      versionId,
      points: 1,
      position: index + 1,
    }));
    await database().assignedProblem.createMany({ data });
    await expect(addToAssignment({ ...teacher, bankId, assignmentId })).rejects.toThrow(/full/);
  });

  test("can start a draft", async () => {
    const { teacher, courseId } = await createClassroom();
    await expect(addToNewAssignment({ ...teacher, bankId, courseId, title: " " })).rejects.toThrow(/missing/);
    await addToNewAssignment({ ...teacher, bankId, courseId, title: "Liquids" });
    const [draft] = await draftsOf(courseId);
    expect([draft.title, (await problemsOf(draft.id)).length]).toEqual(["Liquids", 1]);
  });
});

describe("the 12-week course", () => {
  test("sets each problem once, covers the syllabus, and keeps every week within a tenth of the mean time", async () => {
    const weeks = await loadReadyCourse({ userId });
    const entries = weeks.flatMap((week) => week.entries);
    expect(weeks).toHaveLength(12);
    expect(new Set(entries.map((entry) => entry.bankId)).size).toBe(entries.length);
    expect(new Set(entries.flatMap(({ topics }) => topics))).toEqual(
      new Set(SYLLABUS.flatMap(({ topics }) => Object.keys(topics))),
    );
    const mean = entries.reduce((sum, { minutes }) => sum + minutes, 0) / 12;
    expect(weeks.filter(({ minutes }) => Math.abs(minutes / mean - 1) > 0.1)).toEqual([]);
  });

  test("is adopted once, as drafts in order that students cannot see", async () => {
    const { teacher, courseId, enroll } = await createClassroom();
    const outcomes = await Promise.allSettled(
      [1, 2].map(() => adoptReadyCourse({ ...teacher, courseId, firstDue: "" })),
    );
    expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    expect((await draftsOf(courseId)).map(({ title, dueAt }) => [title.split(":")[0], dueAt])).toEqual(
      Array.from({ length: 12 }, (_, week) => [`Week ${week + 1}`, null]),
    );
    expect(JSON.stringify(await loadCourse({ ...(await enroll()), courseId }))).not.toContain("Week 1");
  });

  test("is due weekly at the same time on the course's clocks, across a clock change", async () => {
    const { teacher, courseId } = await createClassroom();
    await database().course.update({ where: { id: courseId }, data: { timeZone: "America/Chicago" } });
    for (const firstDue of ["soon", "2031-02-30T23:59", "0031-02-28T23:59", "2031-02-28T23:59Z"]) {
      await expect(adoptReadyCourse({ ...teacher, courseId, firstDue })).rejects.toMatchObject({ kind: "invalid" });
    }
    await adoptReadyCourse({ ...teacher, courseId, firstDue: "2031-02-28T23:59" });
    expect((await draftsOf(courseId)).slice(0, 3).map(({ dueAt }) => dueAt.toISOString())).toEqual([
      "2031-03-01T05:59:00.000Z",
      "2031-03-08T05:59:00.000Z",
      "2031-03-15T04:59:00.000Z",
    ]);
  });
});

describe("who may", () => {
  test.each(["student", "assistant"])(
    "a course's %s cannot read the bank, nor change the course if they teach elsewhere",
    async (role) => {
      const { courseId, assignmentId, enroll } = await createClassroom();
      const member = await enroll();
      await database().enrollment.updateMany({ where: { userId: member.userId }, data: { role } });
      const request = { ...member, bankId, courseId, assignmentId, number: 1, filter: {}, title: "Mine", firstDue: "" };
      for (const read of [searchBank, previewProblem, gradePreview, loadReadyCourse]) {
        await expect(read(request)).rejects.toMatchObject(NOT_FOUND);
      }
      await database().user.update({ where: { id: member.userId }, data: { canTeach: true } });
      for (const change of [addToAssignment, addToNewAssignment, adoptReadyCourse]) {
        await expect(change(request)).rejects.toMatchObject(NOT_FOUND);
      }
      expect([await listDestinations(member), await draftsOf(courseId)]).toEqual([[], []]);
      expect(await problemsOf(assignmentId)).toHaveLength(1);
    },
  );

  test("a co-instructor who cannot create courses can read it", async () => {
    const member = await (await createClassroom()).enroll();
    await database().enrollment.updateMany({ where: { userId: member.userId }, data: { role: "instructor" } });
    expect(await loadReadyCourse(member)).toHaveLength(12);
  });
});
