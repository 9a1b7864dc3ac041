"use client";

import "./styles/index.css";
import type { ReactNode } from "react";
import ErrorPage, { type ErrorPageProps } from "./error.tsx";

/** Stands in for the layout when that fails too, as it does while the database is down. */
export default function GlobalError(props: ErrorPageProps): ReactNode {
  return (
    <html lang="en">
      <body>
        <main>
          <ErrorPage {...props} />
        </main>
      </body>
    </html>
  );
}
