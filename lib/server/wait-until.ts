import { setTimeout as sleep } from "node:timers/promises";

const POLL_MS = 50;

/** Asks until `check` gives something truthy, and returns that. Gives null when the time is up. */
export async function waitUntil<Found>(
  check: () => Found | null | false | Promise<Found | null | false>,
  { timeoutMs, signal }: { timeoutMs: number; signal?: AbortSignal },
): Promise<Found | null> {
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    const found = await check();
    if (found) return found;
    if (performance.now() >= deadline) return null;
    await sleep(POLL_MS, undefined, { signal });
  }
}
