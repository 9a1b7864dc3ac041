import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { startEmbeddedPostgres } from "../../lib/server/postgres/embedded.ts";

export const quietly = { report: () => undefined, signal: new AbortController().signal };

export function temporaryFolder() {
  return mkdtempSync(path.join(tmpdir(), "tieline-test-"));
}

export function removeFolder(folder: string) {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** A real Postgres with one empty database. Stopping it deletes its files. */
export async function startTemporaryPostgres() {
  const folder = temporaryFolder();
  const postgres = await startEmbeddedPostgres(folder, quietly);
  return {
    url: postgres.url,
    async stop() {
      await postgres.stop();
      removeFolder(folder);
    },
  };
}
