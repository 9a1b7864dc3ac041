// Runs once, and only when a test that needs the database has been chosen.
import type { TestProject } from "vitest/node";
import { ensurePrismaClient } from "../../lib/server/build/prisma-client.ts";
import { migrate } from "../../lib/server/postgres/migrate.ts";
import { scriptProgress } from "../../lib/server/progress.ts";
import { startTemporaryPostgres } from "./temporary-postgres.ts";

declare module "vitest" {
  interface ProvidedContext {
    migratedDatabaseUrl: string;
  }
}

export default async function startPostgres(project: TestProject) {
  await ensurePrismaClient(scriptProgress());
  const postgres = await startTemporaryPostgres();
  try {
    await migrate(postgres.url);
  } catch (error) {
    await postgres.stop();
    throw error;
  }
  project.provide("migratedDatabaseUrl", postgres.url);
  return postgres.stop;
}
