import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// Each worker holds a pool of connections to the one test server.
const MOST_WORKERS = 6;
const DATABASE_TESTS = ["test/course/**/*.test.ts", "test/server/**/*.test.ts"];

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Vitest's default leaves a core idle, which on a 2-core machine is half of it.
    maxWorkers: Math.min(availableParallelism(), MOST_WORKERS),
    projects: [
      // These share no state, so their files can share the modules they load.
      {
        extends: true,
        test: { name: "pure", include: ["test/**/*.test.ts"], exclude: DATABASE_TESTS, isolate: false },
      },
      {
        extends: true,
        test: {
          name: "database",
          include: DATABASE_TESTS,
          globalSetup: "test/support/start-postgres.ts",
          setupFiles: "test/support/fresh-database.ts",
          // next-auth imports Next by names that only a bundler resolves.
          server: { deps: { inline: ["next-auth"] } },
        },
      },
    ],
  },
});
