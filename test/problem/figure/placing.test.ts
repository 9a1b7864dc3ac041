import { expect, test } from "vitest";
import { drawInstance, grade, parseTemplate, solve } from "../../../lib/problem/index.ts";
import { presentProblem } from "../../../lib/problem/present/index.ts";

const instance = drawInstance(
  parseTemplate(`title: Placing
figures:
  plot:
    x: { label: x, from: 0, to: 1 }
    y: { label: T, unit: °C, from: 0, to: 100 }
  triangle: { triangle: [A, B, C] }
statement: Place them.
steps:
  x: 0.3
  y: 1 - x
  T: { is: "'60 °C'", unit: °C }
  share: (0.4 - x) / (y - x)
  raffinate: "[0.8, 0.1, 0.1]"
  extract: "[0.1, 0.7, 0.2]"
  left: x
parts:
  first: { ask: x?, answer: x }
  tie:
    ask: Tie line?
    figure: plot
    place: tieLine
    answer: [left, y, T]
    tolerance: [{ absolute: 0.02 }, { absolute: 0.02 }, { absolute: 1 }]
  lever: { ask: Share?, answer: share }
  point: { ask: Point?, figure: plot, place: point, answer: [y, T], tolerance: { relative: 0.03 } }
  ternary: { ask: Ends?, figure: triangle, place: tieLine, answer: [raffinate, extract], tolerance: { absolute: 0.02 } }
mistakes:
  short: { instead: { y: "0.5" }, say: Too short. }
`),
  1,
);
const gradeOf = (id: string, text: string, earlier = {}) => grade(instance, { ...earlier, [id]: text }).parts[id];

test("the keys are graded as right", () => {
  const keys = Object.entries(solve(instance)).map(([id, { value }]) => [id, String(value)]);
  expect(grade(instance, Object.fromEntries(keys)).score).toBe(1);
});

test.each([
  ["tie", "0.31; 0.68; 60.5", "correct"],
  ["tie", "0.68; 0.31; 333 K", "correct"],
  ["tie", "0.3; 0.3; 60", "incorrect"],
  ["tie", "0.3; 0.7; 62", "incorrect"],
  ["tie", "0.3; ; 60", "unreadable"],
  ["tie", "0.3; 0.7", "unreadable"],
  ["tie", "0.3; 0.7; 60 kg", "unreadable"],
  ["tie", "; ; ", "blank"],
  ["point", "0.7; 60", "correct"],
  ["point", "60; 0.7", "incorrect"],
  ["ternary", "0.8; 0.1; 0.1; 0.7; 0.1; 0.2", "correct"],
  ["ternary", "0.1; 0.8; 0.7; 0.1; 0.2; 0.1", "correct"],
  ["ternary", "0.8; 0.1; 0.1; 0.7; 0.2; 0.1", "incorrect"],
])("%s at %s is %s", (id, text, verdict) => {
  expect(gradeOf(id, text).verdict).toBe(verdict);
});

test("a placed answer is wrong as a whole, and nothing says which coordinate is", () => {
  expect(gradeOf("point", "0.7; 6")).toEqual({
    verdict: "incorrect",
    credit: 0,
    feedback: "That is not the right place.",
    reading: expect.any(String),
  });
});

test("the reading keeps the student's order", () => {
  expect(gradeOf("tie", "0.7; 0.3; 60").reading).toMatch(/^0\.7; 0\.3; 60/);
});

test("a mistake is named in either order, but only if it explains the whole answer", () => {
  expect(gradeOf("tie", "0.3; 0.5; 60").mistake).toBe("short");
  expect(gradeOf("tie", "0.5; 0.3; 60").mistake).toBe("short");
  expect(gradeOf("tie", "0.3; 0.5; 80").mistake).toBeUndefined();
});

test("an error is carried into a tie line, even one that it turns round", () => {
  for (const text of ["0.9; 0.1; 60", "0.1; 0.9; 60"])
    expect(gradeOf("tie", text, { first: "0.9" })).toMatchObject({ verdict: "carried", credit: 1 });
});

test("an error is carried out of a tie line, whichever end came first", () => {
  for (const tie of ["0.3; 0.9; 60", "0.9; 0.3; 60"])
    expect(gradeOf("lever", "0.1667", { tie })).toMatchObject({ verdict: "carried", carriedFrom: ["tie"] });
});

test("the input says which cell holds each coordinate of each end", () => {
  expect(presentProblem(instance).parts[1].input).toMatchObject({
    kind: "figure",
    handles: [
      [0, 2],
      [1, 2],
    ],
    coordinates: [{ name: "x" }, { name: "T (°C)" }],
  });
});
