import { database, type Prisma } from "../../server/database.ts";
import { courseWhere } from "../access.ts";
import { hashNewPassword, lockAccount, storePassword } from "./change-password.ts";
import { PERSON, type Person } from "./create-account.ts";
import { deadLink, openInvitationWhere } from "./invitations.ts";
import { RESETTABLE_BY_ADMINISTRATOR, resettableStudent } from "./reset-rights.ts";

const WITH_PARTIES = { account: { select: PERSON }, sentBy: true, enrollment: true } satisfies Prisma.InvitationInclude;
type ResetLink = Prisma.InvitationGetPayload<{ include: typeof WITH_PARTIES }>;

/** The account that a reset link opens. Null if the link is spent, or if its maker could not make it now. */
export async function findResetAccount(
  token: string,
  client: Prisma.TransactionClient = database(),
): Promise<Person | null> {
  const link = await client.invitation.findFirst({ where: openInvitationWhere(token, "reset"), include: WITH_PARTIES });
  return link && (await isStillAllowed(client, link)) ? link.account : null;
}

/** Returns the account, all of whose sessions have now ended. */
export async function resetPassword({ token, password }: { token: string; password: string }): Promise<Person> {
  const account = await findResetAccount(token);
  if (!account) throw deadLink();
  const passwordHash = await hashNewPassword(password);
  await database().$transaction(async (transaction) => {
    await lockAccount(transaction, account.id);
    if (!(await findResetAccount(token, transaction))) throw deadLink();
    await transaction.invitation.updateMany({
      where: openInvitationWhere(token, "reset"),
      data: { acceptedAt: new Date(), acceptedById: account.id },
    });
    await storePassword(transaction, account.id, passwordHash);
  });
  return account;
}

async function isStillAllowed(client: Prisma.TransactionClient, link: ResetLink): Promise<boolean> {
  const { account, sentBy, enrollment } = link;
  if (link.isEmailed) return true;
  if (!account || !sentBy) return false;
  if (!enrollment) {
    const where = { id: account.id, ...RESETTABLE_BY_ADMINISTRATOR };
    return sentBy.isAdministrator && (await client.user.count({ where })) > 0;
  }
  const { courseId } = enrollment;
  const course = courseWhere({ userId: sentBy.id, courseId }, "staff");
  return (await client.enrollment.count({ where: { ...resettableStudent(courseId), userId: account.id, course } })) > 0;
}
