"use server";

import { after } from "next/server";
import { emailResetLink } from "../../lib/course/accounts/reset-links.ts";
import { textOf, type FormState } from "../_forms/form-state.ts";

export async function askForResetLink(_: FormState, form: FormData): Promise<FormState> {
  // Neither the reply nor the time it takes may tell whether the address has an account.
  after(() => emailResetLink(textOf(form, "email")));
  return { notice: "If an account has this address, a link is on its way. It works for an hour." };
}
