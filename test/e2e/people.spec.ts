import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { newAccount } from "../course/support/classroom.ts";
import { createStaffedClassroom } from "../course/support/people.ts";
import { follow, partOf, press, signInTo, signUp, titleOf } from "./support/pages.ts";
import { expect, test } from "./support/seated-student.ts";

/** As Canvas saves it, without email. The notes take it past the 1 MB that a server action would accept. */
const ROSTER = [
  "Student,ID,SIS User ID,SIS Login ID,Section,Notes",
  '"Østergaard, Søren",11,00123,sostergaard,A,',
  '"Núñez, María",12,00124,mnunez,A,',
  ...Array.from({ length: 40 }, (_, n) => `"Zed, Student",${100 + n},0${2000 + n},zed${n},B,${"x".repeat(30_000)}`),
].join("\r\n");

const alertOf = (page: Page) => page.getByRole("main").getByRole("alert");
const rowOf = (page: Page, name: string) => page.getByRole("row", { name });

test("a roster is imported, and its students join, move, are dropped and come back", async ({ page, browser }) => {
  const room = await createStaffedClassroom();
  await room.enroll("Maria Nunez");
  await signInTo(page, `/courses/${room.courseId}/people/import`, room.teacher.account);
  await page
    .getByLabel("Roster file")
    .setInputFiles({ name: "canvas.csv", mimeType: "text/csv", buffer: Buffer.from(ROSTER) });
  await press(page, "Preview");
  await expect(page.getByText("42 to add, 0 to change, 0 unchanged, 1 missing.")).toBeVisible();
  await page.getByLabel("Link María Núñez").check();
  await press(page, "Import");
  await expect(page.getByText("41 added, 1 linked")).toBeVisible();
  await follow(page, "Go to People");
  await expect(rowOf(page, "Søren")).toContainText("Not joined yet");

  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download the links")]);
  const [, link] = /00123.*,(http\S+)/.exec(await readFile(await download.path(), "utf8"));
  const student = await browser.newPage();
  await student.goto(link);
  await signUp(student, newAccount());
  await expect(titleOf(student)).toHaveText("Thermodynamics");

  async function change(label: string, ...names: string[]) {
    for (const name of names) await page.getByLabel(`Select ${name}`).check();
    await page.getByLabel("With the selected").selectOption({ label });
    await press(page, "Apply");
  }
  await change("Move to B", "Søren", "María");
  await expect(page.getByText("Moved 2 students.")).toBeVisible();
  await change("Drop, and keep their work", "Søren");
  await expect(page.getByText("Dropped 1 student.")).toBeVisible();
  expect((await student.reload())?.status()).toBe(404);
  await page.getByLabel("Status").selectOption("Dropped");
  await press(page, "Search");
  await expect(rowOf(page, "María")).toBeHidden();
  await change("Restore to the course", "Søren");
  await expect(rowOf(page, "Søren")).toBeHidden();
  expect((await student.reload())?.status()).toBe(200);
  await student.close();

  await follow(page, "Sections");
  await page.getByLabel("New section").fill("Evening");
  await press(page, "Add section");
  await expect(page.getByLabel("Name of section Evening")).toBeVisible();
  await follow(page, "Audit log");
  await page.getByLabel("By or about").selectOption({ index: 1 });
  await press(page, "Filter");
  await expect(page.getByText("Evening")).toBeHidden();
  await expect(page.getByText("María Núñez: Moved from the section “A” to the section “B”.")).toBeVisible();

  await page.goto(`/courses/${room.courseId}/people/import`);
  await page.getByLabel("Or paste a list").fill("Name\tStudent ID\tUsername\nMaría Núñez\t00123\tmnunez");
  await press(page, "Preview");
  await expect(page.getByRole("region", { name: "Conflicts" })).toContainText(
    'Row 2: The student ID "00123" belongs to Søren',
  );
});

test("an invited assistant views the course as a student, and resets a password", async ({ page, browser, server }) => {
  const room = await createStaffedClassroom({ attemptsPerPart: 1 });
  const { account } = await room.enroll("Forgetful Student");
  await signInTo(page, `/courses/${room.courseId}/people`, room.teacher.account);
  await press(page, "Turn the code off");
  await expect(page.getByText("The join code is off.")).toBeVisible();
  await follow(page, "Invite someone");
  await page.getByLabel("Full name").fill("Test Assistant");
  await press(page, "Invite");
  const invitation = await page.getByLabel("Personal link").inputValue();
  await press(page, "Sign out");
  await expect(titleOf(page)).toHaveText("Sign in");
  await page.goto(invitation);
  await signUp(page, newAccount("Test Assistant"));
  const navigation = page.getByRole("navigation", { name: "Course" });
  await expect(navigation).toContainText("People");
  await expect(navigation).not.toContainText("Settings");

  await press(page, "View as a student");
  await expect(page.getByRole("complementary", { name: "Student view" })).toBeVisible();
  await expect(navigation).toBeHidden();
  await page.goto(`/problems/${room.problemId}`);
  await partOf(page, "a").answer("1");
  await expect(partOf(page, "a").region.getByRole("button", { name: "Submit" })).toBeHidden();
  await press(page, "Leave student view");
  await follow(page, "People");
  await expect(page.getByRole("row")).toHaveCount(2);
  await follow(page, "Forgetful Student");
  await press(page, "Make a reset link");
  const resetLink = await page.getByLabel("Reset link").inputValue();

  const student = await browser.newPage();
  await student.goto(resetLink);
  await student.getByLabel("New password").fill("second password");
  await press(student, "Save and sign in");
  await follow(student, account.name);

  // A second session, begun as a script would.
  await page.context().clearCookies();
  const { csrfToken } = await (await page.request.get("/api/auth/csrf")).json();
  const form = { csrfToken, email: account.email, password: "second password" };
  const signedIn = await page.request.post("/api/auth/callback/credentials", { form, maxRedirects: 0 });
  expect(signedIn.headers().location).toBe("/");
  await page.goto(server.url);
  await expect(titleOf(page)).not.toHaveText("Sign in");

  await student.getByLabel("Current password").fill(account.password);
  await student.getByLabel("New password").fill("third password");
  await press(student, "Change password");
  await expect(alertOf(student)).toHaveText("The current password is wrong.");
  await student.getByLabel("Current password").fill("second password");
  await press(student, "Change password");
  await expect(student.getByText("Your password is changed")).toBeVisible();
  await page.reload();
  await expect(titleOf(page)).toHaveText("Sign in");
  await student.close();
});
