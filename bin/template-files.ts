import { readdir, readFile, stat } from "node:fs/promises";
import path from "node:path";
import {
  decodeTemplate,
  MAX_TEMPLATE_BYTES,
  parseTemplate,
  TemplateError,
  type Template,
} from "../lib/problem/index.ts";

// UTF-16 takes two bytes for each of UTF-8's one, and two more for its mark.
const MAX_FILE_BYTES = 2 * MAX_TEMPLATE_BYTES + 2;

export async function readTemplateFile(file: string): Promise<Template> {
  const stats = await stat(file);
  if (stats.size > MAX_FILE_BYTES)
    throw new TemplateError(1, `a template may be at most ${MAX_TEMPLATE_BYTES / 1000} kB`);
  return parseTemplate(decodeTemplate(await readFile(file)));
}

/** The file itself, or the YAML files anywhere under a folder. Empty if there is no such path. */
export async function templateFilesAt(location: string): Promise<string[]> {
  const stats = await stat(location).catch(() => null);
  if (!stats?.isDirectory()) return stats ? [location] : [];
  const names = await readdir(location, { recursive: true });
  return names
    .filter((name) => /\.ya?ml$/i.test(name))
    .sort()
    .map((name) => path.join(location, name));
}
