import { describe, expect, test } from "vitest";
import { readExpression } from "../../lib/units/index.ts";
import { expectClose, expectToRender } from "./expectations.ts";

const tex = String.raw;
const TEX = { x1: "x_1", x2: "x_2", xi: "\\xi", xi1: "\\xi_1", T: "T", R: "R", A12: "A_{12}", gamma1: "\\gamma_1" };
const asking = (symbols) => ({ symbols: Object.entries(symbols).map(([name, tex]) => ({ name, tex })) });
const asked = asking({ ...TEX, Psat: "P^\\text{sat}" });
const values = { x1: 0.3, x2: 0.7, xi: 0.4, xi1: 0.15, T: 350, R: 8.314, A12: 1.1, gamma1: 1.6, Psat: 2.5 };
const { x1, x2, xi, xi1, T, R, A12, gamma1, Psat } = values;

// Model-labelled.
describe.each([
  [
    2 * x1,
    tex`2x1 | 2 x_1 | 2x_{1} | 2x₁ | 2X1 | 2*x1 | 2·x1 | 2×x1 | x1*2 | 2(x1) | ２ｘ１ | 2.x1 | 2x_(1) | 2𝑥₁ | x1/0,5`,
  ],
  [
    x1 * x2,
    tex`x1x2 | x1 x2 | x₁x₂ | x_1x_2 | x1(1-x1) | x1[1−x1] | x1{1–x1} | (x1)(x2) | x1.x2 | x_1\cdot x_2 | (1-x1)x1`,
  ],
  [
    400 + 500 * x2 ** 2,
    tex`400+500x2² | 400 + 500x₂² | 400+500*x2**2 | H1 = 400+500x2^2 | H̄₁ = 400 + 500(1-x1)^2 | 4e2+5E2x2^2
    $\bar{H}_1 = 400 + 500\,x_2^{2}$ | 400+500\left(1-x_1\right)^2 | 400+5x10^2x2^2 | 400+500x2^2. | 400 - -500x2^2`,
  ],
  [
    (4 + 3 * xi) / (8 + 2 * xi),
    tex`(4+3ξ)/(8+2ξ) | y(H2) = (4+3xi)/(8+2xi) | \frac{4+3\xi}{8+2\xi} | y_{H_2}=\dfrac{4+3 \xi}{2(4+\xi)} | (4+3Xi)÷(8+2XI)`,
  ],
  [xi1 * xi, tex`xi1xi | ξ₁ξ | \xi_1\xi | xi_1 xi | ξξ1`],
  [
    Math.exp(A12 * x2 ** 2),
    tex`exp(A12x2^2) | e^(A12 x2²) | e^{A_{12}x_2^2} | \exp\left(A_{12}x_2^2\right) | EXP(a12*x2*x2)`,
  ],
  [x1 * Math.log(x1) + x2 * Math.log(x2), tex`x1 ln x1 + x2 ln x2 | x1lnx1+x2ln(x2) | x_1\ln x_1+x_2\ln{x_2}`],
  [R * T * Math.log(gamma1), tex`RTln(gamma1) | RT ln γ₁ | R T \ln\gamma_1`],
  [Math.log10(T), tex`log10(T) | log₁₀ T | \log_{10}(T) | lg T`],
  [Math.sqrt(x1), tex`sqrt(x1) | √x1 | √(x1) | \sqrt{x_1} | x1^0.5 | x1^(1/2) | x1^½ | x1^0,5`],
  [x1 / 2, tex`x1/2 | ½x1 | \frac{1}{2}x_1 | (1/2)x1 | 1/2*x1 | x1½ | x1^1/2`],
  [x1 * Psat ** 2, tex`x1Psat^2 | x1 P_sat² | x_1 (P^\text{sat})^2 | x1(P^{sat})^2 | x1 P^sat Psat`],
  [-(x1 ** 2), `-x1^2 | 0-x1^2 | -(x1^2) | -1*x1²`],
  [x1 ** -2 * 1.5e-7, `1.5e-7 * x1 ^ -2 | 1.5e-7/x1/x1 | 1.5e-7*x1^(-2) | 1.5×10⁻⁷x1⁻²`],
  [x1 * 10 - 3, `x1*10-3`],
  [2 ** (x1 ** 2), `2^x1^2`],
])("%d", (value, forms) => {
  test.each(forms.split(/ \| |\n +/))("%s", (text) => {
    const reading = readExpression(text, asked);
    expect(reading.message).toBeUndefined();
    expectClose(reading.evaluate(values), value, 1e-12);
    expectToRender(reading.tex);
  });
});

