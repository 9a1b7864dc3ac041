import { database } from "../../server/database.ts";
import { assignmentWhere, CURRENT_PROBLEMS, CURRENT_STUDENT, type AssignmentRequest } from "../access.ts";
import { byName } from "../by-name.ts";
import { found } from "../refusal.ts";
import { pointsPossible } from "../rules/pools.ts";
import { totalEarned, totalPoints } from "./points.ts";
import { queryProblemScores, type ProblemScore, type Score } from "./score-queries.ts";

export interface ScoreColumn {
  id: string;
  title: string;
  points: number;
}

export interface ScoreRow<Cell> {
  enrollmentId: string;
  name: string;
  email: string | null;
  /** One a column; null where the student has opened nothing. */
  cells: (Cell | null)[];
  total: number;
}

export interface ScoreTable<Cell extends Score> {
  columns: ScoreColumn[];
  rows: ScoreRow<Cell>[];
  /** What a total is out of. With pools it is less than the columns add up to. */
  points: number;
}

/** Students against the problems of one assignment. */
export async function loadAssignmentScores(request: AssignmentRequest): Promise<ScoreTable<ProblemScore>> {
  const { id, courseId, problems } = found(
    await database().assignment.findFirst({
      where: assignmentWhere(request, "staff"),
      include: { problems: { ...CURRENT_PROBLEMS, include: { version: { select: { title: true } } } } },
    }),
  );
  const columns = problems.map((problem) => ({ id: problem.id, title: problem.version.title, points: problem.points }));
  const table = await tabulate(courseId, columns, await queryProblemScores({ courseId, assignmentId: id }));
  return { ...table, points: pointsPossible(problems) };
}

async function tabulate<Cell extends Score>(
  courseId: string,
  columns: ScoreColumn[],
  scores: Cell[],
): Promise<ScoreTable<Cell>> {
  const students = await database().enrollment.findMany({ where: { courseId, ...CURRENT_STUDENT } });
  const scoreAt = new Map(scores.map((score) => [`${score.enrollmentId} ${score.itemId}`, score]));
  const rows = students.map(({ id, name, email }) => {
    const cells = columns.map((column) => scoreAt.get(`${id} ${column.id}`) ?? null);
    return { enrollmentId: id, name, email, cells, total: totalEarned(cells) };
  });
  return { columns, points: totalPoints(columns), rows: rows.sort(byName) };
}
