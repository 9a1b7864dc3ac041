import { z } from "zod";
import { KEYWORDS, NAME_PATTERN, splitQuantity } from "../expression/tokenize.ts";

export const LIMITS = { names: 200, parts: 26, mistakes: 40, listItems: 200, options: 12, text: 20_000, label: 500 };

export const name = z
  .string()
  .max(40)
  .regex(NAME_PATTERN, "is not a name: start with a letter, and use only letters, digits and _")
  .refine((text) => !KEYWORDS.includes(text), "is a word of the formula language; choose another name");
export const id = z
  .string()
  .max(60)
  .regex(/^[\p{L}\d][\p{L}\d_-]*$/u, "is not an id: use only letters, digits, - and _");

/** YAML reads −40 (with a true minus sign) and "40" as text. */
function asNumber(value: unknown): unknown {
  const quantity = typeof value === "string" ? splitQuantity(value) : null;
  return quantity?.unit === "1" ? quantity.value : value;
}

/** YAML reads `1` and `true` as other things than text. */
function asText(value: unknown): unknown {
  return typeof value === "number" || typeof value === "boolean" ? String(value) : value;
}

export const numberWhere = (rule: z.ZodNumber): z.ZodType<number> => z.preprocess(asNumber, rule);
export const textUpTo = (length: number): z.ZodType<string> =>
  z.preprocess(asText, z.string().trim().min(1).max(length));
export const listOf = <Item>(item: z.ZodType<Item>, most = LIMITS.listItems): z.ZodType<Item[]> =>
  z.array(item).min(1).max(most);
export const oneOrList = <Item>(item: z.ZodType<Item>, most: number): z.ZodType<Item[]> =>
  z.preprocess((value) => (Array.isArray(value) ? value : [value]), listOf(item, most));

export function mapOf<Entry>(
  key: z.ZodType<string, string>,
  entry: z.ZodType<Entry>,
  most: number,
  least = 0,
): z.ZodType<Record<string, Entry>> {
  return z
    .record(key, entry)
    .refine((map) => Object.keys(map).length >= least, "needs at least one entry")
    .refine((map) => Object.keys(map).length <= most, `has more than ${most} entries`);
}

export const number = numberWhere(z.number());
export const positive = numberWhere(z.number().positive());
export const text = textUpTo(LIMITS.text);
export const label = textUpTo(LIMITS.label);
export const formula = text;
export const unit = textUpTo(60);
