"use server";

import { redirect } from "next/navigation";
import { acceptInvitation, signUpByInvitation } from "../../../lib/course/accounts/accept-invitation.ts";
import { requireUser } from "../../../lib/server/auth/current-user.ts";
import { signInWithPassword } from "../../../lib/server/auth/password-sign-in.ts";
import { newAccountOf } from "../../_forms/account-fields.tsx";
import { reportRefusal, type FormState } from "../../_forms/form-state.ts";

export async function accept(token: string): Promise<FormState> {
  const user = await requireUser(`/invitations/${token}`);
  return reportRefusal(async () => {
    await acceptInvitation({ token, userId: user.id });
    redirect("/");
  });
}

export async function signUpAndAccept(token: string, _: FormState, form: FormData): Promise<FormState> {
  return reportRefusal(async () => {
    const account = newAccountOf(form);
    await signUpByInvitation({ token, account });
    await signInWithPassword(account);
    redirect("/");
  });
}
