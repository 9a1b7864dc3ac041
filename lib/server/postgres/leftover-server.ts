import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import type { Progress } from "../progress.ts";
import { errorCode, StartupError } from "../startup-error.ts";
import { waitUntil } from "../wait-until.ts";

const LABEL_PREFIX = "cluster_name=tieline-";
const STOP_TIMEOUT_MS = 60_000;

/**
 * A setting for the server's command line, by which a later start knows it. A process id alone proves nothing: it is
 * reused after a reboot, and a copy of the folder holds the id of the original's server.
 */
export function serverLabel(cluster: string): string {
  const { dev, ino } = statSync(cluster, { bigint: true });
  return `${LABEL_PREFIX}${dev}-${ino}`;
}

/** Clears what a killed start left behind. The caller holds the data folder's lock, so no live start owns it. */
export async function clearLeftoverServer(cluster: string, { report, signal }: Progress): Promise<void> {
  const pidFile = path.join(cluster, "postmaster.pid");
  const pid = Number.parseInt(readIfPresent(pidFile), 10);
  const words = commandLine(pid);
  const isOurs = (): boolean => commandLine(pid).includes(serverLabel(cluster));

  if (isOurs()) {
    report("Stopping the database left running by the last start…");
    interrupt(pid);
    const stopped = await waitUntil(() => !isOurs(), { timeoutMs: STOP_TIMEOUT_MS, signal });
    if (!stopped) throw new StartupError(`Postgres (process ${pid}) did not stop. End it, then start again.`);
  } else if (path.basename(words[0] ?? "") === "postgres" && !words.some((word) => word.startsWith(LABEL_PREFIX))) {
    return; // Perhaps started by hand on this cluster: Postgres will judge.
  }
  // Postgres would take a zombie, or a stranger with the same id, for a running server.
  rmSync(pidFile, { force: true });
}

/** Empty for a process that has ended. */
function commandLine(pid: number): string[] {
  if (!(pid > 0)) return [];
  if (existsSync("/proc/self")) return readIfPresent(`/proc/${pid}/cmdline`).split("\0");
  const { stdout } = spawnSync("ps", ["-ww", "-o", "args=", "-p", String(pid)], { encoding: "utf8" });
  return (stdout ?? "").trim().split(" ");
}

function interrupt(pid: number): void {
  try {
    process.kill(pid, "SIGINT");
  } catch (error) {
    if (errorCode(error) !== "ESRCH") throw error;
  }
}

function readIfPresent(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ESRCH") return "";
    throw error;
  }
}
