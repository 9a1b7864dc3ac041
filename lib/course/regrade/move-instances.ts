import type { Prisma } from "../../server/database.ts";
import { IN_PART_ORDER } from "../instances/stored-instance.ts";
import { totalPoints } from "../scores/points.ts";
import { rescoreInstances } from "../scores/rescore.ts";

/** What takes one instance to another version. */
export interface Move {
  instanceId: string;
  versionId: string;
  /** For each part, in order. */
  points: number[];
  grades: Prisma.GradeCreateManyInput[];
  /** If the new points would take the instance's share below this, its parts keep the points that they have. */
  leastShare?: number;
}

interface CreditedPart {
  points: number;
  bestCredit: number;
  overrideCredit: number | null;
}

const ROUNDING = 1e-9;

/** The share of a problem's points that its parts have earned, from 0 to 1. */
export function shareOf(parts: CreditedPart[]): number {
  const earned = parts.reduce((sum, part) => sum + part.points * (part.overrideCredit ?? part.bestCredit), 0);
  return earned / totalPoints(parts);
}

export function differs(share: number, other: number): boolean {
  return Math.abs(share - other) > ROUNDING;
}

/** Stores the moves, and returns each instance's new share by its id. */
export async function moveInstances(
  transaction: Prisma.TransactionClient,
  moves: Move[],
): Promise<Map<string, number>> {
  const instanceIds = moves.map(({ instanceId }) => instanceId);
  await transaction.grade.createMany({ data: moves.flatMap(({ grades }) => grades) });
  await rescoreInstances(transaction, instanceIds);

  const shares = new Map<string, number>();
  for (const { instanceId, versionId, points, leastShare = 0 } of moves) {
    const { parts } = await transaction.instance.update({
      where: { id: instanceId },
      data: { versionId },
      select: { parts: IN_PART_ORDER },
    });
    const reweighted = parts.map((part, position) => ({ ...part, points: points[position] }));
    const standing = shareOf(reweighted) < leastShare - ROUNDING ? parts : reweighted;
    for (const [position, { partId, points }] of standing.entries()) {
      if (points === parts[position].points) continue;
      await transaction.instancePart.updateMany({ where: { instanceId, partId }, data: { points } });
    }
    shares.set(instanceId, shareOf(standing));
  }
  return shares;
}

/** What `moveInstances` would return, found by running it and taking it back, so that the two cannot disagree. */
export async function tryMoves(transaction: Prisma.TransactionClient, moves: Move[]): Promise<Map<string, number>> {
  await transaction.$executeRaw`SAVEPOINT trial`;
  const shares = await moveInstances(transaction, moves);
  await transaction.$executeRaw`ROLLBACK TO SAVEPOINT trial`;
  return shares;
}
