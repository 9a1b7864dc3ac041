"use server";

import { redirect } from "next/navigation";
import { changePassword } from "../../lib/course/accounts/change-password.ts";
import { endSessions } from "../../lib/course/accounts/sessions.ts";
import { requireAccount } from "../../lib/server/auth/current-user.ts";
import { signOut } from "../../lib/server/auth/next-auth.ts";
import { signInWithPassword } from "../../lib/server/auth/password-sign-in.ts";
import { endStudentView } from "../../lib/server/auth/view-cookie.ts";
import { reportRefusal, textOf, type FormState } from "../_forms/form-state.ts";

export async function signOutHere(): Promise<never> {
  await endStudentView();
  await signOut({ redirect: false, redirectTo: "/" });
  redirect("/sign-in");
}

export async function signOutEverywhere(): Promise<never> {
  const user = await requireAccount("/account");
  await endSessions({ userId: user.id });
  return signOutHere();
}

export async function saveNewPassword(_: FormState, form: FormData): Promise<FormState> {
  const { id, email } = await requireAccount("/account");
  return reportRefusal(async () => {
    const password = textOf(form, "password");
    await changePassword({ userId: id, currentPassword: textOf(form, "currentPassword"), newPassword: password });
    // The change has ended this session too. Only the next request carries the new one, hence the redirect.
    await signInWithPassword({ email, password });
    redirect("/account?password=changed");
  });
}
