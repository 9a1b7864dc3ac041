import type { Page } from "@playwright/test";
import { disconnectDatabase } from "../../../lib/server/database.ts";
import { createClassroom } from "../../course/support/classroom.ts";
import { solveGasMixture } from "../../course/support/gas-mixture.ts";
import { startTemporaryPostgres } from "../../support/temporary-postgres.ts";
import { readStatement, signInTo } from "./pages.ts";
import { TielineServer, test as base } from "./server.ts";

export { expect } from "@playwright/test";

/** Its server shares a database with the test, which can so prepare a course through lib/course. */
export const test = base.extend({
  server: [
    async ({ serverArgs }, use) => {
      const postgres = await startTemporaryPostgres();
      process.env.DATABASE_URL = postgres.url;
      const server = new TielineServer({ args: serverArgs, env: { DATABASE_URL: postgres.url } });
      try {
        await server.start();
        await use(server);
      } finally {
        await server.dispose();
        await disconnectDatabase();
        await postgres.stop();
      }
    },
    { scope: "worker", timeout: 600_000 },
  ],
});

/** Signs a new student in to the gas mixture, assigned under `rules`. */
export async function seatStudent(page: Page, rules = {}) {
  const classroom = await createClassroom(rules);
  const student = await classroom.enroll();
  await signInTo(page, `/problems/${classroom.problemId}`, student.account);
  return { ...classroom, student, key: solveGasMixture(await readStatement(page)) };
}
