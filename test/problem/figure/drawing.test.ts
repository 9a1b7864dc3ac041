import fc from "fast-check";
import { expect, test } from "vitest";
import { fromPlot, toPlot } from "../../../lib/problem/figure/frame.ts";
import { gridBetween, TRIANGLE_GRID } from "../../../lib/problem/figure/grid.ts";
import { grade } from "../../../lib/problem/index.ts";
import { problemAsText } from "../../../lib/problem/present/index.ts";
import { lineTemplate, numbersOn, SLOPE_OF_5, strokesIn, viewsOf } from "./examples.ts";

const drawn = (changes: object) => viewsOf(lineTemplate({ given: SLOPE_OF_5, ...changes }));
const statementOf = (changes: object) => drawn(changes).problem.statementHtml;

test("a curve is drawn to scale, on numbered axes with units", () => {
  const html = statementOf({});
  expect(strokesIn(html)).toEqual([expect.stringMatching(/^M0 1000L.*L500 750L.*L1000 500$/)]);
  expect(numbersOn("below", html).join(" ")).toBe("0 1 2 3 4 5 6 7 8 9 10");
  expect(html).toContain('aria-label="Graph of Distance (m) from 0 to 100, against Time (s) from 0 to 10.');
});

test("a curve is cut at the frame, and has a gap where it has no value", () => {
  expect(strokesIn(statementOf({ marks: "[{ curve: [t, 4 * slope * t] }]" }))[0]).toMatch(/L500 0$/);
  const hollow = `[{ curve: [t, "sqrt((t - '4 s') * (t - '6 s')) * slope"] }]`;
  expect(strokesIn(statementOf({ marks: hollow }))[0]).toMatch(/^M0 .*L400 1000M600 1000L/);
});

test("a log scale puts equal ratios at equal distances", () => {
  const y = "{ label: y, unit: m, log: true, from: 1, to: 100 }";
  const html = statementOf({ y, marks: "[{ line: [0, 1], to: [10, 10] }]" });
  expect(strokesIn(html)).toEqual(["M0 1000L1000 500"]);
  expect(numbersOn("left", html).join(" ")).toBe("1 2 5 10 20 50 100");
});

test("any range gets a grid that encloses it, in 15 to 50 divisions", () => {
  const ranges = fc.tuple(
    fc.integer({ min: -9999, max: 9999 }),
    fc.integer({ min: 1, max: 9999 }),
    fc.integer({ min: -9, max: 6 }),
  );
  fc.assert(
    fc.property(ranges, ([start, span, power]) => {
      const [low, high] = [start, start + span].map((value) => Number(`${value}e${power}`));
      const { scale, minor, major } = gridBetween(
        { value: low, isExact: false },
        { value: high, isExact: false },
        false,
      );
      expect(scale.from <= low && scale.to >= high).toBe(true);
      expect([major[0], major.at(-1)]).toEqual([scale.from, scale.to]);
      expect(minor.length - 1).toBeGreaterThanOrEqual(15);
      expect(minor.length - 1).toBeLessThanOrEqual(50);
    }),
    { seed: 1 },
  );
});

test("a triangle has a pure component at each corner, and any point is read as a composition", () => {
  const frame = { kind: "triangle" as const, scales: Array(3).fill(TRIANGLE_GRID.scale) };
  expect([toPlot([1, 0, 0], frame), toPlot([0, 1, 0], frame), toPlot([0, 0, 1], frame)].join(" ")).toBe(
    "0,0 1,0 0.5,1",
  );
  expect(fromPlot([0.55, 0.5], frame)).toEqual([0.2, 0.3, 0.5]);
  const share = fc.double({ min: -1, max: 2, noNaN: true });
  fc.assert(
    fc.property(share, share, (x, y) => {
      const fractions = fromPlot([x, y], frame);
      expect(Math.min(...fractions)).toBeGreaterThanOrEqual(0);
      expect(fractions[0] + fractions[1] + fractions[2]).toBeCloseTo(1, 9);
    }),
    { seed: 1 },
  );
});

test("the text alternative gives the curve as a table, and the terminal prints it", () => {
  const { instance, problem } = drawn({});
  expect(problem.statementHtml).toMatch(/<details.*<table/s);
  expect(problemAsText(instance)).toContain("| Time (s) | Distance (m) |\n| --: | --: |\n| 0 | 0 |\n| 10 | 50 |");
  expect(problemAsText(instance, { solution: true })).toContain(
    "Secret (point): at Time (s) = 7.32 and Distance (m) = 36.6.",
  );
});

test("an author's words stay text", () => {
  const label = `'<img src=x onerror="go()">'`;
  const html = statementOf({
    y: `{ label: ${label}, unit: m }\n    caption: ${label}`,
    marks: `[{ curve: [t, slope * t], label: ${label} }, { point: [1, 2], label: ${label} }]`,
  });
  expect(html).toContain("&lt;img");
  expect(html).not.toMatch(/<img|onerror="/);
});

test("a figure that fails says so without its cause, and the problem is still graded", () => {
  const { instance, problem } = drawn({ marks: "[{ point: [11, 1] }]" });
  expect(problem.statementHtml).toMatch(/^<p[^>]*>This figure could not be drawn[^<]*instructor\.<\/p>$/);
  expect(grade(instance, { a: "36.6" }).score).toBe(1);
});

test("a runaway figure is stopped, and drawing and grading never run it", { timeout: 60_000 }, () => {
  const slow = "sum(at(sum(at(sum(sequence(a, b, 500)), a, sequence(0, 1, 500))), b, sequence(0, 1, 500))) * '1 m'";
  const { instance, problem } = drawn({ marks: `[{ point: [1, "${slow}"] }]` });
  expect(problem.statementHtml).toContain("could not be drawn");
  expect(grade(instance, { a: "36.6" }).score).toBe(1);
});

test("the problem's view is the same whatever the key and the solution's marks", () => {
  const common = {
    y: "{ label: y, unit: m }",
    part: "{ ask: Where?, answer: [when, far], figure: plot, place: point, tolerance: { relative: 0.05 } }",
  };
  const [one, other] = [
    drawn(common),
    drawn({ ...common, when: "'2 s'", solution: "[{ line: [when, far], to: [3, 900] }]" }),
  ];
  expect(other.problem).toEqual(one.problem);
  expect(JSON.stringify(one.problem)).not.toMatch(/Secret|figure-solution/);
  expect(one.solution.figuresHtml).toContain("Secret");
  expect(numbersOn("left", other.solution.figuresHtml)).toEqual(numbersOn("left", one.problem.statementHtml));
});

test("values closer than the picture resolves give the same markup", () => {
  const viewFor = (slope: number) =>
    drawn({
      given: `slope: { value: ${slope}, unit: m/s }`,
      y: `{ label: y, unit: m, from: 0, to: "slope * '13 s'" }`,
      marks: `[{ curve: [t, slope * t] }, { point: [4, "slope * '4 s'"], label: A }]`,
    }).problem;
  expect(viewFor(5.123457)).toEqual(viewFor(5.123456));
  expect(viewFor(5.15)).not.toEqual(viewFor(5.123456));
  expect(viewFor(5.123456).statementHtml).not.toMatch(/\d\.\d{3}/);
});
