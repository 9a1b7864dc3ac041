export interface FileLock {
  /** A child process that inherits this keeps the lock until it exits too. */
  descriptor: number;
  release(): void;
}

/** Locks a file, making it if need be. Gives null when another holder is in the way. */
export function tryLock(file: string, mode?: "exclusive" | "shared"): FileLock | null;

/** Runs `work` under an exclusive lock. `onWait` is called once if that means waiting. */
export function withLock<Result>(
  file: string,
  options: { signal?: AbortSignal; onWait(): void },
  work: (lock: FileLock) => Promise<Result>,
): Promise<Result>;
