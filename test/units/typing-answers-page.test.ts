import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readExpression, readQuantity } from "../../lib/units/index.ts";

const page = readFileSync(new URL("../../docs/typing-answers.md", import.meta.url), "utf8");
const symbols = Object.entries({ x1: "x_1", x2: "x_2", xi: "\\xi", A: "A" }).map(([name, tex]) => ({ name, tex }));

const cellsOf = (line) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim());
const codeIn = (cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, code]) => code);

const examples = page.match(/(?:^\|.*\n)+/gm).flatMap((table) => {
  const [headings, , ...rows] = table.trim().split("\n").map(cellsOf);
  return rows.map((cells) => Object.fromEntries(headings.map((heading, column) => [heading, cells[column]])));
});

function read(text, unit) {
  if (unit === undefined) return readExpression(text, { symbols });
  return readQuantity(text, { unit: unit === "no unit" ? "1" : unit });
}

test.each(examples.map((example) => [codeIn(example["You type"])[0], example]))("%s", (typed, example) => {
  const reading = read(typed, example["Asked in"]);
  if (example["Read as"]) {
    expect(reading.text).toBe(example["Read as"]);
  } else {
    expect(reading.status).toBe("unreadable");
    for (const mend of codeIn(example["Type instead"])) expect(read(mend, example["Asked in"]).status).toBe("read");
  }
});
