import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { TIELINE } from "../support/launcher.ts";
import { CANVAS } from "./examples.ts";

const folder = mkdtempSync(path.join(tmpdir(), "tieline-roster-"));
writeFileSync(path.join(folder, "canvas.csv"), CANVAS);
writeFileSync(path.join(folder, "rounded.csv"), "name,id\nÅsa Example,1.23E+08\n");
afterAll(() => rmSync(folder, { recursive: true }));

const roster = (...args) =>
  spawnSync(process.execPath, [TIELINE, "roster", ...args], { cwd: folder, encoding: "utf8" });

test("--json prints the five fields alone, and skipped rows apart", () => {
  const { status, stdout, stderr } = roster("read", "canvas.csv", "--json");
  expect(JSON.parse(stdout)).toEqual([
    { name: "Åsa Example", email: null, login: "AExample", studentId: "00042", section: "Lab 1" },
    { name: "Bo Sample, Jr.", email: null, login: "bsample", studentId: "00043", section: "Lab 2" },
  ]);
  expect([status, stderr]).toEqual([0, expect.stringContaining("Row 6 skipped")]);
});

test("without --json it prints a table", () => {
  expect(roster("read", "canvas.csv").stdout).toMatch(/^Name +Email .*\nÅsa Example +- +AExample +00042 +Lab 1\n/);
});

test("a file that cannot be read exits 1 with the row and cause", () => {
  const { status, stdout, stderr } = roster("read", "rounded.csv", "--json");
  expect([status, stdout, stderr]).toEqual([
    1,
    "",
    expect.stringMatching(/^rounded.csv: Row 2: A spreadsheet has rounded/),
  ]);
});

test.each(["read", "read missing.csv", "read canvas.csv --encoding klingon"])("`roster %s` is bad use", (args) => {
  expect(roster(...args.split(" ")).status).toBe(2);
});
