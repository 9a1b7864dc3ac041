import { presentFeedback } from "../../problem/present/index.ts";
import type { Prisma, Verdict } from "../../server/database.ts";

export type CellVerdict = Verdict | "blank";

export interface AttemptView {
  submissionKey: string;
  /** 1 for the first try; null for unreadable text, which uses no attempt. */
  number: number | null;
  text: string;
  reading: string | null;
  /** ISO 8601. */
  receivedAt: string;
  verdict: Verdict;
  credit: number;
  /** Empty for a correct answer, whose verdict says it all. */
  feedbackHtml: string;
  /** For a table, row by row. */
  cellVerdicts: CellVerdict[];
  /** The id of the diagnosed mistake. For staff only. */
  mistake?: string;
}

export interface GradedAttempt extends Pick<AttemptView, "submissionKey" | "number" | "text" | "reading"> {
  receivedAt: Date;
  /** The grade that stands comes first. */
  grades: { verdict: Verdict; credit: number; feedback: string; mistake: string | null; cells: unknown }[];
}

export const COUNTED = { number: { not: null } } satisfies Prisma.AttemptWhereInput;

export const WITH_STANDING_GRADE = {
  grades: { orderBy: { revision: "desc" }, take: 1 },
} satisfies Prisma.AttemptInclude;

/** Each field is named here, so that nothing else of a grade (its ratio to the key above all) can reach a student. */
export function attemptView({ submissionKey, number, text, reading, receivedAt, grades }: GradedAttempt): AttemptView {
  const [{ verdict, credit, feedback, cells }] = grades;
  return {
    submissionKey,
    number,
    text,
    reading,
    receivedAt: receivedAt.toISOString(),
    verdict,
    credit,
    feedbackHtml: verdict === "correct" ? "" : presentFeedback(feedback),
    cellVerdicts: ((cells ?? []) as { verdict: CellVerdict }[]).map((cell) => cell.verdict),
  };
}

export function staffAttemptView(attempt: GradedAttempt): AttemptView {
  return { ...attemptView(attempt), mistake: attempt.grades[0].mistake ?? undefined };
}
