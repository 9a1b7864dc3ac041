import { expect, type Locator, type Page } from "@playwright/test";
import { visibleText } from "../../course/support/gas-mixture.ts";
import type { Login } from "./server.ts";

export async function fillLogin(page: Page, { email, password }: Login) {
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
}

/** Asks for `address` signed out, and is brought back to it after signing in. */
export async function signInTo(page: Page, address: string, login: Login) {
  await page.goto(address);
  await fillLogin(page, login);
  await press(page, "Sign in");
  await expect(page.getByRole("button", { name: "Sign out", exact: true })).toBeVisible();
}

export async function signUp(page: Page, account: Login & { name: string }) {
  await page.getByLabel("Full name").fill(account.name);
  await fillLogin(page, account);
  await page.getByRole("button", { name: "Create account" }).click();
  await expect(page.getByRole("button", { name: "Sign out", exact: true })).toBeVisible();
}

export function press(within: Page | Locator, name: string) {
  return within.getByRole("button", { name, exact: true }).click();
}

export function follow(page: Page, name: string) {
  return page.getByRole("link", { name, exact: true }).click();
}

export function titleOf(page: Page) {
  return page.getByRole("heading", { level: 1 });
}

export async function readStatement(page: Page) {
  return visibleText(await page.getByRole("region", { name: "Statement" }).innerHTML());
}

export function partOf(page: Page, id: string) {
  const region = page.getByRole("region", { name: `Part ${id}` });
  const box = region.getByRole("textbox");

  async function submit() {
    await Promise.all([page.waitForResponse("**/attempts"), press(region, "Submit")]);
  }

  return {
    region,
    box,
    status: region.getByRole("status"),
    alert: region.getByRole("alert"),
    reading: region.locator(".reading"),
    attempts: region.locator(".attempts > li"),
    submit,
    async answer(text: string) {
      await box.fill(text);
      await submit();
    },
  };
}
