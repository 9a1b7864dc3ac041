import { database } from "../../server/database.ts";
import { sendMail } from "../../server/mail/send-mail.ts";
import { readMailSettings } from "../../server/mail/settings.ts";
import { parseInput } from "../input.ts";
import { RESET_LINK_HOURS } from "../limits.ts";
import { changePeople } from "../people/change-people.ts";
import { findPlace, type PlaceRequest } from "../people/places.ts";
import { Refusal } from "../refusal.ts";
import { loginSchema } from "./account-fields.ts";
import { lockAccount } from "./change-password.ts";
import { issueInvitation, justEmailed, withdrawInvitations } from "./invitations.ts";
import { HAS_PASSWORD, RESETTABLE_BY_ADMINISTRATOR, resettableStudent } from "./reset-rights.ts";
import { requireAdministrator } from "./teachers.ts";

const HANDED_OVER = { purpose: "reset", hours: RESET_LINK_HOURS.handedOver } as const;

/** The path of a link for staff to hand to a student. */
export function makeStudentResetLink(request: PlaceRequest): Promise<string> {
  return changePeople(request, "staff", async ({ transaction, record }) => {
    const { id } = await findPlace(transaction, request);
    const student = await transaction.enrollment.findFirst({ where: { id, ...resettableStudent(request.courseId) } });
    if (!student?.userId) {
      throw new Refusal("forbidden", "Staff can reset only the accounts that this course created for its students.");
    }
    await record({ subjectId: id, summary: "Made a link to reset the password." });
    const link = { ...HANDED_OVER, sentById: request.userId, enrollmentId: id, accountId: student.userId };
    return issueInvitation(transaction, link);
  });
}

/** The path of a link for an administrator to hand to anyone else. */
export async function makeAccountResetLink({ userId, email }: { userId: string; email: string }): Promise<string> {
  await requireAdministrator(userId);
  const where = { email: parseInput(loginSchema.shape.email, email), ...RESETTABLE_BY_ADMINISTRATOR };
  const account = await database().user.findFirst({ where });
  if (!account) throw new Refusal("invalid", "No account has this email address, or it is an administrator's.");
  return issueInvitation(database(), { ...HANDED_OVER, sentById: userId, accountId: account.id });
}

/** Does nothing for an address without an account. Reply before calling it, or the wait tells which have one. */
export async function emailResetLink(typedEmail: string): Promise<void> {
  const settings = readMailSettings();
  const email = loginSchema.shape.email.safeParse(typedEmail).data;
  if (!settings || !email) return;
  const path = await issueEmailedLink(email);
  if (!path) return;
  const text = [
    `Someone asked to reset the password of the Tieline account ${email}. To choose a new one, open this link:`,
    settings.publicUrl + path,
    "It works once, within an hour. If you did not ask for it, there is nothing to do: your password is unchanged.",
  ].join("\n\n");
  const [isSent] = await sendMail(settings, [{ to: email, subject: "Reset your Tieline password", text }]);
  if (!isSent) await withdrawInvitations([path]);
}

function issueEmailedLink(email: string): Promise<string | null> {
  return database().$transaction(async (transaction) => {
    const account = await transaction.user.findFirst({ where: { email, ...HAS_PASSWORD } });
    if (!account) return null;
    await lockAccount(transaction, account.id);
    if (await transaction.invitation.count({ where: { accountId: account.id, ...justEmailed() } })) return null;
    const hours = RESET_LINK_HOURS.emailed;
    return issueInvitation(transaction, { purpose: "reset", accountId: account.id, isEmailed: true, hours });
  });
}
