import Link from "next/link";
import type { ReactNode } from "react";
import { PageHeading } from "./_components/page-heading.tsx";

export default function NotFound(): ReactNode {
  return (
    <>
      <PageHeading title="Page not found" />
      <p>There is nothing at this address, or it belongs to a course or a role that this account does not have.</p>
      <p>
        <Link href="/">Go to your courses</Link>
      </p>
    </>
  );
}
