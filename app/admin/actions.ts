"use server";

import { makeAccountResetLink } from "../../lib/course/accounts/reset-links.ts";
import { inviteTeacher } from "../../lib/course/accounts/teachers.ts";
import { requireUser } from "../../lib/server/auth/current-user.ts";
import { reportRefusal, textOf, type FormState, type LinkState } from "../_forms/form-state.ts";
import { orNotFound } from "../_pages/or-not-found.ts";

export async function makeInvitation(): Promise<string> {
  const user = await requireUser("/admin");
  return orNotFound(inviteTeacher({ userId: user.id }));
}

export async function makeResetLinkFor(_: FormState, form: FormData): Promise<LinkState> {
  const user = await requireUser("/admin");
  return reportRefusal(async () => {
    const email = textOf(form, "email");
    return { link: { label: `Reset link for ${email}`, path: await makeAccountResetLink({ userId: user.id, email }) } };
  });
}
