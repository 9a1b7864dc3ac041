import { setPracticeOpen } from "../../lib/course/practice/practice-setting.ts";
import { createClassroom } from "../course/support/classroom.ts";
import { solveGasMixture } from "../course/support/gas-mixture.ts";
import { follow, partOf, press, readStatement, signInTo, titleOf } from "./support/pages.ts";
import { expect, seatStudent, test } from "./support/seated-student.ts";

test("an instructor finds, tries and assigns a problem, adopts the course and opens practice", async ({ page }) => {
  const { teacher } = await createClassroom();
  await signInTo(page, "/bank", teacher.account);
  await page.getByRole("searchbox").fill("compressed liquid");
  await page.getByLabel("Topic", { exact: true }).selectOption("poynting");
  await page.getByLabel("Difficulty").selectOption("easy");
  await press(page, "Search");
  await expect(page.getByRole("status")).toContainText("1 problem.");
  await page.getByRole("main").getByRole("listitem").getByRole("link").click();

  const part = partOf(page, "a");
  await part.box.fill("123");
  await press(part.region, "Submit");
  await expect(part.status).toContainText("Incorrect");
  await press(part.region, "Show a hint");
  await expect(part.region.locator(".hint")).toBeVisible();
  const statement = await readStatement(page);
  await follow(page, "New numbers");
  await expect(part.box).toBeEmpty();
  expect(await readStatement(page)).not.toBe(statement);
  await page.getByText("Show the worked solution").click();
  await expect(page.getByRole("region", { name: "Worked solution" })).toBeVisible();

  await page.getByLabel("Title of a new assignment").fill("Liquids");
  await press(page, "Make a draft with it");
  await expect(page.getByRole("link", { name: "Liquids", exact: true })).toBeVisible();
  await page.getByLabel("Existing assignment").selectOption({ label: "Gases" });
  await press(page, "Add");
  await follow(page, "Gases");
  await page.getByText("Practice is off").click();
  await expect(page.getByText("full worked solution of these same problems")).toBeVisible();
  page.once("dialog", (dialog) => dialog.accept());
  await press(page, "Turn practice on");
  await expect(page.getByText("Practice is on")).toBeVisible();

  await page.goto("/bank/course");
  await page.getByLabel("Week 1 is due").fill("2031-01-17T23:59");
  await press(page, "Adopt the course");
  await expect(page.getByRole("link", { name: /^Week \d+:/ })).toHaveCount(12);
});

test("a student practices without scoring, uses the reference on a phone, and cannot reach the bank", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const { teacher, assignmentId, key } = await seatStudent(page, { solutionRelease: "never" });
  await setPracticeOpen({ ...teacher, assignmentId, isOpen: true });
  await page.reload();
  await press(page, "Practice");
  await expect(page.getByText("Set 1 of")).toBeVisible();
  await press(page, "New numbers");
  await expect(page.getByText("Set 2 of")).toBeVisible();
  const { answers } = solveGasMixture(await readStatement(page));
  expect(answers).not.toEqual(key.answers);
  await partOf(page, "a").answer(answers.a);
  await expect(partOf(page, "a").status).toContainText("Correct");
  await press(page, "Show the worked solution");
  await expect(page.getByRole("region", { name: "Worked solution" })).toBeVisible();
  await follow(page, "← Back to your assigned numbers");
  await expect(page.getByText("Score: 0 of 8 points")).toBeVisible();

  await page.goto("/reference/components");
  await page.getByRole("searchbox").fill("C6H6");
  await press(page, "Search");
  await follow(page, "Benzene");
  await expect(page.getByRole("row", { name: /^Critical temperature/ })).toContainText("562");
  await page.goto("/reference/steam");
  await page.getByLabel("Pressure").fill("3 MPa");
  await page.getByLabel("Temperature").fill("300 K");
  await press(page, "Look up");
  await expect(page.getByRole("row", { name: /^Compressed liquid/ })).toContainText("115.3");
  for (const path of [
    "components",
    "components/benzene",
    "steam/temperature",
    "steam/pressure",
    "steam/single-phase",
    "typing",
  ]) {
    await page.goto(`/reference/${path}`);
    await expect(page.getByRole("table").first()).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(360);
  }
  await expect(titleOf(page)).toHaveText("Typing answers");

  for (const path of ["/bank", "/bank/course", "/bank/fugacity/compressed-liquid"]) {
    expect((await page.request.get(path)).status(), path).toBe(404);
  }
});
