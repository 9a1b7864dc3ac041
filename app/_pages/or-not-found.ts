import { notFound } from "next/navigation";
import { Refusal } from "../../lib/course/refusal.ts";

/** Shows the 404 page for what does not exist or is someone else's. */
export async function orNotFound<Loaded>(loading: Promise<Loaded>): Promise<Loaded> {
  try {
    return await loading;
  } catch (error) {
    if (error instanceof Refusal && error.kind === "not-found") notFound();
    throw error;
  }
}
