import { expect, test } from "vitest";
import { readConfiguration } from "../../lib/server/configuration.ts";
import { readMailSettings } from "../../lib/server/mail/settings.ts";

const GOOD = { SMTP_URL: "smtp://mail.test.example", MAIL_FROM: "a@test.example", AUTH_URL: "https://test.example/x" };

test("without SMTP_URL no mail is sent", () => {
  expect(readMailSettings({ ...GOOD, SMTP_URL: "" })).toBeNull();
});

test.each([
  ["smtp://mail.test.example", { port: 587, secure: false, requireTLS: false }],
  ["smtps://mail.test.example/", { port: 465, secure: true }],
  ["smtp://me%40x:a%2Fb@mail.test.example:25", { port: 25, requireTLS: true, auth: { user: "me@x", pass: "a/b" } }],
  ["smtp://me:secret@[::1]:2525", { host: "::1", requireTLS: false }],
])("reads %s", (SMTP_URL, server) => {
  expect(readMailSettings({ ...GOOD, SMTP_URL })).toMatchObject({ server, publicUrl: "https://test.example" });
});

test.each([
  [{ SMTP_URL: "https://me:hunter2@mail.test.example" }, /^SMTP_URL must look like/],
  [{ SMTP_URL: "smtp://me:hunter2%@mail.test.example" }, /^SMTP_URL must look like/],
  [{ SMTP_URL: "smtp://mail.test.example?pass=hunter2" }, /^SMTP_URL must look like/],
  [{ MAIL_FROM: "Tieline" }, /^MAIL_FROM must look like/],
  [{ MAIL_FROM: "" }, /^MAIL_FROM must be set/],
  [{ AUTH_URL: "" }, /^AUTH_URL must be set/],
])("%j stops the start", (mistake, message) => {
  const read = () => readConfiguration({ ...GOOD, ...mistake });
  expect(read).toThrow(message);
  expect(read).not.toThrow("hunter2");
});
