import { restoreInstance, type Instance } from "../../problem/index.ts";
import type { Prisma } from "../../server/database.ts";
import { ALLOWANCES, ASSIGNMENT_RULES } from "../rules/terms.ts";
import { loadTemplate } from "../templates/parsed-templates.ts";

/** What `standingOf` and the grader need beside an instance's own columns and its parts. */
export const INSTANCE_CONTEXT = {
  enrollment: { select: { role: true, ...ALLOWANCES } },
  problem: {
    select: {
      points: true,
      assignment: {
        select: {
          ...ASSIGNMENT_RULES,
          isOpenForPractice: true,
          course: { select: { decimalMark: true, timeZone: true } },
        },
      },
    },
  },
} satisfies Prisma.InstanceInclude;

export const IN_PART_ORDER = { orderBy: { position: "asc" } } satisfies Prisma.InstancePartFindManyArgs;

interface StoredDraw {
  versionId: string;
  seed: bigint;
  givens: Prisma.JsonValue;
}

/** The instance as it was drawn: from its stored givens, not by drawing again. */
export async function restoreStored({ versionId, seed, givens }: StoredDraw): Promise<Instance> {
  return restoreInstance(await loadTemplate(versionId), Number(seed), givens as Instance["givens"]);
}
