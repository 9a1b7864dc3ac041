import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { tryLock, withLock } from "../../lib/server/file-lock.js";
import { scratchFolder } from "../support/scratch-folder.ts";

const lockFile = () => path.join(scratchFolder(), "lock");

test("shared locks admit each other, but no exclusive one", () => {
  const file = lockFile();
  const readers = [tryLock(file, "shared"), tryLock(file, "shared")];
  for (const reader of readers) {
    expect(tryLock(file)).toBeNull();
    reader?.release();
  }
  expect(readers).not.toContain(null);
  expect(tryLock(file)).not.toBeNull();
  expect(tryLock(file, "shared")).toBeNull();
});

test("a child that inherits a lock holds it until it is killed", async () => {
  const file = lockFile();
  const lock = tryLock(file);
  const child = spawn("sleep", ["60"], { stdio: ["ignore", "ignore", "ignore", lock?.descriptor] });
  lock?.release();
  expect(tryLock(file)).toBeNull();
  child.kill("SIGKILL");
  await once(child, "exit");
  expect(tryLock(file)).not.toBeNull();
});

test("withLock waits its turn, and lets go after a failure", async () => {
  const file = lockFile();
  const holder = tryLock(file);
  const onWait = vi.fn();
  const work = vi.fn().mockRejectedValue(new Error("failed"));
  const waiting = withLock(file, { onWait }, work);
  expect(onWait).toHaveBeenCalledOnce();
  expect(work).not.toHaveBeenCalled();
  holder?.release();
  await expect(waiting).rejects.toThrow("failed");
  expect(tryLock(file)).not.toBeNull();
});
