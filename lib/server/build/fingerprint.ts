import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

const STAMP_FILE = ".fingerprint";

/** A hash of the names and contents of these files and folders. Missing ones, and hidden files, count for nothing. */
export function fingerprint(root: string, entries: string[]): string {
  const hash = createHash("sha256");
  for (const file of entries.flatMap((entry) => filesUnder(root, entry)).sort()) {
    const content = readFileSync(path.resolve(root, file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}

function filesUnder(root: string, entry: string): string[] {
  const location = path.resolve(root, entry);
  const stats = statSync(location, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.isFile() ? [entry] : [];
  return readdirSync(location)
    .filter((name) => !name.startsWith("."))
    .flatMap((name) => filesUnder(root, path.join(entry, name)));
}

/** Records that a folder of output is complete, and from what it was made. */
export function stamp(folder: string, sources: string): void {
  writeFileSync(path.join(folder, STAMP_FILE), sources);
}

export function isStamped(folder: string, sources: string): boolean {
  const file = path.join(folder, STAMP_FILE);
  return existsSync(file) && readFileSync(file, "utf8") === sources;
}

export function unstamp(folder: string): void {
  if (existsSync(folder)) stamp(folder, "");
}
