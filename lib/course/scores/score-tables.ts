import { database } from "../../server/database.ts";
import { assignmentWhere, CURRENT_PROBLEMS, CURRENT_STUDENT, type AssignmentRequest } from "../access.ts";
import { byName } from "../by-name.ts";
import { found } from "../refusal.ts";
import { dealProblems, pointsPossible } from "../rules/pools.ts";
import { totalEarned } from "./points.ts";
import { queryProblemScores, type ProblemScore } from "./score-queries.ts";

export interface ScoreColumn {
  id: string;
  title: string;
  points: number;
}

export interface ScoreRow {
  enrollmentId: string;
  name: string;
  email: string | null;
  /** One a column; null where the student has opened nothing. */
  cells: (ProblemScore | null)[];
  /** The problems that are this student's: all but those that a pool did not deal them. */
  dealtIds: string[];
  total: number;
}

export interface ScoreTable {
  columns: ScoreColumn[];
  rows: ScoreRow[];
  /** What a total is out of. With pools it is less than the columns add up to. */
  points: number;
}

/** Students against the problems of one assignment. */
export async function loadAssignmentScores(request: AssignmentRequest): Promise<ScoreTable> {
  const { id, courseId, problems } = found(
    await database().assignment.findFirst({
      where: assignmentWhere(request, "staff"),
      include: { problems: { ...CURRENT_PROBLEMS, include: { version: { select: { title: true } } } } },
    }),
  );
  const columns = problems.map((problem) => ({ id: problem.id, title: problem.version.title, points: problem.points }));
  const students = await database().enrollment.findMany({ where: { courseId, ...CURRENT_STUDENT } });
  const scores = await queryProblemScores({ courseId, assignmentId: id });
  const scoreAt = new Map(scores.map((score) => [`${score.enrollmentId} ${score.itemId}`, score]));
  const rows = students.map(({ id: enrollmentId, name, email }) => {
    const cells = problems.map((problem) => scoreAt.get(`${enrollmentId} ${problem.id}`) ?? null);
    const openedIds = cells.flatMap((cell) => cell?.itemId ?? []);
    const dealtIds = dealProblems(problems, { enrollmentId, openedIds }).map((problem) => problem.id);
    return { enrollmentId, name, email, cells, dealtIds, total: totalEarned(cells) };
  });
  return { columns, rows: rows.sort(byName), points: pointsPossible(problems) };
}
