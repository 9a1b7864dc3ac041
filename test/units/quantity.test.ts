import { describe, expect, test } from "vitest";
import { MAX_ANSWER_LENGTH, readQuantity } from "../../lib/units/index.ts";
import { expectRefusal, expectValue } from "./expectations.ts";

// Model-labelled.
const REFUSALS: [unit: string, cause: RegExp, forms: string][] = [
  ["Pa", /ambiguous.*1200 or 1\.200/, "1,200 | -1,200 Pa | 1{,}200 | １，２００ | 1,200e3 | P = 1,200 | 2*1,200"],
  ["Pa", /lost its raised digits/, "1.2x105 | 1.2 × 105 Pa | -1.2*105 | 6.02x1023 | 1,2·105"],
  ["Pa", /may be a power of ten/, "10-3 | 2*10 - 3 | 2*10+3 | 1.2x10(-3) | 1.2x10*5"],
  ["Pa", /seldom meant/, "1.2x10e5 | 1.2*10E-3 Pa | 1.2×10^e5"],
  ["Pa", /power of ten or of e/, "1.2e^5 | 1.2e^-3 Pa | 1.2e⁻³ | 1.2exp5 | 1.2 EXP -3 | 1.2exp(5)"],
  ["Pa", /decimal mark or a times sign/, "2.10^5 | 2.10⁵ Pa"],
  ["Pa", /Add brackets/, "1/2×10^3 | 100/8.314(300) | ln 2/3 | 1/2 10^3"],
  ["Pa", /Write 1\.5 or 1\*5/, "1·5 | 1·5 bar | 1·5×10³"],
  ["Pa", /before a fraction/, "2\\frac{1}{2} | 2(1/2) bar"],
  ["Pa", /range/, "1.2-1.5 | 100–200 kPa | 1,2-1,5 bar"],
  ["Pa", /without its e/, "1.2+05 | 12.5-03"],
  ["Pa", /±/, "1.2±0.1 | 1.2 +/- 0.1 bar | 1.2+-0.1 | 1.2\\pm0.1"],
  [
    "Pa",
    /not one number/,
    "1,2.3 | 12,34,56 | 1.234.56 | 1'5 | 1234 567 | 0 125 | 1, 2 | 1;2 | 1 to 2 | 1.2 3.4? | 1..2",
  ],
  ["Pa", /Give one answer/, "1 2 | 1 1/2 | 12 34 Pa | 1.2x10 5 | 1.2e5.5 | 1. 5 | (2)3"],
  ["Pa", /final answer/, "1:2 | 1 bar = 100 kPa | P1 = 1, P2 = 2 | 100~200 | -P = 5"],
  ["Pa", /without <, >/, "<5 | P >= 5 | P ≤ 5 | P != 5"],
  ["Pa", /missing/, "P = | 1.2+ | 1.2*10^ | 1.2e | 1.2E+ | *2 | 1//2 | () | - | ."],
  ["Pa", /bracket/, "(1.2 | 1.2) | 1.2 (bar | 1.2 bar) | (1 bar + 2 bar)*2"],
  ["Pa", /one number, then one unit/, "1 bar + 20 kPa | 1.2 bar (120 kPa) | 1.2 bar 1 | 1.2 bar, 3 bar"],
  ["Pa", /start with a number/, "bar | bar 1.2 | Infinity | idk | e5"],
  ["Pa", /finite|too large|too small/, "0/0 | ln(-1) | sqrt(-4) | 9^9^9 | 1e-999 | 1e308 GPa"],
  ["Pa", /ln or log10/, "log(100) | log 100 | log100"],
  ["Pa", /two minus signs/, "--5 | - -5"],
  ["Pa", /not a known unit/, "5 kPx | 5 psi vacuum | 2 million | 5 constructor"],
  ["Pa", /asks for a pressure/, "5 K | 120k | 5 kg | 5 1 | 5 - | 5 psia g | 5 mm | 5 bar2"],
  ["J", /MJ or mJ/, "5 mj"],
  ["kg/s", /kinds of ton/, "5 tons/h"],
  ["J/(mol K)", /gives a molar energy/, "8.314 J/kmol | 8.314 kJ/kmol | 8.314 J/mol"],
  ["J/(kg K)", /gives an energy per mass/, "4.2 kJ/Kg | 4.2 kJ/kg"],
  ["J/mol", /gives a molar entropy/, "8.314 J/K mol | 8.314 J/molK"],
  ["m2", /gives a length/, "5 mm"],
  ["m3", /asks for a volume/, "5 Nm3"],
  ["mol/L", /asks for a molar concentration/, "0.1 m"],
  ["m3", /may or may not be a unit/, "V(L) = 2"],
  ["K", /raised zero/, "25⁰"],
  ["1", /only once/, "50%%"],
  ["1", /uncertainty/, "1.234(5)"],
  ["1/m3", /lost its raised digits/, "1.2x105/m3 | (1.2x105) m-3"],
  ["K", /which degrees/, "25° | 25 degrees"],
  ["°C", /below absolute zero/, "-274 | -1 K | -460 °F | -1 R"],
  ["1", /digit or a unit/, "0.125 1"],
  ["1", /missing/, "0.5-"],
];

