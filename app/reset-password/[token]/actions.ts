"use server";

import { redirect } from "next/navigation";
import { resetPassword } from "../../../lib/course/accounts/reset-password.ts";
import { signInWithPassword } from "../../../lib/server/auth/password-sign-in.ts";
import { reportRefusal, textOf, type FormState } from "../../_forms/form-state.ts";

export async function saveResetPassword(token: string, _: FormState, form: FormData): Promise<FormState> {
  return reportRefusal(async () => {
    const password = textOf(form, "password");
    const { email } = await resetPassword({ token, password });
    await signInWithPassword({ email, password });
    redirect("/");
  });
}
