"use client";

import type { ReactNode } from "react";
import { PageHeading } from "./_components/page-heading.tsx";

export interface ErrorPageProps {
  error: Error & { digest?: string };
  retry: () => void;
}

export default function ErrorPage({ error, retry }: ErrorPageProps): ReactNode {
  return (
    <>
      <PageHeading title="This page could not be loaded" />
      <p>The server or its database did not answer as it should. Answers that were already submitted are safe.</p>
      <p>
        <button type="button" className="button primary" onClick={() => retry()}>
          Try again
        </button>
      </p>
      {error.digest && (
        <p className="note">
          If it keeps happening, give whoever runs this site the reference <code>{error.digest}</code>.
        </p>
      )}
    </>
  );
}
