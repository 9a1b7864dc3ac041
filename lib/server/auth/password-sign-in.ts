import { CredentialsSignin } from "next-auth";
import type { Login } from "../../course/accounts/account-fields.ts";
import { Refusal } from "../../course/refusal.ts";
import { signIn } from "./next-auth.ts";

/** Sets the session cookie. For use in a server action. */
export async function signInWithPassword({ email, password }: Login): Promise<void> {
  try {
    await signIn("credentials", { email, password, redirect: false, redirectTo: "/" });
  } catch (error) {
    if (error instanceof CredentialsSignin) throw new Refusal("invalid", "The email address or password is wrong.");
    throw error;
  }
}
