import type { ReactNode } from "react";
import { MAX_POOLS, MAX_PROBLEM_POINTS } from "../../lib/course/limits.ts";
import { poolName } from "../../lib/course/rules/pool-name.ts";
import type { Pooled } from "../../lib/course/rules/pools.ts";
import type { CatalogEntry } from "../../lib/course/templates/catalog.ts";

export type ChosenProblem = CatalogEntry & Pooled;

const POOLS = Array.from({ length: MAX_POOLS }, (_, pool) => pool);
const POINTS = { type: "number", min: 0, max: MAX_PROBLEM_POINTS, step: "any", required: true };

interface WeightFieldsProps {
  problem: ChosenProblem;
  onPool: (pool: number | null) => void;
}

/** One problem's pool or, outside a pool, its points. */
export function WeightFields({ problem: { versionId, title, points, pool }, onPool }: WeightFieldsProps): ReactNode {
  return (
    <span className="inline-fields">
      {pool === null && (
        <label>
          <input {...POINTS} name={`points:${versionId}`} aria-label={`Points for ${title}`} defaultValue={points} />{" "}
          points
        </label>
      )}
      <select
        name={`pool:${versionId}`}
        aria-label={`Pool of ${title}`}
        value={pool ?? ""}
        onChange={({ target: { value } }) => onPool(value === "" ? null : Number(value))}
      >
        <option value="">No pool</option>
        {POOLS.map((option) => (
          <option key={option} value={option}>
            {poolName(option)}
          </option>
        ))}
      </select>
    </span>
  );
}

/** For each pool in use, how many of its problems a student is dealt and what each is worth. */
export function PoolFields({ chosen }: { chosen: ChosenProblem[] }): ReactNode {
  return POOLS.map((pool) => {
    const members = chosen.filter((problem) => problem.pool === pool);
    if (members.length === 0) return null;
    const name = poolName(pool);
    // Only a problem that was saved in this pool knows its settings.
    const { dealCount, points } = members.find((member) => member.dealCount !== null) ?? members[0];
    return (
      <div key={pool} className="inline-fields pool-rule">
        <strong>{name}</strong>
        <label>
          Deal each student{" "}
          <input
            type="number"
            name={`dealCount:${pool}`}
            aria-label={`Problems dealt from ${name}`}
            min={1}
            max={members.length}
            defaultValue={dealCount ?? 1}
            required
          />{" "}
          of {members.length},
        </label>
        <label>
          worth{" "}
          <input {...POINTS} name={`poolPoints:${pool}`} aria-label={`Points each in ${name}`} defaultValue={points} />{" "}
          points each
        </label>
      </div>
    );
  });
}
