import { z } from "zod";
import { StartupError } from "./startup-error.ts";

const MAX_LENGTH = 4096;

export type Environment = Record<string, string | undefined>;

/** A variable that is set but empty counts as not set. */
export function setting(schema: z.ZodType<string, string>): z.ZodType<string | undefined> {
  const bounded = z.string().max(MAX_LENGTH, `must have at most ${MAX_LENGTH} characters`).pipe(schema);
  return z.preprocess((value) => (value === "" ? undefined : value), bounded.optional());
}

/** A schema's messages must never quote a value: it may hold a password. */
export function parseSettings<Schema extends z.ZodType>(schema: Schema, environment: Environment): z.output<Schema> {
  const result = schema.safeParse(environment);
  if (result.success) return result.data;
  throw new StartupError(result.error.issues.map((issue) => `${issue.path.join(".")} ${issue.message}.`).join("\n"));
}
