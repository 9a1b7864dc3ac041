import type { SignedInUser } from "../../lib/course/accounts/sessions.ts";
import { currentUser } from "../../lib/server/auth/current-user.ts";
import { HttpError } from "./http-error.ts";
import { requireSameOrigin } from "./same-origin.ts";

/** Who sent a POST, which must come from this site and a signed-in user. */
export async function requireSender(request: Request): Promise<SignedInUser> {
  requireSameOrigin(request);
  const user = await currentUser();
  if (!user) throw new HttpError(401, "You are signed out. What you typed is kept.");
  return user;
}
