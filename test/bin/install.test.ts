// The real npm, on a small project whose packages are tarballs made here.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/scratch-folder.ts";

const run = promisify(execFile);
const env = { ...process.env, NODE_ENV: "production", npm_config_offline: "true", npm_config_audit: "false" };

/** Adds a package to the project's lock file alone, as a `git pull` would. */
async function pull(root: string, name: string, version: string, saveFlag: string) {
  const upstream = scratchFolder();
  const filter = (file: string) => path.basename(file) !== "node_modules";
  cpSync(root, upstream, { recursive: true, filter });
  const tarball = `${name}-${version}.tgz`;
  mkdirSync(path.join(upstream, "package"), { recursive: true });
  writeFileSync(path.join(upstream, "package", "package.json"), JSON.stringify({ name, version }));
  await run("tar", ["-czf", tarball, "package"], { cwd: upstream });
  await run("npm", ["install", "--package-lock-only", saveFlag, `./${tarball}`], { cwd: upstream, env });
  cpSync(upstream, root, { recursive: true, filter });
}

function install(root: string, needsDevPackages: boolean) {
  const script = `import { installMissingPackages } from "${new URL("../../bin/install.js", import.meta.url)}";
    await installMissingPackages(process.argv[1], { needsDevPackages: ${needsDevPackages} });`;
  return run(process.execPath, ["--input-type=module", "--eval", script, root], { env });
}

function freshClone() {
  const root = scratchFolder();
  writeFileSync(path.join(root, "package.json"), "{}");
  return root;
}

const versionOf = (root: string, name: string) =>
  JSON.parse(readFileSync(path.join(root, "node_modules", name, "package.json"), "utf8")).version;

test("a fresh clone installs once, however many commands start together, and says nothing on stdout", async () => {
  const root = freshClone();
  await pull(root, "engine", "1.0.0", "--save-prod");
  const runs = await Promise.all([install(root, false), install(root, false)]);
  expect(runs.filter(({ stderr }) => stderr.includes("Installing packages"))).toHaveLength(1);
  expect(runs.map(({ stdout }) => stdout)).toEqual(["", ""]);
  expect(versionOf(root, "engine")).toBe("1.0.0");
});

test("follows the lock file, and wants development packages only for development", async () => {
  const root = freshClone();
  await pull(root, "engine", "1.0.0", "--save-prod");
  await install(root, false);
  await pull(root, "engine", "2.0.0", "--save-prod");
  await install(root, false);
  expect(versionOf(root, "engine")).toBe("2.0.0");

  await pull(root, "linter", "1.0.0", "--save-dev");
  expect((await install(root, false)).stderr).toBe("");
  await install(root, true);
  expect(versionOf(root, "linter")).toBe("1.0.0");
});

test("says so when npm fails, as on a lock file that is out of date", async () => {
  const root = freshClone();
  await pull(root, "engine", "1.0.0", "--save-prod");
  writeFileSync(path.join(root, "package.json"), JSON.stringify({ dependencies: { other: "file:other.tgz" } }));
  await expect(install(root, false)).rejects.toThrow('"npm ci" failed');
});
