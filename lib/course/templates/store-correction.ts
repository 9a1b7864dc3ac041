import { createHash } from "node:crypto";
import type { Template } from "../../problem/index.ts";
import type { Prisma } from "../../server/database.ts";
import { totalPoints } from "../scores/points.ts";

interface Correction {
  courseId: string;
  /** The version that is corrected. */
  of: { id: string; templateId: string; basedOnId: string | null };
  template: Template;
}

/** Stores a version that belongs to one course, and returns its id. */
export async function storeCorrection(
  { templateVersion }: Prisma.TransactionClient,
  { courseId, of, template: { source, title, topics, parts } }: Correction,
): Promise<string> {
  const basedOnId = of.basedOnId ?? of.id;
  // With the course in the hash, neither the bank nor another course can come upon this row by having the same text.
  const contentHash = createHash("sha256").update(`${courseId} ${basedOnId}\n${source}`).digest("hex");
  const identity = { templateId: of.templateId, contentHash };
  await templateVersion.createMany({
    data: { ...identity, courseId, basedOnId, source, title, topics: [...topics], points: totalPoints(parts) },
    skipDuplicates: true,
  });
  return (await templateVersion.findFirstOrThrow({ where: identity, select: { id: true } })).id;
}
