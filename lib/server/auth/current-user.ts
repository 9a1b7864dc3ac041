import { redirect } from "next/navigation";
import { cache } from "react";
import { findSessionUser, type SignedInUser } from "../../course/accounts/sessions.ts";
import { auth } from "./next-auth.ts";
import { signInPath } from "./return-path.ts";

/** Who is asking, looked up once a render. Null when signed out, or when the session has been ended. */
export const currentUser = cache(async (): Promise<SignedInUser | null> => {
  const claim = (await auth())?.claim;
  return claim ? findSessionUser(claim) : null;
});

/** Who is asking. Anyone signed out is sent to sign in, and from there to `returnTo`. */
export async function requireUser(returnTo: string): Promise<SignedInUser> {
  return (await currentUser()) ?? redirect(signInPath(returnTo));
}
