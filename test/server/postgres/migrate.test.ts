import { beforeEach, expect, test } from "vitest";
import { withConnection } from "../../../lib/server/postgres/connection.ts";
import { migrate } from "../../../lib/server/postgres/migrate.ts";
import { createDatabase } from "../../support/create-database.ts";

const first = { name: "1_first", sql: "CREATE TABLE a (n int);\nINSERT INTO a VALUES (1);\n" };
const second = { name: "2_second", sql: "INSERT INTO a VALUES (2);" };

let url: string;
beforeEach(async () => {
  url = await createDatabase("TEMPLATE template0");
});

const query = async (sql: string) => (await withConnection(url, (client) => client.query(sql))).rows;

test("applies only what the database lacks", async () => {
  expect(await migrate(url, [first])).toEqual(["1_first"]);
  expect(await migrate(url, [first, second])).toEqual(["2_second"]);
  expect(await migrate(url, [first, second])).toEqual([]);
  expect(await query("SELECT n FROM a ORDER BY n")).toEqual([{ n: 1 }, { n: 2 }]);
});

test("records a migration as Prisma does, under the SHA-256 of its file", async () => {
  await migrate(url, [first]);
  const expected = `encode(sha256('${first.sql}'), 'hex')`;
  expect(await query(`SELECT *, checksum = ${expected} AS matches FROM _prisma_migrations`)).toMatchObject([
    { migration_name: "1_first", matches: true, applied_steps_count: 1, finished_at: expect.any(Date) },
  ]);
});

test("servers that start together apply each migration once", async () => {
  const applied = await Promise.all([1, 2, 3, 4].map(() => migrate(url, [first, second])));
  expect(applied.flat()).toEqual(["1_first", "2_second"]);
});

test("a failed migration leaves no trace, and can be mended", async () => {
  const broken = { ...second, sql: `${second.sql} SELECT 1 / 0;` };
  await expect(migrate(url, [first, broken])).rejects.toThrow("2_second failed and was undone: division by zero");
  expect(await query("SELECT n FROM a")).toEqual([{ n: 1 }]);
  expect(await migrate(url, [first, second])).toEqual(["2_second"]);
});

test("refuses the database of a newer release", async () => {
  await migrate(url, [first, second]);
  await expect(migrate(url, [first])).rejects.toThrow(/2_second.*newer Tieline/);
});

test("refuses an edited migration, but not other line endings", async () => {
  await migrate(url, [first]);
  await expect(migrate(url, [{ ...first, sql: "CREATE TABLE b ();" }])).rejects.toThrow("1_first was edited");
  expect(await migrate(url, [{ ...first, sql: first.sql.replaceAll("\n", "\r\n") }])).toEqual([]);
});

test("refuses a migration that Prisma left unfinished", async () => {
  await migrate(url, [first]);
  await query("UPDATE _prisma_migrations SET finished_at = NULL");
  await expect(migrate(url, [first])).rejects.toThrow("1_first was left unfinished");
});
