import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { renameDurably } from "../data-folder.ts";
import { runProgram } from "../run-program.ts";
import type { Account } from "./account.ts";
import { grantAccess } from "./folder-access.ts";

export const SUPERUSER = "tieline";

export interface Cluster {
  folder: string;
  password: string;
  binaries: string;
  account: Account | null;
}

/** Runs initdb in a draft folder and renames the result, so a cluster is either whole or absent. */
export async function createCluster(cluster: Cluster, signal: AbortSignal): Promise<void> {
  const draft = mkdtempSync(draftPrefix(cluster.folder));
  writeFileSync(path.join(draft, "password"), cluster.password, { mode: 0o600 });
  const access = grantAccess(draft, cluster.account);
  const args = [
    `--pgdata=${access.path}/cluster`,
    `--username=${SUPERUSER}`,
    `--pwfile=${access.path}/password`,
    "--auth=scram-sha-256",
    // Postgres's own Unicode rules: the same on every machine, whatever locales it has.
    "--encoding=UTF8",
    "--locale=C",
    "--locale-provider=builtin",
    "--builtin-locale=C.UTF-8",
  ];
  try {
    await runProgram(path.join(cluster.binaries, "initdb"), args, {
      ...access.spawnOptions,
      descriptors: access.descriptors,
      purpose: "Creating the database",
      signal,
    });
    renameDurably(path.join(draft, "cluster"), cluster.folder);
  } finally {
    access.close();
    removeDrafts(cluster.folder);
  }
}

/** This start's draft, and any from a start that was killed. Its initdb may still be writing, hence the retries. */
function removeDrafts(folder: string): void {
  const parent = path.dirname(folder);
  const entries = readdirSync(parent).map((name) => path.join(parent, name));
  for (const draft of entries.filter((entry) => entry.startsWith(draftPrefix(folder)))) {
    rmSync(draft, { recursive: true, force: true, maxRetries: 10 });
  }
}

function draftPrefix(folder: string): string {
  return `${folder}.draft-`;
}
