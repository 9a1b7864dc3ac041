import fc from "fast-check";
import { expect, test } from "vitest";
import { totalUp, type Mark } from "../../lib/course/gradebook/course-total.ts";
import { keepBest } from "../../lib/course/gradebook/drop-lowest.ts";

const HOMEWORK = { id: "h", name: "Homework", weight: 30, dropLowest: 1 };
const QUIZZES = { id: "q", name: "Quizzes", weight: 70, dropLowest: 0 };

type Line = [categoryId: string | null, earned: number | null, points: number, status?: Mark["status"]];

function totalOf(categories: (typeof HOMEWORK)[], ...lines: Line[]) {
  return totalUp(
    categories,
    lines.map(([categoryId, , points]) => ({ categoryId, points })),
    lines.map(([, earned, , status = "counted"]) => ({ earned, status })),
  );
}

test("with no categories it is points over points, with missing work as zero", () => {
  expect(totalOf([], [null, 8, 10], [null, null, 10], [null, 25, 30]).total).toBeCloseTo(66);
});

test("categories are weighted after their drops", () => {
  const totals = totalOf([HOMEWORK, QUIZZES], ["h", 9, 10], ["h", 2, 10], ["h", 7, 10], ["q", 15, 25]);
  // 16/20 and 15/25, so 0.3 × 80 + 0.7 × 60.
  expect(totals).toMatchObject({ categoryPercents: [80, 60], total: expect.closeTo(66) });
  expect(totals.marks.map(({ status }) => status)).toEqual(["counted", "dropped", "counted", "counted"]);
});

test("the drop is the one that helps most, which need not be the lowest percentage", () => {
  // Without the 0/2 it is 70/120, and without the 50/100 it is 20/22.
  const { total, marks } = totalOf([HOMEWORK], ["h", 0, 2], ["h", 50, 100], ["h", 20, 20]);
  expect(total).toBeCloseTo(90.909, 3);
  expect(marks[1].status).toBe("dropped");
});

test("excused work uses up no drop, and the last score is never dropped", () => {
  expect(totalOf([HOMEWORK], ["h", 0, 10, "excused"], ["h", 3, 10], ["h", 6, 10]).total).toBeCloseTo(60);
  expect(totalOf([HOMEWORK], ["h", 3, 10]).total).toBeCloseTo(30);
});

test("a category in which nothing counts gives its weight to the others", () => {
  const totals = totalOf([HOMEWORK, QUIZZES], ["h", 4, 10], ["q", 10, 10, "not-due"], ["q", null, 10, "held"]);
  expect(totals).toMatchObject({ categoryPercents: [40, null], total: expect.closeTo(40) });
});

test("there is no total where nothing carries weight", () => {
  expect(totalOf([]).total).toBeNull();
  expect(totalOf([], [null, 0, 0]).total).toBeNull();
  expect(totalOf([{ ...HOMEWORK, weight: 0 }, QUIZZES], ["h", 4, 10]).total).toBeNull();
});

test("no other choice of drops gives more", () => {
  const item = fc
    .tuple(fc.nat(20), fc.integer({ min: 1, max: 200 }))
    .map(([k, points]) => ({ earned: (k * points) / 20, points }));
  const ratio = (items: { earned: number; points: number }[]) =>
    items.reduce((sum, { earned }) => sum + earned, 0) / items.reduce((sum, { points }) => sum + points, 0);
  fc.assert(
    fc.property(fc.array(item, { minLength: 1, maxLength: 8 }), fc.nat(8), (items, count) => {
      const subsets = Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_, i) => bits & (1 << i)));
      const allowed = subsets.filter(({ length }) => length === Math.max(1, items.length - count));
      expect(ratio(keepBest(items, count))).toBeCloseTo(Math.max(...allowed.map(ratio)), 9);
    }),
    { seed: 1, numRuns: 300 },
  );
});
