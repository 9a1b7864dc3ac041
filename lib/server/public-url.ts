import { z } from "zod";
import { parseSettings, setting, type Environment } from "./setting.ts";

const schema = z.object({
  AUTH_URL: setting(z.url({ protocol: /^https?$/, error: "must look like https://homework.example.edu" })),
});

/** The address that people use, where the operator has named one. */
export function readPublicUrl(environment: Environment): string | undefined {
  const { AUTH_URL } = parseSettings(schema, environment);
  return AUTH_URL && new URL(AUTH_URL).origin;
}
