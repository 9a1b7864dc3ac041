import { z } from "zod";
import { database } from "../../server/database.ts";
import { parseInput, requiredLine } from "../input.ts";
import { MAX_ATTEMPTS_PER_PART, MAX_PROBLEMS_PER_ASSIGNMENT, MAX_TITLE_LENGTH } from "../limits.ts";
import { Refusal } from "../refusal.ts";
import { STORED_VERSION, type StoredVersion } from "../templates/store-version.ts";

const ATTEMPTS_RULE = `Attempts per part must be a whole number from 1 to ${MAX_ATTEMPTS_PER_PART}, or empty for no limit.`;
const UNKNOWN_PROBLEM = "One of the chosen problems is not in the bank. Reload the page and choose again.";

const settingsSchema = z.object({
  title: requiredLine("The title", MAX_TITLE_LENGTH),
  attemptsPerPart: z.int(ATTEMPTS_RULE).min(1, ATTEMPTS_RULE).max(MAX_ATTEMPTS_PER_PART, ATTEMPTS_RULE).nullable(),
  solutionRelease: z.enum(["never", "finished", "closed"], "Choose when worked solutions show."),
  versionIds: z
    .array(z.uuid(UNKNOWN_PROBLEM))
    .min(1, "Choose at least one problem.")
    .max(MAX_PROBLEMS_PER_ASSIGNMENT, `An assignment can have at most ${MAX_PROBLEMS_PER_ASSIGNMENT} problems.`),
});

export type AssignmentSettings = Omit<z.infer<typeof settingsSchema>, "versionIds">;

/** Checks `AssignmentSettings` with `versionIds`, and looks those versions up in the order given. */
export async function parseAssignment(
  input: unknown,
): Promise<{ settings: AssignmentSettings; versions: StoredVersion[] }> {
  const { versionIds, ...settings } = parseInput(settingsSchema, input);
  const stored = await database().templateVersion.findMany({
    where: { id: { in: versionIds }, template: { bankId: { not: null } } },
    select: STORED_VERSION,
  });
  const versions = versionIds.flatMap((id) => stored.filter((version) => version.id === id));
  if (versions.length < versionIds.length) throw new Refusal("invalid", UNKNOWN_PROBLEM);
  if (new Set(versions.map((version) => version.templateId)).size < versions.length) {
    throw new Refusal("invalid", "A problem can be in an assignment only once.");
  }
  return { settings, versions };
}

export function problemFor(
  version: StoredVersion,
  position: number,
): { versionId: string; points: number; position: number } {
  return { versionId: version.id, points: version.points, position };
}
