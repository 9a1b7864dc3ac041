import { z } from "zod";
import { requiredLine, textLine } from "../input.ts";
import { MAX_EMAIL_LENGTH, MAX_NAME_LENGTH, MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from "../limits.ts";

export const loginSchema = z.object({
  email: requiredLine("The email address", MAX_EMAIL_LENGTH).toLowerCase(),
  password: textLine("The password", MAX_PASSWORD_LENGTH),
});

export const newAccountSchema = z.object({
  name: requiredLine("The name", MAX_NAME_LENGTH),
  email: loginSchema.shape.email.regex(z.regexes.unicodeEmail, "The email address should look like name@example.edu."),
  password: loginSchema.shape.password.min(
    MIN_PASSWORD_LENGTH,
    `The password needs at least ${MIN_PASSWORD_LENGTH} characters.`,
  ),
});

export type Login = z.infer<typeof loginSchema>;
export type NewAccount = z.infer<typeof newAccountSchema>;
