import { newAccount } from "../course/support/classroom.ts";
import { fillLogin, follow, press, signInTo, signUp, titleOf } from "./support/pages.ts";
import { expect, testWithoutServer as test } from "./support/server.ts";

test("the first administrator sets up, and invites someone to teach", async ({ createServer, page, browser }) => {
  const server = createServer({ args: ["--no-demo"] });
  await server.start();
  await page.goto(server.setupLink);
  await signUp(page, newAccount("Test Administrator"));
  await follow(page, "Administration");
  await press(page, "Make an invitation link");
  const invitation = await page.getByLabel("Invitation link").inputValue();

  const invited = await browser.newPage();
  await invited.goto(invitation);
  await signUp(invited, newAccount("Test Instructor"));
  await expect(invited.getByRole("link", { name: "New course" })).toBeVisible();
  expect((await invited.goto(`${server.url}/admin`))?.status()).toBe(404);
  for (const link of [invitation, server.setupLink]) {
    await invited.goto(link);
    await expect(titleOf(invited)).toHaveText("This link no longer works");
  }
  await invited.close();
});

test("sign-in tells nothing of who has an account, and sessions can be ended", async ({
  createServer,
  page,
  browser,
}) => {
  const server = createServer();
  await server.start();
  const { student } = server.demo;
  for (const email of [student.email, "nobody@test.example"]) {
    await page.goto(server.url);
    await fillLogin(page, { email, password: "not the password" });
    await press(page, "Sign in");
    await expect(page.getByRole("main").getByRole("alert")).toHaveText("The email address or password is wrong.");
    await expect(page.getByLabel("Email")).toHaveValue(email);
  }

  const labComputer = await browser.newPage();
  await signInTo(labComputer, server.url, student);
  await signInTo(page, `${server.url}/account`, student);
  await press(page, "Sign out everywhere");
  await expect(titleOf(page)).toHaveText("Sign in");
  await labComputer.reload();
  await expect(titleOf(labComputer)).toHaveText("Sign in");
  await labComputer.close();
});
