import { readFileSync } from "node:fs";
import { test } from "vitest";
import { expectRefusal, expectValue } from "./expectations.ts";

// Model-labelled: `value` is what `text` means in `unit`, or null where it must be refused for the reason in `why`.
const answers = readFileSync(new URL("typed-answers.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

const CAUSES = {
  "ambiguous comma: a thousands mark or a decimal mark": /comma .* is ambiguous/,
  "wrong kind of quantity": /asks for a pressure/,
  "per mass or total where per mole is asked": /asks for a molar energy/,
  "a unit on a dimensionless answer": /asks for a pure number/,
  "unknown unit, named in the message": /“xyz” is not a known unit/,
  "not one number": /not one number|Give one answer|start with a number|exponent .* missing/,
  "not a finite number": /not a finite number|start with a number|too large/,
  "below absolute zero": /below absolute zero/,
};

test.each(answers.filter(({ value }) => value !== null))("reads $text in $unit", ({ text, value, ...asked }) => {
  expectValue(text, asked, value);
});

test.each(answers.filter(({ value }) => value === null))("refuses $text: $why", ({ text, why, ...asked }) => {
  expectRefusal(text, asked, CAUSES[why]);
});
