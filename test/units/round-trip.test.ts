import fc from "fast-check";
import { expect, test } from "vitest";
import { readExpression, readQuantity } from "../../lib/units/index.ts";
import { expectClose, expectToRender } from "./expectations.ts";

const oneOf = (...choices) => fc.constantFrom(...choices);
const raised = (power) => [...String(power)].map((sign) => (sign === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[sign])).join("");
const inThrees = (whole, mark) => whole.replace(/\B(?=(\d{3})+$)/g, mark);

// The asked unit, then a unit to type with its size and zero in the asked one.
const UNITS = [
  ["Pa", "", 1],
  ["Pa", "kPa", 1e3],
  ["Pa", "MPA", 1e6],
  ["Pa", "mm Hg", 133.322387],
  ["Pa", "lbf/in²", 6894.757293],
  ["Pa", "dyn/cm2", 0.1],
  ["Pa", "bar(g)", 1e5, 101325],
  ["Pa", "\\mathrm{atm}", 101325],
  ["J/mol", "kJ·mol⁻¹", 1e3],
  ["J/mol", "erg/mol", 1e-7],
  ["J/mol", "Btu/lb-mol", 2.326],
  ["J/mol", "L atm per mole", 101.325],
  ["J/(mol K)", "J/Kmol", 1],
  ["J/(mol K)", "cal/mol-°C", 4.184],
  ["J/(mol K)", "\\frac{\\text{kJ}}{\\text{kmol}\\,\\text{K}}", 1],
  ["cm3/mol", "m^3/kmol", 1e3],
  ["1/K", "1/°F", 1.8],
  ["1", "%", 0.01],
  ["1", "[-]", 1],
  ["K", "℃", 1, 273.15],
  ["K", "deg F", 1 / 1.8, 459.67 / 1.8],
  ["K", "^\\circ C", 1, 273.15],
];

const style = fc.record({
  whole: fc.oneof(fc.nat(999), fc.nat(99_999_999)).map(String),
  fraction: fc.stringMatching(/^\d{0,5}$/),
  marks: oneOf(
    ["", "."],
    ["", ","],
    [",", "."],
    [".", ","],
    ["\u2009", ","],
    [" ", "."],
    ["’", "."],
    ["٬", "٫"],
    ["\\,", "{,}"],
  ),
  power: fc.integer({ min: -12, max: 12 }),
  exponent: oneOf(
    () => "",
    (power) => `e${power}`,
    (power) => ` E ${power}`,
    (power) => `ᴇ${power}`,
    (power) => `D${power}`,
    (power) => `*10**${power}`,
    (power) => ` x 10^(${power})`,
    (power) => `×10${raised(power)}`,
    (power) => `·10^${power}`,
    (power) => `\\times10^{${power}}`,
  ),
  sign: oneOf("", "+", "-", "−", "– ", "－"),
  zero: oneOf(0x30, 0x30, 0x660, 0x6f0, 0x966, 0xff10),
  space: oneOf(" ", "\u00a0", "\\ ", "\u200f ", ""),
  unit: oneOf(...UNITS),
  wrap: oneOf(
    (t) => t,
    (t) => `P_sat = ${t}`,
    (t) => `≈${t}.`,
    (t) => `$${t}$`,
    (t) => `ΔH°: ${t}`,
    (t) => `\u202a ${t} `,
  ),
});

test("a quantity printed in any style reads back", () => {
  const readsBack = fc.property(style, ({ whole, fraction, marks, power, exponent, sign, zero, space, unit, wrap }) => {
    const [asked, unitText, scale, offset = 0] = unit;
    const digits = inThrees(whole, marks[0]) + (fraction && marks[1] + fraction);
    // These two are refused, or mean the other thing, unless the course sets its decimal mark.
    fc.pre(!/^[1-9]\d{0,2}(,|\{,\})\d{3}$/.test(digits) && !(marks[0] === "." && /^\d+\.\d+$/.test(digits)));
    fc.pre(space !== "" || !/^\d/.test(unitText));
    const number = (digits + exponent(power)).replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
    const typed = Number(`${/^\+?$/.test(sign) ? "" : "-"}${whole}.${fraction}e${exponent(power) ? power : 0}`);
    const expected = typed * scale + offset;

    const text = wrap(sign + number + (unitText && space + unitText));
    const reading = readQuantity(text, { unit: asked });
    if (asked === "K" && expected < 0) return /absolute zero/.test(reading.message);
    expect(reading.message, text).toBeUndefined();
    expectClose(reading.value, expected, 1e-7);
    expectToRender(reading.tex);
  });
  fc.assert(readsBack, { seed: 1, numRuns: 2000 });
});

const values = { x1: 0.3, x2: 0.7, xi: 1.9 };
const asked = {
  symbols: [
    { name: "x1", tex: "x_1" },
    { name: "x2", tex: "x_2" },
    { name: "xi", tex: "\\xi" },
  ],
};

// Fully bracketed text, with its value worked out beside it.
const { formula } = fc.letrec((tie) => {
  const pair = (sign, apply) =>
    fc.tuple(tie("formula"), tie("formula")).map(([a, b]) => [`(${a[0]}${sign}${b[0]})`, apply(a[1], b[1])]);
  const call = (name, apply) => tie("formula").map(([text, value]) => [`(${name}(${text}))`, apply(value)]);
  return {
    formula: fc.oneof(
      { maxDepth: 3 },
      oneOf(...Object.entries(values), ["2", 2], ["10", 10], ["0.25", 0.25], ["1.5e-2", 0.015]),
      pair("+", (a, b) => a + b),
      pair("-", (a, b) => a - b),
      pair("*", (a, b) => a * b),
      pair("/", (a, b) => a / b),
      pair("^", (a, b) => a ** b),
      call("-", (a) => -a),
      call("ln", Math.log),
      call("exp", Math.exp),
      call("sqrt", Math.sqrt),
    ),
  };
});

test("an expression has its value, and so do both of its previews", () => {
  const readsBack = fc.property(formula, ([text, value]) => {
    fc.pre(Math.abs(value) > 1e-6 && Math.abs(value) < 1e6);
    const reading = readExpression(text, asked);
    expectToRender(reading.tex);
    for (const written of [text, reading.text, reading.tex].filter(({ length }) => length <= 200)) {
      const again = readExpression(written, asked);
      expect(again.message, written).toBeUndefined();
      expectClose(again.evaluate(values), value, 1e-6);
    }
  });
  fc.assert(readsBack, { seed: 1, numRuns: 1000 });
});
