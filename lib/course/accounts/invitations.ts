import { createHash, randomBytes } from "node:crypto";
import { database, type InvitationPurpose, type Prisma } from "../../server/database.ts";

export const INVITATION_DAYS = 7;
const MS_PER_DAY = 86_400_000;

/** Returns the path of the link, which cannot be had again. */
export async function issueInvitation(
  client: Prisma.TransactionClient,
  invitation: { purpose: InvitationPurpose; sentById?: string },
): Promise<string> {
  const token = randomBytes(24).toString("base64url");
  const expiresAt = new Date(Date.now() + INVITATION_DAYS * MS_PER_DAY);
  await client.invitation.create({ data: { ...invitation, tokenHash: hashToken(token), expiresAt } });
  return `/invitations/${token}`;
}

export function openInvitationWhere(token: string): Prisma.InvitationWhereInput {
  return { tokenHash: hashToken(token), acceptedAt: null, expiresAt: { gt: new Date() } };
}

/** Null when the link is unknown, used or expired. */
export function findInvitation(token: string): Promise<{ purpose: InvitationPurpose } | null> {
  return database().invitation.findFirst({ where: openInvitationWhere(token), select: { purpose: true } });
}

function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}
