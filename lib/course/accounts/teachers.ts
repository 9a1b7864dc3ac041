import { database } from "../../server/database.ts";
import { found } from "../refusal.ts";
import { PERSON, type Person } from "./create-account.ts";
import { issueInvitation } from "./invitations.ts";

export interface Teacher extends Person {
  isAdministrator: boolean;
}

/** The path of a one-time link that lets whoever opens it create courses. */
export async function inviteTeacher({ userId }: { userId: string }): Promise<string> {
  await requireAdministrator(userId);
  return issueInvitation(database(), { purpose: "teach", sentById: userId });
}

export async function listTeachers({ userId }: { userId: string }): Promise<Teacher[]> {
  await requireAdministrator(userId);
  return database().user.findMany({
    where: { canTeach: true },
    orderBy: { name: "asc" },
    select: { ...PERSON, isAdministrator: true },
  });
}

export async function requireAdministrator(userId: string): Promise<void> {
  found(await database().user.findFirst({ where: { id: userId, isAdministrator: true }, select: { id: true } }));
}
