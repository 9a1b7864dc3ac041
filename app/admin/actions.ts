"use server";

import { inviteTeacher } from "../../lib/course/accounts/teachers.ts";
import { requireUser } from "../../lib/server/auth/current-user.ts";
import { orNotFound } from "../_pages/or-not-found.ts";

export async function makeInvitation(): Promise<string> {
  const user = await requireUser("/admin");
  return orNotFound(inviteTeacher({ userId: user.id }));
}
