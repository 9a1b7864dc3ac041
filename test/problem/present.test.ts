import { describe, expect, test } from "vitest";
import { presentHint, presentProblem, presentSolution, problemAsText } from "../../lib/problem/present/index.ts";
import { indexedSymbol, symbolFor } from "../../lib/problem/template/symbols.ts";
import { COMPRESSED_LIQUID, FUGACITY, instanceOf, POYNTING, templateWith } from "./examples.ts";

const liquid = instanceOf(COMPRESSED_LIQUID);

/** The TeX behind some typeset HTML, without its spacing. */
const texIn = (html) =>
  [...html.matchAll(/<annotation encoding="application\/x-tex">(.*?)<\/annotation>/gs)]
    .map(([, tex]) =>
      tex
        .replace(/\\displaystyle|\\nobreak|\\allowbreak|\\[, ]|\\left|\\right|\{\}| /g, "")
        .replaceAll("&lt;", "<")
        .replaceAll("&gt;", ">"),
    )
    .join("");

const statementOf = (statement, given = "{}") =>
  presentProblem(
    instanceOf(
      `title: T\ngiven: ${given}\nstatement: ${JSON.stringify(statement)}\nsteps: { k: 1 }\nparts: { a: { ask: Q, answer: k } }`,
    ),
  ).statementHtml;

