"use client";

import { lazy, Suspense, type ReactNode } from "react";
import type { CountdownProps } from "./countdown.tsx";

const Countdown = lazy(() => import("./countdown.tsx"));

/** Only a client module can split the bundle, and most problem pages have no clock. */
export function LazyCountdown(props: CountdownProps): ReactNode {
  return (
    <Suspense>
      <Countdown {...props} />
    </Suspense>
  );
}
