import type { Prisma } from "../../server/database.ts";
import { CURRENT_STUDENT } from "../access.ts";
import { SCORED_ROUND } from "../instances/rounds.ts";

/** The instances that count toward someone's grade. */
export const SCORED_INSTANCE = {
  round: SCORED_ROUND,
  enrollment: CURRENT_STUDENT,
  problem: { removedAt: null },
} satisfies Prisma.InstanceWhereInput;

/** The same as their owners see them. A test student's are among these, though they count toward nothing. */
export const OWN_SCORED_INSTANCE = {
  ...SCORED_INSTANCE,
  enrollment: { role: "student" },
} satisfies Prisma.InstanceWhereInput;
