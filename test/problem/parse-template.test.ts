import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeTemplate, parseTemplate, solve, TemplateError } from "../../lib/problem/index.ts";
import { COMPRESSED_LIQUID, FUGACITY, instanceOf } from "./examples.ts";

const LINES = [
  "title: Test",
  "given:",
  "  P: { from: 1, to: 9, step: 1, unit: bar }",
  "statement: |",
  "  First line.",
  "  The pressure is {{P}}.",
  "steps:",
  "  f: { is: 2 * P, unit: bar }",
  "  phi: { is: f / P }",
  "parts:",
  "  a: { ask: What is it?, answer: f }",
  "mistakes:",
  "  half: { instead: { f: P }, say: Double it. }",
];

const withLine = (line, text) => LINES.with(line - 1, text).join("\n");

function errorOf(yaml) {
  try {
    parseTemplate(yaml);
  } catch (error) {
    expect(error).toBeInstanceOf(TemplateError);
    return error as TemplateError;
  }
  throw new Error("The template was accepted.");
}

describe("a bad template names its line and cause", () => {
  test.each([
    [1, "titel: Test", "did you mean title?"],
    [3, "  P: { from: 9, to: 1, step: 1, unit: bar }", "from (9) is greater than to (1)"],
    [3, "  P: { from: 1, to: 9, unit: bar }", "step is missing"],
    [3, "  P: { from: 1, to: 9, step: 0, unit: bar }", "must be more than 0"],
    [3, "  P: { from: one, to: 9, step: 1 }", "must be a number, not one"],
    [3, "  P: { value: 1, unit: blips }", "blips"],
    [3, "  P: { value: 1, oneOf: [1, 2] }", "has both value and oneOf"],
    [3, "  P: { oneOf: [1 bar, 2 K] }", "is a temperature, unlike the first"],
    [3, "  P: { component: [benzine] }", "benzene"],
    [3, "  P: { is: f, unit: bar }", "from other givens only"],
    [3, "  2P: { value: 1 }", "is not a name"],
    [3, "  __proto__: { value: 1 }", "cannot be a key"],
    [6, "  The pressure is {{Q}}.", "no given or step named Q"],
    [6, "  The answer is {{f}}.", "only givens may be shown"],
    [6, "  Twice is {{P * 2}}.", "make a formula a given"],
    [8, "  f: { is: 2 * P, unit: K }", "gives a pressure, but K has the dimension of a temperature"],
    [8, "  f: { is: 2 * P }", "add unit: Pa"],
    [8, "  f: { unit: bar }", "steps.f.is: is missing"],
    [8, "  f: { is: 2 * f, unit: bar }", "cycle: f → f"],
    [9, "  f: { is: P / P }", "the key f is there twice"],
    [9, "  P: { is: 1 }", "already the name of a given"],
    [9, "  phi: { is: max(f, P) / P }", "quotes"],
    [9, "\tphi: { is: f / P }", "not valid YAML"],
    [11, "  a: { ask: What is it?, answer: ff }", "no step named ff; did you mean f?"],
    [11, "  a: { ask: What is it?, answer: P }", "an answer must be a step"],
    [11, "  a: { ask: Find f, please, answer: f }", "a comma ends the text"],
    [11, "  a: { ask: Q, answer: f, tolerance: {} }", "needs relative or absolute"],
    [11, "  a: { ask: Q, answer: f, points: -1 }", "must be more than 0"],
    [11, "  a: { ask: Q, answer: f, hint: 'It is {{f}}' }", "only givens may be shown"],
    [11, "  a: { ask: Q, answer: f, rows: [one] }", "does not apply"],
    [13, "  half: { instead: { g: P }, say: No. }", "no given or step named g"],
    [13, "  half: { instead: { f: '1' }, say: No. }", "f has the dimension of a pressure"],
    [13, "  half: { instead: { f: P }, say: 'It is {{f}}' }", "only givens may be shown"],
  ])("line %i: %s", (line, text, cause) => {
    const error = errorOf(withLine(line, text));
    expect(error.message).toContain(cause);
    expect(error.message).toMatch(new RegExp(`^line ${line}: `));
    expect(error.line).toBe(line);
  });

  test.each([
    [9, String.raw`  phi: { is: f / P, symbol: "\phi" }`, "backslash", String.raw`phi: { is: f / P, symbol: '\phi' }`],
    [9, String.raw`  phi: { is: f / P, symbol: "\text{phi}" }`, "backslash", String.raw`symbol: '\text{phi}' }`],
    [9, String.raw`  phi: { is: f / P, symbol: "\nu" }`, "backslash", String.raw`symbol: '\nu' }`],
    [
      11,
      String.raw`  a: { ask: Find $P^\text{sat}$ now, answer: f }`,
      "braces",
      String.raw`a: { ask: 'Find $P^\text{sat}$ now', answer: f }`,
    ],
    [11, "  a: { ask: At {{P}}?, answer: f }", "braces", "a: { ask: 'At {{P}}?', answer: f }"],
    [1, "title: Fugacity: a test", '": "', "title: 'Fugacity: a test'"],
  ])("and shows the mend for line %i: %s", (line, text, cause, mend) => {
    const { message } = errorOf(withLine(line, text));
    expect(message).toMatch(new RegExp(`^line ${line}: `));
    expect(message).toContain(cause);
    expect(message).toContain(mend);
    expect(parseTemplate(withLine(line, text.match(/^ */)[0] + message.split("\n").at(-1).trim())).title).toBeTruthy();
  });

  test.each([
    ["", "needs a title"],
    ["just words", "needs a title"],
    ["title: T\nstatement: S\nsteps: { x: 1 }", "parts: is missing"],
    ["title: T\nstatement: S\nsteps: { x: 1 }\nparts: {}", "needs at least one entry"],
    [`title: ${"x".repeat(300_000)}`, "at most 256 kB"],
    [`title: ${"[".repeat(100_000)}`, "nested too deeply"],
    [
      [
        "a0: &a0 [1, 1]",
        ...Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`),
      ].join("\n"),
      "alias",
    ],
  ])("%.30j", (yaml, cause) => {
    expect(errorOf(yaml).message).toContain(cause);
  });

  test("whatever is cut from it or typed into it", () => {
    const position = fc.nat(COMPRESSED_LIQUID.length);
    fc.assert(
      fc.property(position, fc.nat(12), fc.constantFrom("", ...`{}[]:,'"&*!|>#-\\\n$`), (at, cut, typed) => {
        try {
          parseTemplate(COMPRESSED_LIQUID.slice(0, at) + typed + COMPRESSED_LIQUID.slice(at + cut));
        } catch (error) {
          expect(error).toBeInstanceOf(TemplateError);
        }
      }),
      { seed: 3, numRuns: 400 },
    );
  });
});

