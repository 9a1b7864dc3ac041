import { randomInt } from "node:crypto";
import { drawInstance, type Instance } from "../../problem/index.ts";
import { database, type Prisma, type Role } from "../../server/database.ts";
import { Refusal } from "../refusal.ts";
import { loadTemplate } from "../templates/parsed-templates.ts";
import { drawApart } from "./distinct-draw.ts";
import { SCORED_ROUND } from "./rounds.ts";

const SEED_COUNT = 2 ** 32;

export interface Draw {
  problemId: string;
  enrollmentId: string;
  round: number;
  versionId: string;
}

/** Unscored rounds show their solutions, so they and the same person's scored ones are kept to different variants. */
export async function drawRound(draw: Draw): Promise<Instance> {
  const [template, { role, own }] = await Promise.all([loadTemplate(draw.versionId), findOwner(draw)]);
  if (draw.round === SCORED_ROUND) {
    const apartFrom = { ...own, round: { not: SCORED_ROUND } };
    // Assigned work must open, even if it has no variant left.
    return (await drawApart(template, { apartFrom, seedOf: secretSeed })).at(0) ?? drawInstance(template, secretSeed());
  }
  // A student's practice is new each time, and leaves a variant spare for a scored round that is yet to be drawn.
  const [apartFrom, count] = role === "student" ? [own, 2] : [{ ...own, round: SCORED_ROUND }, 1];
  const instances = await drawApart(template, { apartFrom, count, seedOf: secretSeed });
  if (instances.length < count) throw new Refusal("conflict", "This problem has no other numbers to give you.");
  return instances[0];
}

function secretSeed(): number {
  return randomInt(SEED_COUNT);
}

/** `own` finds this person's instances of any version of the template, in any of their courses. */
async function findOwner({ enrollmentId, versionId }: Draw): Promise<{ role: Role; own: Prisma.InstanceWhereInput }> {
  const { role, user } = await database().enrollment.findUniqueOrThrow({
    where: { id: enrollmentId },
    select: { role: true, user: { select: { enrollments: { select: { id: true } } } } },
  });
  const enrollmentIds = user?.enrollments.map(({ id }) => id) ?? [enrollmentId];
  const version = { template: { versions: { some: { id: versionId } } } };
  return { role, own: { enrollmentId: { in: enrollmentIds }, version } };
}
