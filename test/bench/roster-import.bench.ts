import { listPeople } from "../../lib/course/people/list-people.ts";
import { importRoster } from "../../lib/course/roster/import/import-roster.ts";
import { disconnectDatabase } from "../../lib/server/database.ts";
import { migrate } from "../../lib/server/postgres/migrate.ts";
import { createStaffedClassroom, NO_CHOICES } from "../course/support/people.ts";
import { startTemporaryPostgres } from "../support/temporary-postgres.ts";

const ROW_COUNT = 20_000;

function roster(sectionCount: number) {
  const rows = Array.from(
    { length: ROW_COUNT },
    (_, n) => `Given,Family${n},${100_000 + n},s${n}@test.example,S${n % sectionCount}`,
  );
  return ["First name,Last name,Student ID,Email,Section", ...rows].join("\n");
}

async function timed<Result>(label: string, work: () => Promise<Result>) {
  const start = performance.now();
  const result = await work();
  console.log(`${label.padEnd(32)}${((performance.now() - start) / 1000).toFixed(2)} s`);
  return result;
}

const postgres = await startTemporaryPostgres();
try {
  process.env.DATABASE_URL = postgres.url;
  await migrate(postgres.url);
  const { asTeacher, preview } = await createStaffedClassroom();
  for (const [label, source] of Object.entries({ new: roster(40), unchanged: roster(40), moved: roster(41) })) {
    const { fingerprint } = await timed(`preview, ${ROW_COUNT} ${label}`, () => preview(source));
    const approval = { ...NO_CHOICES, fingerprint };
    await timed(`import, ${ROW_COUNT} ${label}`, () => importRoster({ ...asTeacher, source, approval }));
  }
  await timed("list of people", () => listPeople(asTeacher));
} finally {
  await disconnectDatabase();
  await postgres.stop();
}
