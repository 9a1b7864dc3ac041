import { createHash } from "node:crypto";
import { parseTemplate } from "../../problem/index.ts";
import type { BankFile } from "../../server/bank.ts";
import { database, type Prisma } from "../../server/database.ts";
import { totalPoints } from "../scores/points.ts";

export interface StoredVersion {
  id: string;
  templateId: string;
  points: number;
}

export const STORED_VERSION = { id: true, templateId: true, points: true } satisfies Prisma.TemplateVersionSelect;

/** The immutable version with this file's content, stored now if it is new. Throws if the template is faulty. */
export async function storeVersion({ bankId, source }: BankFile): Promise<StoredVersion> {
  const contentHash = createHash("sha256").update(source).digest("hex");
  const lookUp = { where: { contentHash, template: { bankId } }, select: STORED_VERSION };
  const stored = await database().templateVersion.findFirst(lookUp);
  if (stored) return stored;

  const { title, topics, parts } = parseTemplate(source);
  // Duplicates are skipped because another process may be storing the same file.
  await database().template.createMany({ data: { bankId }, skipDuplicates: true });
  const template = await database().template.findUniqueOrThrow({ where: { bankId } });
  await database().templateVersion.createMany({
    data: { templateId: template.id, contentHash, source, title, topics: [...topics], points: totalPoints(parts) },
    skipDuplicates: true,
  });
  return database().templateVersion.findFirstOrThrow(lookUp);
}
