import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { projectRoot } from "../../../lib/server/project-root.ts";

const PAGE_OR_ROUTE = /^app\/(.*\/)?(page|route)\.[jt]sx?$/;
const DIRECTIVE = /["']use server["']/;
const FILE_DIRECTIVE = /^(\s|\/\/.*\n|\/\*[^]*?\*\/)*["']use server["']/;

const SOURCES = new Map(
  ["app", "lib"]
    .flatMap((folder) =>
      readdirSync(path.join(projectRoot(), folder), { recursive: true }).map((file) =>
        path.posix.join(folder, ...String(file).split(path.sep)),
      ),
    )
    .filter((file) => /\.[jt]sx?$/.test(file))
    .map((file) => [file, readFileSync(path.join(projectRoot(), file), "utf8")]),
);

export function importSource(file: string) {
  return import(/* @vite-ignore */ path.join(projectRoot(), file));
}

/** Every function that a request can reach, as "<file> <export>". */
export async function findEntryPoints() {
  const entryPoints = [];
  for (const [file, source] of SOURCES) {
    if (!PAGE_OR_ROUTE.test(file) && !FILE_DIRECTIVE.test(source)) continue;
    for (const [name, value] of Object.entries(await importSource(file))) {
      if (typeof value === "function") entryPoints.push(`${file} ${name}`);
    }
  }
  return entryPoints;
}

/** An action that is declared inside a function has no export by which to try it. */
export function findInlineActions() {
  return [...SOURCES].filter(([, source]) => DIRECTIVE.test(source.replace(FILE_DIRECTIVE, ""))).map(([file]) => file);
}

/** The layouts around a page, from the inside out. */
export function layoutsOf(page: string) {
  const layouts = [...SOURCES.keys()].filter((file) => file.endsWith("/layout.tsx"));
  return layouts.filter((file) => page.startsWith(`${path.posix.dirname(file)}/`)).sort((a, b) => b.length - a.length);
}
