import { MAX_POOLS } from "../../lib/course/limits.ts";
import { numberOf, textOf } from "../_forms/form-state.ts";

/** What `AssignmentFields` sends, in the shape of an `AssignmentInput` and not yet checked. */
export function assignmentOf(form: FormData): unknown {
  const versionIds = form.getAll("versionId").map(String);
  return {
    title: textOf(form, "title"),
    isDraft: textOf(form, "status") === "draft",
    opens: textOf(form, "opens") || null,
    due: textOf(form, "due") || null,
    closes: textOf(form, "closes") || null,
    graceMinutes: numberOf(form, "graceMinutes") ?? 0,
    lateCredit: (numberOf(form, "latePercent") ?? 0) / 100,
    attemptsPerPart: numberOf(form, "attemptsPerPart"),
    attemptDecay: (numberOf(form, "decayPercent") ?? 0) / 100,
    timeLimitMinutes: numberOf(form, "timeLimitMinutes"),
    hintRelease: textOf(form, "hintRelease") || undefined,
    solutionRelease: textOf(form, "solutionRelease"),
    versionIds,
    points: Object.fromEntries(
      versionIds.filter((id) => form.has(`points:${id}`)).map((id) => [id, numberOf(form, `points:${id}`)]),
    ),
    pools: Array.from({ length: MAX_POOLS }, (_, pool) => ({
      versionIds: versionIds.filter((id) => numberOf(form, `pool:${id}`) === pool),
      dealCount: numberOf(form, `dealCount:${pool}`) ?? 1,
      points: numberOf(form, `poolPoints:${pool}`) ?? 0,
    })),
  };
}
