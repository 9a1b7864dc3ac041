/** A reason not to start that the operator can mend. It is printed without a stack trace. */
export class StartupError extends Error {}

/** The code of a system or Postgres error, such as `EACCES` or `3D000`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

export function errorMessage(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(errorMessage).join("; ");
  return error instanceof Error ? error.message : String(error);
}
