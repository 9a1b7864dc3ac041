import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { projectRoot } from "./project-root.ts";

export interface BankFile {
  /** "<area>/<name>" */
  bankId: string;
  source: string;
}

const EXTENSION = ".yaml";

/** Every problems/<area>/<name>.yaml, in order of id. */
export async function readBank(): Promise<BankFile[]> {
  const files = await readdir(bankFolder(), { recursive: true });
  const bankIds = files
    .filter((file) => file.endsWith(EXTENSION))
    .map((file) => file.slice(0, -EXTENSION.length).replaceAll(path.sep, "/"));
  return Promise.all(bankIds.sort().map(readBankFile));
}

export async function readBankFile(bankId: string): Promise<BankFile> {
  return { bankId, source: await readFile(path.join(bankFolder(), bankId + EXTENSION), "utf8") };
}

function bankFolder(): string {
  return path.join(projectRoot(), "problems");
}
