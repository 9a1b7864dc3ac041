import { expect, test } from "vitest";
import { checkExternalPostgres } from "../../../lib/server/postgres/external.ts";
import { createDatabase } from "../../support/create-database.ts";

test("names a wrong password as the cause without showing it", async () => {
  const url = new URL(await createDatabase());
  url.password = "not-the-password";
  const error = await checkExternalPostgres(url.href).catch((thrown) => thrown);
  expect(error.message).toMatch(/DATABASE_URL.*password authentication failed/);
  expect(error.message).not.toContain("not-the-password");
});

test("refuses a database that cannot hold every name", async () => {
  const url = await createDatabase("TEMPLATE template0 ENCODING 'LATIN1' LOCALE_PROVIDER libc LOCALE 'C'");
  await expect(checkExternalPostgres(url)).rejects.toThrow("encoded in LATIN1");
});