describe("the problem", () => {
  test("prints givens with their units", () => {
    expect(presentProblem(liquid).statementHtml.replaceAll("\u00a0", " ")).toBe(
      "<p>A liquid at 60 °C and 100 bar has 0.5 bar and 90 cm³/mol.</p>\n",
    );
  });

  test("holds no key, step value or hint", () => {
    // KaTeX lays math out with lengths such as 0.6944em.
    const sent = JSON.stringify(presentProblem(liquid)).replace(/[\d.]+em/g, "") + problemAsText(liquid);
    for (const secret of [POYNTING.toFixed(2), FUGACITY.toFixed(2), "incompressible", "saturation", "raises"])
      expect(sent).not.toContain(secret);
  });

  test("keeps a comma with its math, and names a table's rows", () => {
    expect(statementOf("If $x$, stop.")).toMatch(/^<p>If <span class="unbroken">.*<\/span>,<\/span> stop.<\/p>/s);
    expect(statementOf("| | A |\n|--|--|\n| Water | 1 |")).toMatch(
      /<td><\/td>\s*<th>A<\/th>.*<th scope="row">Water<\/th>\s*<td>1<\/td>/s,
    );
  });

  test("gives hints one at a time", () => {
    expect(presentHint(liquid, "b", 0)).toBe("<p>Start at saturation.</p>\n");
    expect(presentHint(liquid, "b", 1)).toContain("0.5\u00a0bar");
    expect(() => presentHint(liquid, "b", 2)).toThrow("no hint 3");
  });

  test("fills placeholders inside math, and capitalizes a name that opens a sentence", () => {
    const given = "{ x: { from: 0.5, to: 0.5, step: 0.01 }, mix: { component: [[n-hexane, water]] } }";
    const html = statementOf(String.raw`{{mix[1]}} is {{mix[1].formula}}. Mix {{mix}} to $\frac{{{x}}}{2}$.`, given);
    expect(html).toContain("n-Hexane is C₆H₁₄. Mix n-hexane and water");
    expect(texIn(html)).toBe(String.raw`\frac{0.50}{2}`);
  });

  test.each([
    "<script>alert(1)</script>",
    "[a](javascript:alert(1))",
    "![a](https://example.org/a.png)",
    String.raw`$\href{javascript:alert(1)}{a}$`,
    String.raw`$\def\a{\a<img>}\a$`,
  ])("keeps %s from becoming markup", (text) => {
    expect(statementOf(text)).not.toMatch(/<script|<img|href="javascript/);
  });
});

describe("the worked solution", () => {
  const workingOf = (steps, given = "{}") =>
    presentSolution(
      instanceOf(templateWith(`given: ${given}\nsteps: ${steps}\nparts: { a: { ask: Q, answer: k } }`)),
    ).steps.at(-1).workingHtml;

  test("gives each step's reason, formula, substitution and result", () => {
    const [poynting, f] = presentSolution(liquid).steps;
    expect(poynting).toMatchObject({ partId: "a", reasonHtml: "<p>The liquid is incompressible.</p>\n" });
    expect(texIn(poynting.workingHtml)).toContain(String.raw`=\exp(\frac{v(P-P^{\text{sat}})}{RT})`);
    expect(texIn(poynting.workingHtml)).toContain(String.raw`(333.15\mathrm{K})`);
    expect(texIn(f.workingHtml)).toContain(
      String.raw`=(0.5\mathrm{bar})${"\\times"}${POYNTING.toFixed(4)}=${FUGACITY.toFixed(5)}\mathrm{bar}`,
    );
  });

  test.each([
    ["a - (b + a)", "k=a-(b+a)=2-(-3+2)=3"],
    ["(a + b) * b", "k=(a+b)b=(2+(-3))(-3)=3"],
    ["b^2 - a * b", "k={b}^{2}-ab={(-3)}^{2}-2(-3)=15"],
    ["-(a + b)", "k=-(a+b)=-(2+(-3))=1"],
    ["a * a", String.raw`k=aa=2\times2=4`],
    ["sum(x * x)", String.raw`k=\sum_ix_{i}x_{i}=1\times1+4\times4=17`],
    ["x * a", String.raw`k_{i}=x_{i}ak_{1}=1\times2=2k_{2}=4\times2=8`],
    ["at(a * y^2, y, b)", String.raw`k=.a{y}^{2}|_{y=b}=2{(-3)}^{2}=18`],
    ["a < b ? 1 : 7", String.raw`a>b,\quad\text{since}2>-3k=7`],
  ])("writes %s with the brackets it needs", (formula, tex) => {
    expect(texIn(workingOf(`{ k: "${formula}" }`, "{ a: { value: 2 }, b: { value: -3 }, x: { value: [1, 4] } }"))).toBe(
      tex,
    );
  });

  test("gives an iterative step its equation and a table of trials that ends on the root", () => {
    const html = workingOf(`{ k: "solve(k^2 == a, k, 0, 9)" }`, "{ a: { value: 2 } }");
    const rows = html
      .split("<tr>")
      .slice(2)
      .map((row) =>
        row
          .split("</table>")[0]
          .split("<td>")
          .slice(1)
          .map((cell) => Number(texIn(cell))),
      );
    expect(texIn(html)).toContain("{k}^{2}=a{k}^{2}=2");
    expect(rows.length).toBeGreaterThanOrEqual(3);
    for (const [trial, square] of rows) expect(square).toBeCloseTo(trial ** 2, 3);
    expect(rows.at(-1)).toEqual([1.4142, 2]);
  });

  test("does so for an iterative library function too", () => {
    const html = workingOf(
      `{ k: { is: "bubbleTemperature(mix, [0.5, 0.5], '0.9 bar').T", unit: K } }`,
      "{ mix: { component: [[benzene, toluene]] } }",
    );
    expect(html).toContain('<table class="trials">');
    expect(html).not.toContain("tex-error");
  });

  test("leaves out a step that no answer needs", () => {
    const { steps } = presentSolution(
      instanceOf(templateWith("steps: { k: 2 * j, spare: 5, j: 3 + 1 }\nparts: { a: { ask: Q, answer: k } }")),
    );
    expect(steps.map(({ name }) => name)).toEqual(["j", "k"]);
  });
});

test.each([
  ["x1", "x_{1}"],
  ["Psat2", String.raw`P_{2}^{\text{sat}}`],
  ["gamma1", String.raw`\gamma_{1}`],
  ["lnphi", String.raw`\ln \phi`],
  ["dHvap", String.raw`\Delta H^{\text{vap}}`],
  ["T_in", String.raw`T_{\text{in}}`],
  ["quality", String.raw`\mathrm{quality}`],
])("the name %s is set as %s", (name, tex) => {
  expect(symbolFor(name)).toBe(tex);
});

test.each([
  ["x", "x_{2}"],
  ["x_i", "x_{2}"],
  ["T_c", "T_{c,2}"],
  ["T_{c,i}", "T_{c,2}"],
  ["n_{i,0}", "n_{2,0}"],
])("the second %s is %s", (symbol, tex) => {
  expect(indexedSymbol(symbol, "2")).toBe(tex);
});
