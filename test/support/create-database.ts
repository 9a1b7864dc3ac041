import { randomBytes } from "node:crypto";
import { inject } from "vitest";
import { siblingDatabase, withConnection } from "../../lib/server/postgres/connection.ts";

/** A new database on the tests' server: by default a copy of the migrated one. */
export async function createDatabase(clauses = "TEMPLATE tieline") {
  const server = siblingDatabase(inject("migratedDatabaseUrl"), "postgres");
  const name = `test_${randomBytes(8).toString("hex")}`;
  await withConnection(server, (client) => client.query(`CREATE DATABASE ${name} ${clauses}`));
  return siblingDatabase(server, name);
}
