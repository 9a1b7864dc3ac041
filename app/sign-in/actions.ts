"use server";

import { redirect } from "next/navigation";
import { signInWithPassword } from "../../lib/server/auth/password-sign-in.ts";
import { safeReturnPath } from "../../lib/server/auth/return-path.ts";
import { loginOf } from "../_forms/account-fields.tsx";
import { reportRefusal, type FormState } from "../_forms/form-state.ts";

export async function signInAndReturn(returnTo: string, _: FormState, form: FormData): Promise<FormState> {
  return reportRefusal(async () => {
    await signInWithPassword(loginOf(form));
    redirect(safeReturnPath(returnTo));
  });
}
