import Link from "next/link";
import type { ReactNode } from "react";
import { PageHeading } from "./page-heading.tsx";

export function DeadLink(): ReactNode {
  return (
    <div className="narrow">
      <PageHeading title="This link no longer works" />
      <p>
        It has been used or has expired. If you used it, <Link href="/sign-in">sign in</Link>. If not, ask for a new
        one.
      </p>
    </div>
  );
}
