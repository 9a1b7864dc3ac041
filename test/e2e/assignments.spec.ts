import type { Browser, Page } from "@playwright/test";
import { setAssignmentClosed } from "../../lib/course/assignments/update-assignment.ts";
import { database } from "../../lib/server/database.ts";
import { solveGasMixture } from "../course/support/gas-mixture.ts";
import { createTimetable, inHours } from "../course/support/timetable.ts";
import { follow, partOf, press, readStatement, signInTo, titleOf } from "./support/pages.ts";
import { expect, test } from "./support/seated-student.ts";
import type { Login } from "./support/server.ts";

test.use({ timezoneId: "America/Phoenix" });

const DUE = "Fri 14 Mar 2025, 23:59 CDT";
const SEASONS = ["2026-01-15T12:00Z", "2026-07-15T12:00Z"];

async function openAs(browser: Browser, address: string, login: Login) {
  const page = await browser.newPage({ timezoneId: "Asia/Tokyo" });
  await signInTo(page, address, login);
  return page;
}

function main(page: Page) {
  return page.getByRole("main");
}

test("a Chicago deadline set from Phoenix reads 23:59 everywhere, is extended, and is copied", async ({
  page,
  browser,
}) => {
  const { teacher, courseId, assignmentId, problemId, enroll } = await createTimetable({ isDraft: true });
  const student = await openAs(browser, "/", (await enroll("First Student")).account);
  await enroll("Second Student");
  await expect(main(student)).toContainText("Nothing is due");
  expect((await student.request.get(`/problems/${problemId}`)).status()).toBe(404);

  await signInTo(page, `/courses/${courseId}/settings`, teacher.account);
  await page.getByLabel("Time zone").selectOption("America/Chicago");
  await press(page, "Save");
  await follow(page, "Gases");
  await follow(page, "Edit");
  await page.getByLabel("Due", { exact: true }).fill("2025-03-14T23:59");
  await page.getByLabel("Late credit").fill("50");
  await page.getByLabel("Points for A tank of two gases").fill("16");
  for (const title of ["Phase amounts by the lever rule", "Fugacity of a compressed liquid"]) {
    await press(page, `Add ${title}`);
    await page.getByLabel(`Pool of ${title}`).selectOption("Pool A");
  }
  await page.getByLabel("Points each in Pool A").fill("4");
  await press(page, "Save");
  await expect(titleOf(page)).toHaveText("Gases");
  await press(page, "Publish");
  await expect(page.getByRole("button", { name: "Close assignment" })).toBeVisible();
  const { dueAt } = await database().assignment.findUniqueOrThrow({ where: { id: assignmentId } });
  expect(dueAt?.toISOString()).toBe("2025-03-15T04:59:00.000Z");

  for (const [season, reader] of [page, student].entries()) {
    await reader.clock.setFixedTime(SEASONS[season]);
    for (const path of [`/courses/${courseId}`, `/assignments/${assignmentId}`, `/problems/${problemId}`]) {
      await reader.goto(path);
      await expect(main(reader)).toContainText(DUE);
    }
  }
  await page.goto(`/assignments/${assignmentId}/edit`);
  await expect(page.getByLabel("Due", { exact: true })).toHaveValue("2025-03-14T23:59");
  await expect(page.getByLabel("Points each in Pool A")).toHaveValue("4");

  const a = partOf(student, "a");
  await expect(main(student)).toContainText("Problem 1 of 2");
  await a.answer(solveGasMixture(await readStatement(student)).answers.a);
  await expect(a.status).toContainText("Correct · worth 50% (late)");
  await expect(a.attempts).toContainText(/C[SD]T/);
  await student.goto("/");
  const dueNext = student.getByRole("region", { name: "Due next" });
  await expect(dueNext).toContainText(new RegExp(`Was due ${DUE}.*2 of 20 points`));

  await page.goto(`/assignments/${assignmentId}`);
  await follow(page, "Grant an extension");
  await page.getByLabel("What to grant").selectOption("A later due time");
  await page.getByLabel("New due time").fill("2099-01-09T23:59");
  await page.getByLabel("Find a student").fill("student");
  await press(page, "Choose all shown");
  await press(page, "Grant");
  await expect(main(page)).toContainText("Granted to 2 students.");
  await student.reload();
  await expect(dueNext).toContainText(/Due Fri 9 Jan 2099, 23:59 CST.*4 of 20 points/);

  const granted = page.getByRole("region", { name: "Granted" });
  await granted.getByLabel("First Student").check();
  page.once("dialog", (dialog) => dialog.accept());
  await press(granted, "Revoke");
  await expect(granted.getByRole("checkbox")).toHaveCount(1);
  await student.reload();
  await expect(dueNext).toContainText("2 of 20 points");
  await student.close();

  await follow(page, "Settings");
  await follow(page, "Copy to a new term");
  await page.getByLabel("New first date").fill("2025-11-14");
  await press(page, "Copy course");
  await expect(main(page)).toContainText(/Draft.*Fri 14 Nov 2025, 23:59 CST/);
});

test("a timed quiz runs on the server's clock, and tells nothing until it closes", async ({ page, context }) => {
  const { assignmentId, problemId, enroll, staff } = await createTimetable({ timeLimitMinutes: 30, due: inHours(2) });
  await signInTo(page, `/assignments/${assignmentId}`, (await enroll()).account);
  const fetchText = async (path: string, headers = {}) => (await page.request.get(path, { headers })).text();
  const bothForms = async (path: string) => (await fetchText(path)) + (await fetchText(path, { RSC: "1" }));
  for (const path of [page.url(), `/problems/${problemId}`]) expect(await bothForms(path)).not.toMatch(/tank/);

  // This browser's clock is a day ahead.
  await page.clock.setSystemTime(Date.now() + 86_400_000);
  await press(page, "Start the quiz");
  await follow(page, "A tank of two gases");
  await expect(titleOf(page)).toHaveText("A tank of two gases");
  await expect(page.getByRole("timer")).toHaveText(/^2[89]:\d\d left/);
  const key = solveGasMixture(await readStatement(page));
  const [a, b] = [partOf(page, "a"), partOf(page, "b")];

  await a.box.fill(`${key.p1}`);
  await context.setOffline(true);
  await press(a.region, "Submit");
  await expect(a.alert).toContainText("could not be reached");
  await context.setOffline(false);
  await page.reload();
  await expect(a.box).toHaveValue(`${key.p1}`);

  const sent = [];
  for (const text of [`${key.p1}`, key.answers.a]) {
    const [reply] = await Promise.all([page.waitForResponse("**/attempts"), a.answer(text)]);
    sent.push(await reply.text());
    await expect(a.status).toHaveText("Saved");
  }
  await expect(a.box).toBeEditable();
  for (const path of [page.url(), `/assignments/${assignmentId}`, "/"]) sent.push(await bothForms(path));
  expect(sent.join()).toContain('"verdict":"held"');
  expect(sent.join()).not.toMatch(/\b(in)?correct\b|solved|nitrogen presses|2 of 8/i);

  await database().quizStart.updateMany({ where: { assignmentId }, data: { startedAt: new Date(`${inHours(-1)}Z`) } });
  await b.answer(key.answers.b);
  await expect(b.alert).toContainText("Your time is up");
  await page.clock.setSystemTime(Date.now() + 2 * 86_400_000);
  await expect(page.getByText("Time is up", { exact: true })).toBeVisible();

  await setAssignmentClosed({ ...staff, isClosed: true });
  await page.reload();
  await expect(a.status).toContainText("Correct");
  await expect(page.getByText("Score: 2 of 8 points")).toBeVisible();
});
