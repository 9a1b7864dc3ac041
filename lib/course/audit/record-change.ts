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
  await transaction.auditEntry.createMany({ data: changes });
}