describe.each(REFUSALS)("asked in %s, refuses with %s", (unit, cause, forms) => {
  test.each(forms.split(" | "))("%s", (text) => expectRefusal(text, { unit }, cause));
});

describe("the course's decimal mark", () => {
  test.each([
    ["1,200", ".", 1200],
    ["1,200", ",", 1.2],
    ["1.200", ".", 1.2],
    ["1.200", undefined, 1.2],
    ["1,5", ".", 1.5],
    ["1.5", ",", 1.5],
    ["0,125", ".", 0.125],
    ["0.125", ",", 0.125],
    ["1234,567", undefined, 1234.567],
    ["1,2345", undefined, 1.2345],
    ["1.200,5", ".", 1200.5],
    ["1,200,000", ",", 1200000],
    ["١٫٢٠٠", ",", 1.2],
  ])("%s with %s is %d", (text, decimalMark, value) => expectValue(text, { unit: "1" }, value, { decimalMark }));

  test("a course that writes commas is asked about 8.314", () => {
    expectRefusal("8.314", { unit: "1" }, /Write 8314 or 8,314/, { decimalMark: "," });
  });
});

test.each([
  ["25 °C", "K", "25 °C = 298.15 K", "25\\ \\mathrm{{}^{\\circ}C} = 298.15\\ \\mathrm{K}"],
  ["1,50", "bar", "1.50 bar", "1.50\\ \\mathrm{bar}"],
  ["-1.2x10^5 pa", "Pa", "-1.2×10⁵ Pa", "-1.2 \\times 10^{5}\\ \\mathrm{Pa}"],
  ["(0.8-0.5)/0.6", "1", "(0.8 - 0.5)/0.6 = 0.5", "\\frac{0.8 - 0.5}{0.6} = 0.5"],
  ["1+2 K", "K", "(1 + 2) K = 3 K", "\\left(1 + 2\\right)\\ \\mathrm{K} = 3\\ \\mathrm{K}"],
  ["50%", "1", "50 % = 0.5", "50\\ \\mathrm{\\%} = 0.5"],
  ["8 J/Kmol", "J/(mol K)", "8 J/(K·mol)", "8\\ \\mathrm{J/(K\\,mol)}"],
  ["32 F", "°C", "32 °F = 0 °C", "32\\ \\mathrm{{}^{\\circ}F} = 0\\ \\mathrm{{}^{\\circ}C}"],
])("shows how %s was read", (typed, unit, text, tex) => {
  expect(readQuantity(typed, { unit })).toMatchObject({ text, tex });
});

test("a conversion leaves no floating-point noise to tip an inclusive limit", () => {
  expect(readQuantity("298.65 K", { unit: "°C" }).value).toBe(25.5);
  expect(readQuantity("273.25 K", { unit: "°C" }).value).toBe(0.1);
  expect(readQuantity("1.1 bar", { unit: "kPa" }).value).toBe(110);
  expect(readQuantity("0.1+0.2", { unit: "1" }).value).toBe(0.3);
});

test("a difference has no offset and may be negative", () => {
  expectValue("-900 °F", { unit: "°C", difference: true }, -500);
  expectValue("2 barg", { unit: "kPa", difference: true }, 200);
});

test("a required unit is asked for, without naming one", () => {
  expectRefusal("1.2", { unit: "bar", unitRequired: true }, /^This part needs a unit\. Add one after the number\.$/);
  expectValue("120 kPa", { unit: "bar", unitRequired: true }, 1.2);
  expectValue("0.5", { unit: "1", unitRequired: true }, 0.5);
});

test.each(["", "  ", "\u00a0\u200b\n"])("%j is blank", (text) => {
  expect(readQuantity(text, { unit: "K" })).toEqual({ status: "blank" });
});

test("the length limit is inclusive", () => {
  expectValue("5".padEnd(MAX_ANSWER_LENGTH), { unit: "K" }, 5);
  expectRefusal("5".padEnd(MAX_ANSWER_LENGTH + 1), { unit: "K" }, /at most 200 characters/);
});
