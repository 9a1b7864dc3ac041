import { z } from "zod";
import { requiredLine, textLine } from "../input.ts";
import { MAX_TERM_LENGTH, MAX_TITLE_LENGTH } from "../limits.ts";
import { timeZoneSchema } from "../time/time-input.ts";

export const courseSettingsSchema = z.object({
  title: requiredLine("The title", MAX_TITLE_LENGTH),
  term: textLine("The term", MAX_TERM_LENGTH).trim(),
  decimalMark: z.enum(["point", "comma"], "The decimal mark must be a point, a comma or either.").nullable(),
  /** Left out, it stays as it is, which for a new course is UTC. */
  timeZone: timeZoneSchema.optional(),
});

export type CourseSettings = z.infer<typeof courseSettingsSchema>;