describe("a template file", () => {
  const utf16 = Buffer.from(COMPRESSED_LIQUID, "utf16le");

  test.each([
    ["UTF-8 with a byte-order mark and CRLF", Buffer.from(`\uFEFF${COMPRESSED_LIQUID.replaceAll("\n", "\r\n")}`)],
    [
      "pasted from a web page",
      Buffer.from(`\`\`\`yaml${COMPRESSED_LIQUID.replaceAll(" ", "\u00a0")}difficulty: Easy\n\`\`\`\n`),
    ],
    ["UTF-16 LE", Buffer.concat([Buffer.from([0xff, 0xfe]), utf16])],
    ["UTF-16 BE with no mark", Buffer.from(utf16).swap16()],
    [
      "a word processor's signs",
      Buffer.from(COMPRESSED_LIQUID.replace("P - Psat", "P − Psat").replace("R * T", "R × T")),
    ],
  ])("is read as %s", (_, bytes) => {
    expect(solve(instanceOf(decodeTemplate(bytes))).b.value).toBeCloseTo(FUGACITY, 8);
  });

  test("in a legacy code page is refused at the line of the first doubtful character", () => {
    expect(() => decodeTemplate(Buffer.from(COMPRESSED_LIQUID, "latin1"))).toThrow(/^line 4: .*save the file as UTF-8/);
  });
});

test("steps may come in any order", () => {
  const template = "title: T\nstatement: S\nsteps: { b: a * 2, a: 21 }\nparts: { p: { ask: Q, answer: b } }";
  expect(solve(instanceOf(template))).toEqual({ p: { value: 42, unit: "1" } });
});
