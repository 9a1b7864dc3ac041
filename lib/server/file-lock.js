// Locks held by the operating system, which releases them however their holder dies.
// Plain JavaScript with no dependencies, because the first install of those takes a lock too.
import { spawnSync } from "node:child_process";
import { closeSync, constants, existsSync, mkdirSync, openSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const RETRY_MS = 200;
const READ_ONLY_CODES = ["EACCES", "EROFS"];
const BUSY_CODES = ["EAGAIN", "EBUSY"];

// Flags for open() that Node does not name: O_SHLOCK and O_EXLOCK of BSD, and libuv's UV_FS_O_EXLOCK.
const BSD_FLAGS = { shared: 0x10 | constants.O_NONBLOCK, exclusive: 0x20 | constants.O_NONBLOCK };
const WINDOWS_FLAGS = { shared: 0, exclusive: 0x10000000 };

export function tryLock(file, mode = "exclusive") {
  mkdirSync(path.dirname(file), { recursive: true });
  const descriptor = process.platform === "linux" ? openThenLock(file, mode) : openLocked(file, mode);
  return descriptor === null ? null : { descriptor, release: () => closeSync(descriptor) };
}

export async function withLock(file, { signal, onWait }, work) {
  let lock = tryLock(file);
  if (!lock) onWait();
  while (!lock) {
    await sleep(RETRY_MS, undefined, { signal });
    lock = tryLock(file);
  }
  try {
    return await work(lock);
  } finally {
    lock.release();
  }
}

/** Node has no flock(2). The lock that flock(1) takes belongs to the open file, so it outlives that command. */
function openThenLock(file, mode) {
  const descriptor = open(file, 0);
  const { status, error, stderr } = spawnSync("flock", ["-n", mode === "shared" ? "-s" : "-x", "3"], {
    stdio: ["ignore", "ignore", "pipe", descriptor],
    encoding: "utf8",
  });
  if (status === 0) return descriptor;
  closeSync(descriptor);
  if (status === 1 && !stderr) return null;
  throw new Error(`Could not lock ${file} with the flock command: ${error?.message ?? stderr.trim()}`);
}

function openLocked(file, mode) {
  try {
    return open(file, (process.platform === "win32" ? WINDOWS_FLAGS : BSD_FLAGS)[mode]);
  } catch (error) {
    if (BUSY_CODES.includes(error.code)) return null;
    throw error;
  }
}

/** NFS locks only files open for writing, while a service may run from a built checkout that it can only read. */
function open(file, flags) {
  try {
    return openSync(file, constants.O_RDWR | constants.O_CREAT | flags);
  } catch (error) {
    if (!READ_ONLY_CODES.includes(error.code) || !existsSync(file)) throw error;
    return openSync(file, constants.O_RDONLY | flags);
  }
}
