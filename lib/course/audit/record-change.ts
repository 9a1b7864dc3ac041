import type { AuditKind, Prisma } from "../../server/database.ts";

export interface Change {
  courseId: string;
  actorId: string;
  kind: AuditKind;
  /** The enrollment that the change is about, if it is about one. */
  subjectId?: string;
  /** In plain words, with the old and the new value. */
  summary: string;
}

/** Takes the transaction of the change itself, so that neither is stored without the other. */
export async function recordChanges(transaction: Prisma.TransactionClient, ...changes: Change[]): Promise<void> {
  if (changes.length === 0) return;
  // One statement with one parameter, since a roster can bring 20,000 entries.
  await transaction.$executeRaw`
    INSERT INTO "AuditEntry" ("courseId", "actorId", kind, "subjectId", summary)
    SELECT * FROM json_to_recordset(${JSON.stringify(changes, wellFormed)}::json)
      AS change("courseId" uuid, "actorId" uuid, kind "AuditKind", "subjectId" uuid, summary text)`;
}

/** Postgres refuses JSON with half of a surrogate pair, as a shortened quotation may end in. */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === "string" ? value.replace(/\p{Cs}/gu, "\uFFFD") : value;
}
