import { closeSync, openSync } from "node:fs";
import path from "node:path";
import { handOver, type Account } from "./account.ts";

/** How to start a Postgres program so that it can work in one folder. */
export interface FolderAccess {
  /** The folder's path, as the program must spell it. */
  path: string;
  /** Open files that the program must get as descriptors 3, 4, … */
  descriptors: number[];
  spawnOptions: Partial<Account> & { cwd: string; env: NodeJS.ProcessEnv };
  close(): void;
}

/**
 * Another account may be unable to pass through the folder's parents (/root, or a private temporary folder). It
 * inherits the folder already open and names it through /proc, so no permission has to be loosened.
 */
export function grantAccess(folder: string, account: Account | null): FolderAccess {
  const spawnOptions = { ...account, cwd: path.parse(folder).root, env: plainEnvironment() };
  if (!account) return { path: folder, descriptors: [], spawnOptions, close: () => undefined };
  handOver(folder, account);
  const descriptor = openSync(folder, "r");
  return { path: "/proc/self/fd/3", descriptors: [descriptor], spawnOptions, close: () => closeSync(descriptor) };
}

/** Neither the user's locale, nor their PG* variables, nor the app's secrets reach the server. */
function plainEnvironment(): NodeJS.ProcessEnv {
  const { PATH, SystemRoot, NODE_ENV } = process.env;
  return { PATH, SystemRoot, NODE_ENV, LC_ALL: "C", TZ: "UTC" };
}
