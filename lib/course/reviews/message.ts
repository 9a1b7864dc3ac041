import { z } from "zod";
import { MAX_MESSAGE_LENGTH } from "../limits.ts";

const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}]/u;

/** Plain text of one or more lines. `label` is the subject of the messages: "The reply". */
export function messageSchema(label: string): z.ZodString {
  return z
    .string(`${label} must be text.`)
    .overwrite((text) => text.replace(/\r\n?/g, "\n").trim())
    .min(1, `${label} is missing.`)
    .max(MAX_MESSAGE_LENGTH, `${label} can have at most ${MAX_MESSAGE_LENGTH} characters.`)
    .refine((text) => !UNPRINTABLE.test(text), `${label} holds a control character. Delete it and type it again.`);
}
