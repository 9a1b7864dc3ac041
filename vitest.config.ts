import { defineConfig } from "vitest/config";

const DATABASE_TESTS = ["test/course/**/*.test.ts", "test/server/**/*.test.ts"];

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      { extends: true, test: { name: "pure", include: ["test/**/*.test.ts"], exclude: DATABASE_TESTS } },
      {
        extends: true,
        test: {
          name: "database",
          include: DATABASE_TESTS,
          globalSetup: "test/support/start-postgres.ts",
          setupFiles: "test/support/fresh-database.ts",
        },
      },
    ],
  },
});
