import { z } from "zod";

const ZONE_RULE = "Choose a time zone from the list.";

/** An IANA name, such as "America/Chicago". */
export const timeZoneSchema = z.string(ZONE_RULE).refine(isTimeZone, ZONE_RULE);

/** A wall-clock time as a browser's date-and-time box sends it. `label` is the subject of the message. */
export function localTimeSchema(label: string): z.ZodType<string> {
  const rule = `${label} needs a date from 2000 to 2099 and a time of day, such as 2025-03-14T23:59.`;
  return z.iso.datetime({ local: true, precision: -1, error: rule }).regex(/^20.{14}$/, rule);
}

export function listTimeZones(): string[] {
  return [...new Set(["UTC", ...Intl.supportedValuesOf("timeZone")])];
}

function isTimeZone(timeZone: string): boolean {
  if (!/^[A-Za-z][\w/+-]{0,63}$/.test(timeZone)) return false;
  try {
    new Intl.DateTimeFormat("en", { timeZone });
    return true;
  } catch {
    return false;
  }
}
