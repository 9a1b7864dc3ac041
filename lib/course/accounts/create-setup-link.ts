import { database } from "../../server/database.ts";
import { lockSetup } from "./first-administrator.ts";
import { issueInvitation } from "./invitations.ts";

/** The path of a one-time link that makes the first administrator; null once there is one. */
export function createSetupLink(): Promise<string | null> {
  return database().$transaction(async (transaction) => {
    await lockSetup(transaction);
    const administratorCount = await transaction.user.count({ where: { isAdministrator: true } });
    return administratorCount > 0 ? null : issueInvitation(transaction, { purpose: "setup" });
  });
}
