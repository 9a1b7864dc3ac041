import type { gradePart } from "../../problem/index.ts";
import { database, type DecimalMark } from "../../server/database.ts";
import type { PartTotals } from "../instances/standing.ts";

export interface NewAttempt {
  instanceId: string;
  partId: string;
  submissionKey: string;
  text: string;
  decimalMark: DecimalMark | null;
  receivedAt: Date;
  versionId: string;
  grade: ReturnType<typeof gradePart>;
  attemptLimit: number | null;
}

export interface RecordedAttempt extends PartTotals {
  number: number | null;
}

/**
 * Commits an attempt, its grade and its part's new totals in one statement. Simultaneous submissions queue on the
 * part's row and Postgres checks the limit again for each, so this returns null for those that come too late.
 * A submission key that is already stored throws, and nothing is written.
 */
export async function recordAttempt(attempt: NewAttempt): Promise<RecordedAttempt | null> {
  const { instanceId, partId, grade, attemptLimit } = attempt;
  const isCounted = grade.verdict !== "unreadable";
  const [recorded] = await database().$queryRaw<RecordedAttempt[]>`
    WITH part AS (
      UPDATE "InstancePart"
      SET "attemptsUsed" = "attemptsUsed" + ${isCounted ? 1 : 0},
        "bestCredit" = greatest("bestCredit", ${isCounted ? grade.credit : 0}),
        "isSolved" = ${grade.verdict === "correct"}
      WHERE "instanceId" = ${instanceId}::uuid AND "partId" = ${partId}
        AND NOT "isSolved" AND (${attemptLimit}::int IS NULL OR "attemptsUsed" < ${attemptLimit}::int)
      RETURNING *
    ), attempt AS (
      INSERT INTO "Attempt"
        ("instanceId", "partId", "submissionKey", number, text, "decimalMark", reading, value, "receivedAt")
      SELECT "instanceId", "partId", ${attempt.submissionKey}::uuid, CASE WHEN ${isCounted} THEN "attemptsUsed" END,
        ${attempt.text}, ${attempt.decimalMark}::"DecimalMark", ${grade.reading ?? null},
        ${finiteOrNull(grade.value)}::float8, ${attempt.receivedAt.toISOString()}::timestamptz
      FROM part
      RETURNING id, number
    ), grade AS (
      INSERT INTO "Grade" ("attemptId", "versionId", verdict, credit, feedback, mistake, "carriedFrom", cells, ratio)
      SELECT id, ${attempt.versionId}::uuid, ${grade.verdict}::"Verdict", ${grade.credit}::float8, ${grade.feedback},
        ${grade.mistake ?? null}, ${grade.carriedFrom ?? []}::text[],
        ${grade.cells ? JSON.stringify(grade.cells) : null}::jsonb, ${finiteOrNull(grade.ratio)}::float8
      FROM attempt
    )
    SELECT "partId", points, "attemptsUsed", "bestCredit", "isSolved", number FROM part, attempt`;
  return recorded ?? null;
}

function finiteOrNull(value: number | undefined): number | null {
  return value !== undefined && Number.isFinite(value) ? value : null;
}
