"use client";

import type { ReactNode } from "react";
import { useIsHydrated } from "./use-is-hydrated.ts";

/** A moment in the reader's own time zone. */
export function LocalTime({ iso }: { iso: string }): ReactNode {
  const isHydrated = useIsHydrated();
  return (
    <time dateTime={iso}>
      {isHydrated && new Date(iso).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}
    </time>
  );
}
