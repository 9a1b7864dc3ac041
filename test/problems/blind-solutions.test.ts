import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { drawInstance, grade, parseTemplate } from "../../lib/problem/index.ts";
import { readBank } from "../../lib/server/bank.ts";

// Each line is a model's answers to one instance, worked with its own script from the printed statement alone,
// without lib/thermo or the template. A change to a template's givens or parts needs a new solution made that way.
const solutions = readFileSync(new URL("blind-solutions.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(await readBank())("$bankId agrees with its blind solutions", ({ bankId, source }) => {
  const template = parseTemplate(source);
  const own = solutions.filter(({ problem }) => problem === bankId);
  expect(own).not.toEqual([]);
  for (const { seed, answers } of own) {
    const { parts } = grade(drawInstance(template, seed), answers);
    expect(Object.entries(parts).filter(([, { verdict }]) => verdict !== "correct")).toEqual([]);
  }
});
