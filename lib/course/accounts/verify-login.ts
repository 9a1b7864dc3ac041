import { database } from "../../server/database.ts";
import { loginSchema } from "./account-fields.ts";
import { passwordMatches } from "./password.ts";
import type { SessionClaim } from "./sessions.ts";

/** Null for an unknown address and a wrong password alike. */
export async function verifyLogin(credentials: unknown): Promise<SessionClaim | null> {
  const login = loginSchema.safeParse(credentials).data;
  if (!login) return null;
  const user = await database().user.findUnique({
    where: { email: login.email },
    select: { id: true, sessionVersion: true, passwordHash: true },
  });
  const matches = await passwordMatches(login.password, user?.passwordHash ?? null);
  return user && matches ? { userId: user.id, sessionVersion: user.sessionVersion } : null;
}
