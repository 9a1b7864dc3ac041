import path from "node:path";
import { z } from "zod";
import { projectRoot } from "./project-root.ts";
import { StartupError } from "./startup-error.ts";

const MAX_LENGTH = 4096;
const MIN_SECRET_LENGTH = 32;

/** A variable that is set but empty counts as not set. */
function setting(schema: z.ZodType<string, string>): z.ZodType<string | undefined> {
  const bounded = z.string().max(MAX_LENGTH, `must have at most ${MAX_LENGTH} characters`).pipe(schema);
  return z.preprocess((value) => (value === "" ? undefined : value), bounded.optional());
}

// The messages never quote a value: it may hold a password.
const environmentSchema = z.object({
  DATABASE_URL: setting(
    z.string().regex(/^postgres(ql)?:\/\//, "must look like postgresql://user:password@host:5432/database"),
  ),
  AUTH_SECRET: setting(z.string().min(MIN_SECRET_LENGTH, `must have at least ${MIN_SECRET_LENGTH} characters`)),
  AUTH_URL: setting(z.url({ protocol: /^https?$/, error: "must look like https://homework.example.edu" })),
  // Next empties its build folder, so this must never name a folder of sources.
  TIELINE_BUILD_DIR: setting(z.string().regex(/^\.next[\w-]*$/, "must be a folder name that begins with .next")),
});

export interface Configuration {
  /** Absent for the embedded database. */
  databaseUrl: string | undefined;
  /** Absent when the data folder keeps the secret. */
  authSecret: string | undefined;
  /** The address that people use, where it is not the one listened on. */
  publicUrl: string | undefined;
  /** Relative to the project root. */
  buildFolder: string;
}

export function readConfiguration(environment: Record<string, string | undefined>): Configuration {
  const { data, error } = environmentSchema.safeParse(environment);
  if (error)
    throw new StartupError(error.issues.map((issue) => `${issue.path.join(".")} ${issue.message}.`).join("\n"));
  return {
    databaseUrl: data.DATABASE_URL,
    authSecret: data.AUTH_SECRET,
    publicUrl: data.AUTH_URL && new URL(data.AUTH_URL).origin,
    buildFolder: data.TIELINE_BUILD_DIR ?? ".next",
  };
}

/** In the checkout. An installed package uses the working directory, since npm may replace node_modules. */
export function defaultDataFolder(): string {
  const installed = projectRoot().split(path.sep).includes("node_modules");
  return path.join(installed ? process.cwd() : projectRoot(), "tieline-data");
}
