import pg from "pg";

const CONNECT_TIMEOUT_MS = 10_000;

/** Runs `work` on a connection of its own. */
export async function withConnection<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  // A lost connection also rejects the query in hand, which is where it is reported.
  client.on("error", () => undefined);
  try {
    await client.connect();
    return await work(client);
  } finally {
    await client.end();
  }
}

/** The URL of another database on the same server. */
export function siblingDatabase(url: string, name: string): string {
  const sibling = new URL(url);
  sibling.pathname = name;
  return sibling.href;
}
