import Link from "next/link";
import type { ReactNode } from "react";
import { currentUser } from "../../lib/server/auth/current-user.ts";
import { signOutHere } from "../account/actions.ts";

export async function SiteHeader(): Promise<ReactNode> {
  const user = await currentUser();
  return (
    <header className="site-header">
      <Link className="wordmark" href="/">
        <svg viewBox="0 0 30 10" aria-hidden="true">
          <path d="M4 4.250h22v1.500H4z" />
          <circle cx="4" cy="5" r="3.5" />
          <circle cx="26" cy="5" r="3.5" />
        </svg>
        Tieline
      </Link>
      {user && (
        <nav aria-label="Site">
          {user.canTeach && <Link href="/bank">Problem bank</Link>}
          <Link href="/reference">Reference</Link>
          {user.isAdministrator && <Link href="/admin">Administration</Link>}
          <Link href="/account">
            <bdi>{user.name}</bdi>
          </Link>
          <form action={signOutHere}>
            <button className="link-button">Sign out</button>
          </form>
        </nav>
      )}
    </header>
  );
}
