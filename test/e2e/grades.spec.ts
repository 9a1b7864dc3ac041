import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { createAssignment } from "../../lib/course/assignments/create-assignment.ts";
import { database } from "../../lib/server/database.ts";
import { createClassroom } from "../course/support/classroom.ts";
import { GAS_MIXTURE } from "../course/support/gas-mixture.ts";
import { changePlace, daysFromNow, setRules, TRIPLED_PRESSURE } from "../course/support/grading.ts";
import { follow, partOf, press, signInTo } from "./support/pages.ts";
import { expect, seatStudent, test } from "./support/seated-student.ts";

function cellsOf(page: Page, name: string) {
  return page.getByRole("row", { name }).getByRole("cell");
}

async function downloaded(page: Page, click: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent("download"), click()]);
  return readFile(await download.path(), "utf8");
}

test("a student asks for a review, and staff override the part and take that back", async ({
  page,
  browser,
  baseURL,
}) => {
  const { teacher, courseId } = await seatStudent(page);
  await partOf(page, "a").answer("250 kPa");
  await follow(page, "Ask for a review");
  await page.getByText("Ask about this part").click();
  await page.getByLabel("Your message").fill("I used <b>gauge</b> pressure.");
  await page.reload();
  await page.getByText("Ask about this part").click();
  await press(page, "Send request");
  await expect(page.getByText("Your request is waiting for a reply.")).toBeVisible();

  const staff = await browser.newPage({ baseURL });
  await signInTo(staff, `/courses/${courseId}`, teacher.account);
  await follow(staff, "Reviews 1");
  const request = staff.getByRole("article", { name: "Request of Test Student" });
  await expect(request).toContainText(/A rigid tank.*Key.*250 kPa read as .*I used <b>gauge<\/b> pressure\./s);
  await request.getByLabel("Reply").fill("The method is sound.");
  await request.getByLabel("New credit").fill("50");
  await press(request, "Send reply");
  await expect(staff.getByRole("link", { name: "Reviews", exact: true })).toBeVisible();

  await page.reload();
  await expect(partOf(page, "a").region).toContainText(/1 of 2 points.*The method is sound\..*credit to 50%/s);

  await follow(staff, "Test Student");
  await staff.getByText("Change or remove the override").click();
  await press(staff, "Remove override");
  await expect(partOf(staff, "a").region).toContainText("0 of 2 points");
  await staff.close();
});

test("an instructor fixes a problem, previews and applies the regrade, and undoes it", async ({ page }) => {
  const { teacher, assignmentId, seat } = await createClassroom();
  for (const [name, factor] of Object.entries({ Close: 1.03, Exact: 1, Triple: 3 })) {
    const { submit, key } = await seat(name);
    await submit("a", `${factor * key.P}`);
  }
  await signInTo(page, `/assignments/${assignmentId}`, teacher.account);
  await page.getByText("Fix and regrade a problem").click();
  await follow(page, "Regrade A tank of two gases");
  await page.getByLabel("Relative (%)").fill("5");
  await press(page, "Preview the tolerance");
  await expect(cellsOf(page, "Close")).toHaveText(["0", "2 (+2)", "2 (+2)"]);

  await follow(page, "Fix and regrade");
  await page.getByLabel("YAML").fill(GAS_MIXTURE.source.replace("n1 + n2", "n1 + T"));
  await press(page, "Preview the correction");
  await expect(page.getByRole("main").getByRole("alert")).toContainText("line 18");
  const buffer = Buffer.from(TRIPLED_PRESSURE.source, "utf16le");
  await page.getByLabel("Or upload a file").setInputFiles({ name: "fixed.yaml", mimeType: "text/yaml", buffer });
  await press(page, "Preview the correction");
  await expect(cellsOf(page, "Exact")).toHaveText(["2", "2", "0 (−2)"]);

  await page.getByRole("radio", { name: "Scores may fall" }).check();
  await press(page, "Apply the regrade");
  await expect(page.getByText("Applied. Students: 1 gained · 1 lost · 1 unchanged")).toBeVisible();
  page.once("dialog", (dialog) => dialog.accept());
  await press(page, "Undo the regrade");
  await expect(cellsOf(page, "Exact")).toHaveText(["0", "2 (+2)"]);
});

test("the gradebook is weighted, excused, sorted, searched and exported", async ({ page, browser, baseURL }) => {
  const { teacher, courseId, assignment, seat, ...classroom } = await createClassroom();
  const [whole, part] = [await seat("Zoë Whole"), await seat("Abe Part")];
  await whole.answerAll();
  await part.submit("a", part.key.answers.a);
  const section = await database().section.create({ data: { courseId, name: "B" } });
  await changePlace(whole, { sectionId: section.id, login: "zwhole" });
  const examId = await createAssignment({ ...teacher, courseId, assignment: { ...assignment, title: "Midterm" } });
  await setRules({ assignmentId: examId }, { dueAt: daysFromNow(-1) });
  const idle = await classroom.enroll("Max Idle");

  await signInTo(page, `/courses/${courseId}/scores`, teacher.account);
  await follow(page, "Categories and weights");
  for (const [position, [name, weight]] of Object.entries({ Homework: "60", Exams: "40" }).entries()) {
    await press(page, "Add a category");
    await page.getByLabel("Name").nth(position).fill(name);
    await page.getByLabel("Weight", { exact: true }).nth(position).fill(weight);
  }
  await page.getByLabel("Midterm").selectOption("Exams");
  await press(page, "Save");
  await expect(cellsOf(page, "Abe Part")).toHaveText(["15.0%", "25.0%", "0.0%", "0", "2"]);

  await follow(page, "Zoë Whole");
  await press(page.getByRole("region", { name: "Exams" }), "Excuse");
  await expect(page.getByText("Course total 100.0%")).toBeVisible();
  await page.getByRole("navigation", { name: "Breadcrumb" }).getByText("Gradebook").click();
  await press(page, "Total");
  await expect(page.getByRole("rowheader")).toContainText(["Max Idle", "Abe Part", "Zoë Whole"]);
  await page.getByLabel("Search").fill("zoe");
  await expect(page.getByRole("rowheader")).toHaveText([/Zoë Whole/]);
  await page.getByLabel("Search").clear();
  await page.getByLabel("Section").selectOption("B");
  await expect(page.getByRole("rowheader")).toHaveText([/Zoë Whole/]);

  await follow(page, "Export");
  expect(await downloaded(page, () => follow(page, "CSV"))).toContain(",zwhole,,B,excused,8,100");
  const buffer = Buffer.from('Student,ID,SIS Login ID,Section,Gases (7),Midterm (8)\n"Whole, Zoë",1,zwhole,B,,\n');
  await page.getByLabel("as your LMS downloads it").setInputFiles({ name: "lms.csv", mimeType: "text/csv", buffer });
  await press(page, "Fill in the scores");
  expect(await downloaded(page, () => press(page, "Download the filled file"))).toContain('Zoë",1,zwhole,B,8,EX');

  const student = await browser.newPage({ baseURL });
  await signInTo(student, `/courses/${courseId}`, idle.account);
  await follow(student, "Your grades");
  await expect(student.getByRole("region", { name: "Homework" })).toContainText("not yet due");
  expect((await student.request.get(`/api/courses/${courseId}/grades/csv`)).status()).toBe(404);
  await student.close();
});
