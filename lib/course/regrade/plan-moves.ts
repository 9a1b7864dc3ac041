import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Prisma } from "../../server/database.ts";
import { restoreStored } from "../instances/stored-instance.ts";
import { loadTemplate } from "../templates/parsed-templates.ts";
import { carryOver } from "./carry-over.ts";
import { shareOf, type Move } from "./move-instances.ts";
import { gradeBefore, losesCredit, replay, type ReplayedAttempt, type StoredWork } from "./replay.ts";

export interface Replayed {
  work: StoredWork;
  versionId: string;
  points: number[];
  attempts: ReplayedAttempt[];
}

/** Replays an instance against a version, or says why that cannot be done. */
export async function replayAgainst(work: StoredWork, versionId: string): Promise<Replayed | string> {
  const [old, template] = await Promise.all([restoreStored(work), loadTemplate(versionId)]);
  // Grading is computation on the thread that also answers requests.
  await letOthersRun();
  try {
    const attempts = replay(work, carryOver(old, template), versionId);
    return { work, versionId, points: template.parts.map(({ points }) => points), attempts };
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}

/** Where no score may fall, an attempt that would lose credit keeps the grade that it has. */
export function regradingMove(
  { work, versionId, points, attempts }: Replayed,
  regradeId: string,
  mayFall: boolean,
): Move {
  const regraded = attempts.filter((attempt) => mayFall || !losesCredit(attempt));
  return {
    instanceId: work.id,
    versionId,
    points,
    grades: regraded.map(({ grade }) => ({ ...grade, regradeId })),
    leastShare: mayFall ? 0 : shareOf(work.parts),
  };
}

/** Regraded attempts get back the very grade that they had. Those made since can only gain by the old version. */
export function undoingMove(
  { work, versionId, points, attempts }: Replayed,
  regradeId: string,
  pointsBefore = points,
): Move {
  const grades = attempts.flatMap(
    (replayed): Prisma.GradeCreateManyInput | [] =>
      gradeBefore(regradeId, replayed.attempt) ?? (losesCredit(replayed) ? [] : replayed.grade),
  );
  return { instanceId: work.id, versionId, points: pointsBefore, grades };
}
