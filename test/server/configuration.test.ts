import { expect, test } from "vitest";
import { readConfiguration } from "../../lib/server/configuration.ts";

test("an empty variable counts as not set", () => {
  expect(readConfiguration({ DATABASE_URL: "", AUTH_SECRET: "" })).toEqual({ buildFolder: ".next" });
});

test("takes the public address from AUTH_URL", () => {
  const { publicUrl } = readConfiguration({ AUTH_URL: "https://homework.example.edu/api/auth" });
  expect(publicUrl).toBe("https://homework.example.edu");
});

test.each([
  ["DATABASE_URL", "mysql://root:hunter2@127.0.0.1/db", "must look like postgresql://"],
  ["AUTH_SECRET", "hunter2", "at least 32 characters"],
  ["AUTH_SECRET", "hunter2".repeat(1000), "at most 4096 characters"],
  ["AUTH_URL", "hunter2.example.edu", "must look like https://"],
  ["TIELINE_BUILD_DIR", ".next/../hunter2", "begins with .next"],
])("names a bad %s without quoting it", (name, value, cause) => {
  const read = () => readConfiguration({ [name]: value });
  expect(read).toThrow(new RegExp(`^${name} .*${cause}`));
  expect(read).not.toThrow("hunter2");
});
