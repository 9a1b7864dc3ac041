import type PgBoss from "pg-boss";

export type JobName = "regrade";

/** Work on one record, done in steps that each commit. A step that is repeated or run twice at once does no harm. */
export interface Job {
  /** Resolves to whether there is more to do. */
  step(recordId: string): Promise<boolean>;
  /** The records whose work is not finished. They are queued at each start, so no crash can lose a job. */
  unfinished(): Promise<string[]>;
}

export type Jobs = Record<JobName, Job>;

interface Queue {
  boss: PgBoss;
  workerIds: Map<string, string>;
}

const RETRIES = { retryLimit: 12, retryDelay: 1, retryBackoff: true };
const STOP_TIMEOUT_MS = 5000;

// The launcher starts the queue, and Next's bundles each have a copy of this module.
const shared = globalThis as { tielineQueue?: Promise<Queue | null> };

/** Queues work that its record already shows as unfinished. With no queue running, it waits for the next start. */
export async function enqueue(name: JobName, recordId: string): Promise<void> {
  const queue = await shared.tielineQueue;
  if (!queue) return;
  await queue.boss.send(name, { recordId }, RETRIES);
  queue.boss.notifyWorker(queue.workerIds.get(name) ?? "");
}

/** Returns at once: the queue is loaded and opened while the server already answers. */
export function startJobs(databaseUrl: string, loadJobs: () => Promise<Jobs>): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const opening = openQueue(databaseUrl, loadJobs, stopping.signal).catch((error: unknown) => {
    console.error("Background jobs could not start, so regrades will wait for a restart.", error);
    return null;
  });
  shared.tielineQueue = opening;
  return {
    async stop() {
      stopping.abort();
      shared.tielineQueue = undefined;
      await (await opening)?.boss.stop({ timeout: STOP_TIMEOUT_MS });
    },
  };
}

async function openQueue(databaseUrl: string, loadJobs: () => Promise<Jobs>, signal: AbortSignal): Promise<Queue> {
  const [{ default: Boss }, jobs] = await Promise.all([import("pg-boss"), loadJobs()]);
  const boss = new Boss({ connectionString: databaseUrl, max: 2, schedule: false });
  boss.on("error", ({ message }) => signal.aborted || console.error(`The job queue reports: ${message}`));
  const workerIds = new Map<string, string>();
  try {
    await boss.start();
    for (const [name, job] of Object.entries(jobs)) {
      await boss.createQueue(name);
      for (const recordId of await job.unfinished()) await boss.send(name, { recordId }, RETRIES);
      workerIds.set(name, await boss.work<{ recordId: string }>(name, ([{ data }]) => run(job, data.recordId, signal)));
    }
  } catch (error) {
    await boss.stop({ graceful: false });
    throw error;
  }
  return { boss, workerIds };
}

/** Throwing hands the job back to the queue, for this process or another to go on with. */
async function run(job: Job, recordId: string, signal: AbortSignal): Promise<void> {
  try {
    do signal.throwIfAborted();
    while (await job.step(recordId));
  } catch (error) {
    if (!signal.aborted) console.error(error);
    throw error;
  }
}
