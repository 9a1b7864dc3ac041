import fc from "fast-check";
import { expect, test } from "vitest";
import { readExpression, readQuantity } from "../../lib/units/index.ts";
import { expectToRender } from "./expectations.ts";

const PIECES = String.raw`1 2 10 0 345 .5 , . e E - + * / ^ ( ) { } [ ] x × ² ⁻ ₁ ½ ° % = ~ _ $ \ & # < ' ٣ √ ln exp
  K C Pa bar g mol J m k per deg x1 xi \frac \sqrt \text \times \left \href \def <b> constructor __proto__`
  .split(/\s+/)
  .concat(" ", " ", "\0", "\ud800", "\u200f");
const piece = fc.constantFrom(...PIECES);
const pieces = (maxLength) => fc.array(piece, { maxLength, size: "max" }).map((parts) => parts.join(""));
const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 220, size: "max" }),
  pieces(60),
  pieces(5),
  pieces(4).map((tail) => `2${tail}`),
  fc.tuple(pieces(2), pieces(3)).map(([head, motif]) => (head + motif.repeat(200)).slice(0, 200)),
);

const symbols = [
  { name: "x1", tex: "x_1" },
  { name: "xi", tex: "\\xi" },
];
const OWN_COMMANDS = /\\(?:mathrm|times|frac|sqrt|left|right|exp|ln|log|circ|mu|mathring|xi|[ ,%!])/g;

function expectSound(reading) {
  if (reading.status === "unreadable") expect(reading.message).toMatch(/^[^\p{Cc}\p{Cs}]+\.$/u);
  if (reading.status !== "read") return;
  expectToRender(reading.tex);
  expect(reading.tex.replace(OWN_COMMANDS, "")).toMatch(/^[\w .+\-/=^(){}]*$/);
}

test("any text gives a finite value or a message, and none of it reaches TeX raw", () => {
  const isSound = fc.property(text, fc.constantFrom("1", "K", "Pa", "J/(mol K)"), (typed, unit) => {
    const quantity = readQuantity(typed, { unit });
    expectSound(quantity);
    if (quantity.status === "read") expect(Number.isFinite(quantity.value)).toBe(true);
    expectSound(readExpression(typed, { symbols }));
  });
  fc.assert(isSound, { seed: 1, numRuns: 5000 });
});
