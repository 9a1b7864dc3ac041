import { database } from "../../../lib/server/database.ts";

export async function GET(): Promise<Response> {
  try {
    await database().$queryRaw`SELECT 1`;
    return Response.json({ status: "ok" });
  } catch {
    return Response.json({ status: "The database does not answer." }, { status: 503 });
  }
}
