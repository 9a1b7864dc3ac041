import { mkdirSync, renameSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fingerprint } from "../../../lib/server/build/fingerprint.ts";
import { scratchFolder } from "../../support/scratch-folder.ts";

function sources() {
  const root = scratchFolder();
  const page = path.join(root, "app", "course", "page.tsx");
  mkdirSync(path.dirname(page), { recursive: true });
  writeFileSync(page, "one");
  return { root, page, hash: () => fingerprint(root, ["app", "absent.ts"]) };
}

test("changes with a file's content or name", () => {
  const { page, hash } = sources();
  const hashes = [hash()];
  writeFileSync(page, "two");
  hashes.push(hash());
  renameSync(page, page.replace("page", "layout"));
  hashes.push(hash());
  expect(new Set(hashes).size).toBe(3);
});

test("ignores times, an editor's hidden files and where the checkout is", () => {
  const { root, page, hash } = sources();
  utimesSync(page, 0, 0);
  writeFileSync(path.join(root, "app", ".page.tsx.swp"), "draft");
  expect(hash()).toBe(sources().hash());
});
