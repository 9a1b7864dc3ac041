import type { Prisma, RegradeStatus } from "../../server/database.ts";
import { SCORED_INSTANCE } from "../scores/scored-instance.ts";

/** Each status in which the background job has work, and the status that it ends in. */
export const STAGE_ENDS = { previewing: "previewed", applying: "applied", undoing: "undone" } as const;

export type Stage = keyof typeof STAGE_ENDS;

export function isStage(status: RegradeStatus): status is Stage {
  return status in STAGE_ENDS;
}

/** The stage that is running, or else the last that ran. */
export function stageOf(status: RegradeStatus): Stage {
  return isStage(status)
    ? status
    : ({ previewed: "previewing", applied: "applying", undone: "undoing" } as const)[status];
}

/** The instances that a stage has yet to deal with. */
export function pendingInstances(
  { id, problemId, toVersionId }: { id: string; problemId: string; toVersionId: string },
  stage: Stage,
): Prisma.InstanceWhereInput {
  return {
    // Trials and practice are regraded too, but a preview has nothing to say of them.
    ...(stage === "previewing" && SCORED_INSTANCE),
    problemId,
    versionId: stage === "undoing" ? toVersionId : { not: toVersionId },
    regradeOutcomes: { none: { regradeId: id, stage } },
  };
}