test.each([
  ["2x3", /“x3” is not a symbol in this part\. Use only x1, x2, xi/],
  ["x12", /“x12”/],
  ["2Tc", /“Tc”/],
  ["2ε", /“ε”/],
  ["xi2", /“xi2”/],
  ["sin(x1)", /“sin”/],
  ["x1:x2", /“:” does not belong/],
  ["A12/2x1", /division sign/],
  ["A12/RT", /division sign/],
  ["x1/x2(1-x1)", /division sign/],
  ["ln x1x2", /how much ln/],
  ["e^-A12/T", /how much exp/],
  ["log(x1)", /ln or log10/],
  ["(1-x1)2", /add \* or \^/],
  ["1,200x1", /ambiguous/],
  ["x1+", /missing/],
  ["(x1", /never closed/],
  ["x1+".repeat(67), /at most 200/],
])("refuses %s", (text, cause) => {
  expect(readExpression(text, asked)).toEqual({ status: "unreadable", message: expect.stringMatching(cause) });
});

test.each([
  ["400+500x₂²", "400 + 500 × x2^2", "400 + 500\\,x_2^{2}"],
  ["(4+3ξ)/(8+2ξ)", "(4 + 3 × xi)/(8 + 2 × xi)", "\\frac{4 + 3\\,\\xi}{8 + 2\\,\\xi}"],
  ["x1-(x2-1)", "x1 - (x2 - 1)", "x_1 - \\left(x_2 - 1\\right)"],
  ["x1^1/2", "x1^1/2", "\\frac{x_1^{1}}{2}"],
  ["Psat^2*3", "Psat^2 × 3", "{P^\\text{sat}}^{2} \\times 3"],
])("shows how %s was read", (typed, text, tex) => {
  expect(readExpression(typed, asked)).toMatchObject({ text, tex });
});

test.each([
  ["2ε", { epsilon: "\\epsilon" }, { epsilon: 3 }, 6],
  ["2ϵ+\\varepsilon", { eps: "\\varepsilon" }, { eps: 3 }, 9],
  ["P-p", { P: "P", p: "p" }, { P: 5, p: 3 }, 2],
  ["2E1", { E1: "E_1" }, { E1: 3 }, 6],
  ["e^2", { e: "e" }, { e: 3 }, 9],
  ["exp(e)", { e: "e" }, { e: 0 }, 1],
  ["y_H2 yH2", { y_H2: "y_{H_2}" }, { y_H2: 3 }, 9],
  ["2x10^2", { x: "x" }, { x: 3 }, 200],
  ["Ab", { A: "A", b: "b", AB: "AB" }, { A: 2, b: 3, AB: 7 }, 6],
  ["TC", { T: "T", Tc: "T_c" }, { T: 2, Tc: 3 }, 3],
  ["2E-3", { E: "E" }, { E: 5 }, 7],
  ["1.5e-7", { E: "E", e: "e" }, { E: 5, e: 4 }, 1.5e-7],
  ["e^2", { E: "E" }, { E: 5 }, Math.exp(2)],
])("the asked symbols decide what %s means", (text, symbols, at, value) => {
  expect(readExpression(text, asking(symbols)).evaluate(at)).toBe(value);
});

test("an expression is NaN where it has no value", () => {
  expect(readExpression("ln(x1-1)", asked).evaluate(values)).toBeNaN();
  expect(readExpression("x1", asked).evaluate({})).toBeNaN();
});

test("nothing typed is blank", () => {
  expect(readExpression(" ", asked)).toEqual({ status: "blank" });
});
