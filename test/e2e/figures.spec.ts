import type { Page } from "@playwright/test";
import { storeVersion } from "../../lib/course/templates/store-version.ts";
import { database } from "../../lib/server/database.ts";
import { createClassroom } from "../course/support/classroom.ts";
import { partOf, press, signInTo } from "./support/pages.ts";
import { expect, test } from "./support/seated-student.ts";

const TEMPLATE = `title: Placing on figures
figures:
  plot:
    x: { label: $x_1$, from: 0, to: 1 }
    y: { label: $T$, unit: °C, from: 0, to: 100 }
    marks: [{ line: [0, 90], to: [1, 20], label: Edge }]
    solution: [{ tieLine: [x, T], to: [y, T], label: Construction }]
  triangle: { triangle: [Water, Solvent, Solute] }
statement: Place them.
steps: { x: 0.3, y: 0.7, T: { is: "'60 °C'", unit: °C }, z: "[0.2, 0.3, 0.5]" }
parts:
  a:
    ask: Place the tie line.
    figure: plot
    place: tieLine
    answer: [x, y, T]
    tolerance: [{ absolute: 0.02 }, { absolute: 0.02 }, { absolute: 2 }]
  b: { ask: Place the point., figure: triangle, place: point, answer: z, tolerance: { absolute: 0.02 } }
`;

async function openFigures(page: Page) {
  const classroom = await createClassroom({
    versionIds: [(await storeVersion({ bankId: "test/figures", source: TEMPLATE })).id],
  });
  const student = await classroom.enroll();
  await signInTo(page, `/problems/${classroom.problemId}`, student.account);
  await expect(partOf(page, "a").box.first()).toBeEnabled();
  return { ...classroom, student, a: figurePart(page, "a"), b: figurePart(page, "b") };
}

function figurePart(page: Page, id: string) {
  const part = partOf(page, id);
  return {
    ...part,
    handle: (name: string) => part.region.getByRole("button", { name, exact: true }),
    values: () => part.box.evaluateAll((boxes: HTMLInputElement[]) => boxes.map(({ value }) => Number(value))),
    /** Where on the screen the server's picture has these shares of its width and height. */
    async at(across: number, up: number): Promise<[number, number]> {
      const picture = part.region.locator(".figure-plot");
      await picture.scrollIntoViewIfNeeded();
      const { x, y, width, height } = await picture.evaluate((plot) => plot.getBoundingClientRect().toJSON());
      return [x + across * width, y + (1 - up) * height];
    },
  };
}

test("a tie line is placed by mouse, and its history, review and solution show it", async ({ page, browser }) => {
  const { a, b, teacher, student } = await openFigures(page);
  await expect(a.region.getByRole("img")).toHaveAccessibleName(/T \(°C\) from 0 to 100, against x1/);
  await page.mouse.click(...(await a.at(0.7, 0.4)));
  await a.submit();
  await expect(a.status).toContainText(/No attempt was used.*Place both ends/s);
  await page.mouse.click(...(await a.at(0.1, 0.4)));
  await a.submit();
  await expect(a.status).toContainText("not the right place");

  await page.reload();
  await expect(a.box.first()).toBeEnabled();
  await page.mouse.move(...(await a.at(0.1, 0.4)));
  await page.mouse.down();
  await page.mouse.move(...(await a.at(0.3, 0.6)), { steps: 5 });
  await page.mouse.up();
  await a.submit();
  await expect(a.status).toContainText("Correct");
  await expect(a.handle("End 1")).toBeDisabled();
  await a.region.getByText("Your 2 attempts").click();
  await expect(a.attempts.first()).toContainText(/End 1: x1 = 0\.(7|69).*End 2: x1 = 0\.(1|09)/);

  expect(await page.content()).not.toContain("Construction");
  await page.mouse.click(...(await b.at(0.55, 0.5)));
  await b.submit();
  await press(page, "Show the worked solution");
  await expect(page.locator(".solution .figure-label", { hasText: "Construction" })).toBeVisible();

  const { id } = await database().instance.findFirstOrThrow({ where: { enrollment: { userId: student.userId } } });
  const review = await browser.newPage();
  await signInTo(review, `/instances/${id}`, teacher.account);
  await expect(figurePart(review, "a").handle("End 2")).toBeVisible();
  await expect(partOf(review, "b").attempts).toContainText(/Point: Water = 0\.(2|19)/);
  await review.close();
});

test("the keyboard moves a handle in coarse and fine steps, and the boxes follow and lead", async ({ page }) => {
  const { a } = await openFigures(page);
  await a.region.getByLabel("End 1, x1").fill("0.2");
  await a.region.getByLabel("End 2, x1").fill("0.7");
  await a.region.getByLabel("End 2, T (°C)").fill("50");
  await a.handle("End 1").focus();
  for (const key of ["Shift+ArrowRight", "Shift+ArrowRight", "Shift+ArrowUp", "Shift+ArrowUp", "ArrowDown"])
    await page.keyboard.press(key);
  expect(await a.values()).toEqual([0.3, 59.6, 0.7, 59.6]);
  await expect(a.region.locator(".figure-spoken")).toHaveText("End 1: x1 = 0.3, T (°C) = 59.6");
  await page.keyboard.press("Tab");
  await expect(a.handle("End 2")).toBeFocused();
  await a.submit();
  await expect(a.status).toContainText("Correct");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 }, colorScheme: "dark" });

  test("a point is tapped and dragged onto a triangle, and the numbers stay legible", async ({ page }) => {
    const { b } = await openFigures(page);
    const [x, y] = await b.at(0.3, 0.2);
    await page.touchscreen.tap(x, y);
    await expect(b.handle("Point")).toHaveAttribute("data-placed", "true");

    const [toX, toY] = await b.at(0.55, 0.5);
    const touch = await page.context().newCDPSession(page);
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: toX, y: toY }] });
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(async () => (await b.values())[2]).toBeCloseTo(0.5, 1);
    await b.submit();
    await expect(b.status).toContainText("Correct");

    expect((await b.region.locator("svg text").first().boundingBox())?.height).toBeGreaterThan(11);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
