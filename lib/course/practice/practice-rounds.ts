import type { ProblemRequest } from "../access.ts";
import { drawAndStore } from "../instances/draw-and-store.ts";
import type { Draw } from "../instances/draw-round.ts";
import { locateProblem, type ProblemPlace } from "../instances/locate-problem.ts";
import { findLatestRound, worksheetOf } from "../instances/open-problem.ts";
import { FIRST_UNSCORED_ROUND, SCORED_ROUND } from "../instances/rounds.ts";
import type { Worksheet } from "../instances/worksheet.ts";
import { notFoundRefusal, Refusal } from "../refusal.ts";
import { MAX_PRACTICE_ROUNDS } from "./practice-rule.ts";
import { loadPracticeSetting } from "./practice-setting.ts";

export interface Practice extends ProblemPlace {
  round: number;
  worksheet: Worksheet;
}

/** The student's latest practice round of a problem. Null until they have drawn one. */
export async function loadPractice(request: ProblemRequest): Promise<Practice | null> {
  const { place, draw } = await locatePractice(request);
  const stored = await findLatestPractice(draw);
  return stored && { ...place, round: stored.round, worksheet: await worksheetOf(stored) };
}

/** Draws the student's first practice round, unless they have one. With `isFresh`, draws another in any case. */
export async function drawPractice(request: ProblemRequest & { isFresh: boolean }): Promise<void> {
  const { draw } = await locatePractice(request);
  const latest = await findLatestPractice(draw);
  if (latest && !request.isFresh) return;
  const round = (latest?.round ?? SCORED_ROUND) + 1;
  if (round > MAX_PRACTICE_ROUNDS) {
    throw new Refusal("conflict", `You have had all ${MAX_PRACTICE_ROUNDS} sets of practice numbers for this problem.`);
  }
  await drawAndStore({ ...draw, round });
}

async function locatePractice(request: ProblemRequest): Promise<{ place: ProblemPlace; draw: Omit<Draw, "round"> }> {
  const { place, versionId, enrollment } = await locateProblem(request, "student");
  const { canPractice } = await loadPracticeSetting({ userId: request.userId, assignmentId: place.assignment.id });
  if (!canPractice) throw notFoundRefusal();
  return { place, draw: { problemId: request.problemId, enrollmentId: enrollment.id, versionId } };
}

function findLatestPractice({ problemId, enrollmentId }: Omit<Draw, "round">): ReturnType<typeof findLatestRound> {
  return findLatestRound({ problemId, enrollmentId, round: { gte: FIRST_UNSCORED_ROUND } });
}
