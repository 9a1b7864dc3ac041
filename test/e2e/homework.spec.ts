import type { Browser, Page } from "@playwright/test";
import { newAccount } from "../course/support/classroom.ts";
import { follow, partOf, press, readStatement, signInTo, signUp, titleOf } from "./support/pages.ts";
import { expect, test } from "./support/server.ts";

const COURSE = "Thermodynamics II";
const ASSIGNMENT = "Homework 1";
const PROBLEM = "Fugacity of a compressed liquid";

/** Works the problem from what the page prints, with none of Tieline's code. Pressures are in bar. */
async function solveByHand(page: Page) {
  const statement = await readStatement(page);
  const [, celsius, P] = (/at ([\d.]+)\s°C and ([\d.]+)\sbar/.exec(statement) ?? []).map(Number);
  const cells = await page.getByRole("region", { name: "Statement" }).locator("tbody td").allInnerTexts();
  const [A, B, C, cm3PerMole] = cells.slice(-4).map((cell) => Number(cell.replace("−", "-")));
  const T = celsius + 273.15;
  const Psat = 10 ** (A - B / (T + C));
  const poynting = Math.exp((cm3PerMole * (P - Psat)) / (83.14 * T));
  return { Psat, poynting, f: Psat * poynting, phi: (Psat * poynting) / P };
}

async function assignHomework(page: Page) {
  await follow(page, "New course");
  await page.getByLabel("Title").fill(COURSE);
  await press(page, "Create course");
  const joinCode = await page.getByRole("definition").innerText();
  await expect(page.getByLabel("Join link")).toHaveValue(/^http/);
  const joinLink = await page.getByLabel("Join link").inputValue();

  await follow(page, "New assignment");
  await page.getByLabel("Title").fill(ASSIGNMENT);
  await press(page, "Create assignment");
  await expect(page.getByRole("main").getByRole("alert")).toHaveText("Choose at least one problem.");
  await press(page, "Add Phase amounts by the lever rule");
  await page.getByLabel("Add from the bank").fill("poynting");
  await press(page, `Add ${PROBLEM}`);
  await press(page, `Move ${PROBLEM} up`);
  await press(page, "Create assignment");
  await expect(titleOf(page)).toHaveText(ASSIGNMENT);
  return { joinCode, joinLink };
}

async function joinAndOpen(browser: Browser, name: string, findCourse: (page: Page) => Promise<unknown>) {
  const page = await browser.newPage();
  await findCourse(page);
  await expect(titleOf(page)).toHaveText(COURSE);
  await signUp(page, newAccount(name));
  await follow(page, ASSIGNMENT);
  await follow(page, PROBLEM);
  await expect(page.getByText("Problem 1 of 2")).toBeVisible();
  return page;
}

function scoresOf(page: Page, name: string) {
  return page.getByRole("row", { name }).getByRole("cell");
}

test("homework goes from the instructor to two students and back, and outlasts a restart", async ({
  page: instructor,
  browser,
  server,
}) => {
  await signInTo(instructor, "/", server.demo.instructor);
  const { joinCode, joinLink } = await assignHomework(instructor);
  const assignmentUrl = instructor.url();

  const first = await joinAndOpen(browser, "First Student", (page) => page.goto(joinLink));
  const second = await joinAndOpen(browser, "Second Student", async (page) => {
    await page.goto(server.url);
    await follow(page, "Join a course with its code");
    await page.getByLabel("Join code").fill(joinCode.toLowerCase());
    await press(page, "Continue");
  });
  const statement = await readStatement(first);
  expect(await readStatement(second)).not.toBe(statement);

  const key = await solveByHand(first);
  const [wrong, right] = [`${(key.Psat * 1.7).toPrecision(4)} bar`, `${(key.Psat * 100).toPrecision(4)} kPa`];
  const [a, b, c, d] = [..."abcd"].map((id) => partOf(first, id));
  let pageLoads = 0;
  first.on("load", () => pageLoads++);
  await a.answer(wrong);
  await expect(a.status).toContainText("Incorrect");
  await a.answer(right);
  await b.answer(key.poynting.toPrecision(4));
  await c.answer(`${(key.f * 1e5).toPrecision(4)} Pa`);
  await d.answer(key.phi.toExponential(3));
  for (const { status } of [a, b, c, d]) await expect(status).toContainText("Correct");
  expect(pageLoads).toBe(0);

  await instructor.getByRole("link", { name: PROBLEM }).click();
  await partOf(instructor, "a").answer(`${(await solveByHand(instructor)).Psat}`);
  await expect(partOf(instructor, "a").status).toContainText("Correct");

  async function expectAllIsThere() {
    await first.reload();
    expect(await readStatement(first)).toBe(statement);
    await expect(first.getByText("Score: 5 of 5 points")).toBeVisible();
    await expect(a.attempts).toContainText([wrong, right]);

    await instructor.goto(assignmentUrl);
    await expect(instructor.getByRole("rowheader")).toContainText(["First Student", "Second Student"]);
    await expect(instructor.getByRole("rowheader")).toHaveCount(2);
    await expect(scoresOf(instructor, "First Student")).toHaveText(["5", "5 5 attempts", "Not opened"]);
    await expect(scoresOf(instructor, "Second Student")).toHaveText(["0", "0 0 attempts", "Not opened"]);

    await follow(instructor, "5 5 attempts");
    await expect(titleOf(instructor)).toHaveText(PROBLEM);
    expect(await readStatement(instructor)).toBe(statement);
    await expect(partOf(instructor, "a").attempts).toContainText([wrong, right]);
    await expect(partOf(instructor, "a").attempts).toContainText(["Incorrect", "Correct"]);
    await expect(instructor.getByRole("region", { name: "Worked solution" })).toBeVisible();
  }

  await expectAllIsThere();
  await server.restart();
  await expectAllIsThere();
  await Promise.all([first.close(), second.close()]);
});
