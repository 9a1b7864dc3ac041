import { hash, verify } from "@node-rs/argon2";

// Argon2id is the library's default algorithm. The costs are OWASP's: 19 MiB, two passes, one lane.
const COSTS = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

// Keyboards differ in whether "é" is one code point or two.
const UNICODE_FORM = "NFKC";

export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize(UNICODE_FORM), COSTS);
}

/** Takes as long without a hash as with one, so that timing does not tell which accounts exist. */
export async function passwordMatches(password: string, passwordHash: string | null): Promise<boolean> {
  if (passwordHash !== null) return verify(passwordHash, password.normalize(UNICODE_FORM));
  await hashPassword(password);
  return false;
}
