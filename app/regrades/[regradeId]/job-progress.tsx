"use client";

import { useRouter } from "next/navigation";
import { useEffect, useTransition, type ReactNode } from "react";

const POLL_MS = 700;

/** Shows how far a job has come, and reloads the page's data for as long as it is shown. */
export function JobProgress({ label, done, total }: { label: string; done: number; total: number }): ReactNode {
  const router = useRouter();
  const [isRefreshing, startRefresh] = useTransition();
  useEffect(() => {
    if (isRefreshing) return;
    const timer = setTimeout(() => startRefresh(() => router.refresh()), POLL_MS);
    return () => clearTimeout(timer);
  }, [router, isRefreshing]);

  return (
    <div className="field">
      <label htmlFor="job-progress">
        {label}: {done} of {total}
      </label>
      <progress id="job-progress" value={done} max={Math.max(total, 1)} />
      <p className="note">This goes on if you leave the page. Students can keep working.</p>
    </div>
  );
}
