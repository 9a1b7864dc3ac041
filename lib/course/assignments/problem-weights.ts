import { z } from "zod";
import { wholeNumber } from "../input.ts";
import { MAX_POOLS, MAX_PROBLEM_POINTS, MAX_PROBLEMS_PER_ASSIGNMENT } from "../limits.ts";
import { Refusal } from "../refusal.ts";
import { poolName } from "../rules/pool-name.ts";
import type { Pooled } from "../rules/pools.ts";
import type { StoredVersion } from "../templates/store-version.ts";

const POINTS_RULE = `A problem’s points must be a number from 0 to ${MAX_PROBLEM_POINTS}.`;
const pointsSchema = z.number(POINTS_RULE).min(0, POINTS_RULE).max(MAX_PROBLEM_POINTS, POINTS_RULE);

const poolSchema = z.object({
  /** Empty for a pool that is not in use. */
  versionIds: z.array(z.string()).max(MAX_PROBLEMS_PER_ASSIGNMENT),
  dealCount: wholeNumber("The number of problems dealt from a pool", 1, MAX_PROBLEMS_PER_ASSIGNMENT),
  /** Of each problem in the pool, so that every student's total is the same. */
  points: pointsSchema,
});

export const weightsSchema = z.object({
  /** By version. A problem that is not named is worth what its template says. */
  points: z.record(z.string(), pointsSchema).default({}),
  pools: z.array(poolSchema).max(MAX_POOLS, `An assignment can have at most ${MAX_POOLS} pools.`).default([]),
});

export interface WeighedProblem extends Pooled {
  versionId: string;
  templateId: string;
  position: number;
  points: number;
}

export function weighProblems(
  versions: StoredVersion[],
  { points, pools }: z.output<typeof weightsSchema>,
): WeighedProblem[] {
  const problems = versions.map(({ id, templateId, points: ownPoints }, position) => {
    const problem = { versionId: id, templateId, position };
    const pool = pools.findIndex(({ versionIds }) => versionIds.includes(id));
    if (pool < 0) return { ...problem, points: points[id] ?? ownPoints, pool: null, dealCount: null };
    return { ...problem, points: pools[pool].points, pool, dealCount: pools[pool].dealCount };
  });
  for (const [pool, { dealCount }] of pools.entries()) {
    const size = problems.filter((problem) => problem.pool === pool).length;
    if (size > 0 && size < dealCount) {
      throw new Refusal("invalid", `${poolName(pool)} cannot deal ${dealCount} problems: it has only ${size}.`);
    }
  }
  return problems;
}
