import { spawnSync } from "node:child_process";
import { lchownSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { StartupError } from "../startup-error.ts";

export interface Account {
  uid: number;
  gid: number;
}

const STAND_INS = ["postgres", "nobody"];

/** Postgres refuses to run as root, so root needs another account for it. Gives null for everyone else. */
export function chooseAccount(cluster: string): Account | null {
  if (process.getuid?.() !== 0) return null;
  if (process.platform !== "linux") {
    throw new StartupError("Postgres does not run as root. Start as an ordinary user, or set DATABASE_URL.");
  }
  const owner = statSync(cluster, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  for (const name of STAND_INS) {
    const [uid, gid] = ["-u", "-g"].map((flag) => Number(spawnSync("id", [flag, name], { encoding: "utf8" }).stdout));
    if (uid && gid) return { uid, gid };
  }
  throw new StartupError(
    `Postgres does not run as root, and this machine has no account named ${STAND_INS.join(" or ")}. ` +
      "Start as an ordinary user, or set DATABASE_URL.",
  );
}

/** Gives a folder to the account if root owns it, as it does a new one or a copy. */
export function handOver(folder: string, { uid, gid }: Account): void {
  if (statSync(folder).uid !== 0) return;
  for (const entry of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    lchownSync(path.join(folder, entry), uid, gid);
  }
  // Last, so that an interrupted handover is taken up again.
  lchownSync(folder, uid, gid);
}
