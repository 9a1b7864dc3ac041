import { errorMessage, StartupError } from "../startup-error.ts";
import { withConnection } from "./connection.ts";

/** Fails early, and without showing the password, if the server named by DATABASE_URL will not do. */
export async function checkExternalPostgres(url: string): Promise<void> {
  const { rows } = await withConnection(url, (client) =>
    client.query<{ server_encoding: string }>("SHOW server_encoding"),
  ).catch((error: unknown) => {
    throw new StartupError(
      `Cannot connect to the database in DATABASE_URL (${errorMessage(error)}). ` +
        "Check the URL and the server, or unset DATABASE_URL to use the embedded database.",
    );
  });
  const encoding = rows[0]?.server_encoding;
  if (encoding !== "UTF8") {
    throw new StartupError(`The database in DATABASE_URL is encoded in ${encoding}. Create it with ENCODING 'UTF8'.`);
  }
}
