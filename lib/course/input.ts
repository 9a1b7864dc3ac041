import { z } from "zod";
import { notFoundRefusal, Refusal } from "./refusal.ts";

// Postgres cannot store NUL or half of a surrogate pair, and no other control character belongs in a line of text.
const UNPRINTABLE = /(?!\t)[\p{Cc}\p{Cs}]/u;

const uuid = z.uuid();

/** One line of text, kept as typed. `label` is the subject of the messages: "The title". */
export function textLine(label: string, maxLength: number): z.ZodString {
  return z
    .string(`${label} must be text.`)
    .max(maxLength, `${label} can have at most ${maxLength} characters.`)
    .refine((text) => !UNPRINTABLE.test(text), `${label} holds a control character. Delete it and type it again.`);
}

export function requiredLine(label: string, maxLength: number): z.ZodString {
  return textLine(label, maxLength).trim().min(1, `${label} is missing.`);
}

export function wholeNumber(label: string, min: number, max: number): z.ZodInt {
  const rule = `${label} must be a whole number from ${min} to ${max}.`;
  return z.int(rule).min(min, rule).max(max, rule);
}

export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new Refusal("invalid", [...new Set(result.error.issues.map((issue) => issue.message))].join(" "));
}

export function isRecordId(id: string): boolean {
  return uuid.safeParse(id).success;
}

/** An id from a URL or a form. A malformed one names nothing, and must not reach Postgres. */
export function recordId(id: string): string {
  if (!isRecordId(id)) throw notFoundRefusal();
  return id;
}
