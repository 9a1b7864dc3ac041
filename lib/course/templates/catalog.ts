import type { Template } from "../../problem/index.ts";
import { readBank } from "../../server/bank.ts";
import { loadTemplate } from "./parsed-templates.ts";
import { storeVersion, type StoredVersion } from "./store-version.ts";

/** What an instructor chooses a problem by. */
export interface CatalogEntry extends Pick<Template, "title" | "topics" | "difficulty" | "minutes"> {
  versionId: string;
  templateId: string;
  partCount: number;
  points: number;
}

export interface BankEntry extends CatalogEntry {
  bankId: string;
}

/** The bank as its files stand now, each stored as a version that can be assigned. */
export async function listBank(): Promise<BankEntry[]> {
  const entries: BankEntry[] = [];
  for (const file of await readBank()) {
    const version = await storeVersion(file).catch((cause: unknown) => {
      throw new Error(`The bank problem ${file.bankId} could not be stored.`, { cause });
    });
    entries.push({ bankId: file.bankId, ...(await describeVersion(version)) });
  }
  return entries;
}

export async function describeVersion({ id, templateId, points }: StoredVersion): Promise<CatalogEntry> {
  const { title, topics, difficulty, minutes, parts } = await loadTemplate(id);
  return { versionId: id, templateId, title, topics, difficulty, minutes, partCount: parts.length, points };
}
