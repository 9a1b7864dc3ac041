"use server";

import { redirect } from "next/navigation";
import { endSessions } from "../../lib/course/accounts/sessions.ts";
import { requireUser } from "../../lib/server/auth/current-user.ts";
import { signOut } from "../../lib/server/auth/next-auth.ts";

export async function signOutHere(): Promise<never> {
  await signOut({ redirect: false, redirectTo: "/" });
  redirect("/sign-in");
}

export async function signOutEverywhere(): Promise<never> {
  const user = await requireUser("/account");
  await endSessions({ userId: user.id });
  return signOutHere();
}
