import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { withLock } from "../lib/server/file-lock.js";

const WANTED = "package-lock.json";
/** npm writes this as the last step of an install. */
const INSTALLED = "node_modules/.package-lock.json";
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

// No install script is needed, and some download from outside the registry.
const NPM_FLAGS = ["--include=dev", "--include=optional", "--ignore-scripts", "--no-save", "--loglevel=error"];

/** Brings a checkout's node_modules up to its lock file. Everything said goes to stderr, as stdout may be data. */
export async function installMissingPackages(root, { needsDevPackages }) {
  if (!isAnyMissing(root, needsDevPackages)) return;
  const onWait = () => console.error("Waiting for another process to install packages…");
  await withLock(path.join(root, ".next", "install.lock"), { onWait }, async (lock) => {
    if (!isAnyMissing(root, needsDevPackages)) return;
    console.error("Installing packages…");
    // `ci` clears away an install that was cut short; `install` spares the files of a running server.
    await runNpm(root, existsSync(path.join(root, INSTALLED)) ? "install" : "ci", lock);
  });
}

/** Compares versions, not times, which git and copying disturb. A published package has no lock file to compare. */
function isAnyMissing(root, needsDevPackages) {
  const installed = readPackages(path.join(root, INSTALLED));
  return Object.entries(readPackages(path.join(root, WANTED))).some(([location, wanted]) => {
    const dispensable = wanted.optional || wanted.devOptional || (wanted.dev && !needsDevPackages);
    if (location === "" || dispensable) return false;
    return installed[location]?.version !== wanted.version || !existsSync(path.join(root, location));
  });
}

function readPackages(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {};
}

async function runNpm(root, command, lock) {
  const npm = spawn("npm", [command, ...NPM_FLAGS], {
    cwd: root,
    // npm inherits the lock, so that no second install begins while it outlives this process.
    stdio: ["ignore", process.stderr, process.stderr, lock.descriptor],
    shell: process.platform === "win32",
  });
  let interrupted = false;
  const passOn = (signal) => {
    interrupted = true;
    npm.kill(signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, passOn);
  const [status] = await once(npm, "exit");
  for (const signal of STOP_SIGNALS) process.off(signal, passOn);
  if (interrupted) throw new Error("Stopped while installing packages.");
  if (status !== 0) throw new Error(`"npm ${command}" failed in ${root}; its messages are above.`);
}
