import { onTestFinished } from "vitest";
import { removeFolder, temporaryFolder } from "./temporary-postgres.ts";

/** A private folder that lasts as long as the current Vitest test. */
export function scratchFolder() {
  const folder = temporaryFolder();
  onTestFinished(() => removeFolder(folder));
  return folder;
}
