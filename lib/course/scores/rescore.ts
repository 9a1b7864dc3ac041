import type { Prisma } from "../../server/database.ts";

/** Works each part's running totals out again from its attempts' standing grades. Overrides are left alone. */
export async function rescoreInstances(transaction: Prisma.TransactionClient, instanceIds: string[]): Promise<void> {
  // Locked first, so that the next statement sees any attempt that was being recorded.
  await transaction.$executeRaw`
    SELECT FROM "InstancePart" WHERE "instanceId" = ANY(${instanceIds}::uuid[]) ORDER BY "instanceId", "partId" FOR UPDATE`;
  await transaction.$executeRaw`
    UPDATE "InstancePart" part
    SET ("bestCredit", "isSolved") = (
      SELECT coalesce(max(grade.credit), 0), coalesce(bool_or(grade.verdict = 'correct'), false)
      FROM "Attempt" attempt,
        LATERAL (SELECT * FROM "Grade" WHERE "attemptId" = attempt.id ORDER BY revision DESC LIMIT 1) grade
      WHERE attempt."instanceId" = part."instanceId" AND attempt."partId" = part."partId" AND attempt.number IS NOT NULL
    )
    WHERE part."instanceId" = ANY(${instanceIds}::uuid[])`;
}
