import { Temporal } from "temporal-polyfill";

// A local time is what a wall clock reads, written "2025-03-14T23:59". Keep this file out of the browser's bundle.

export const MINUTE_MS = 60_000;

/** Where a clock change skips the time or repeats it, the later moment is taken, so that no deadline comes early. */
export function momentOf(localTime: string, timeZone: string): Date {
  return resolve(Temporal.PlainDateTime.from(localTime), timeZone);
}

export function localTimeOf(moment: Date, timeZone: string): string {
  return wallClock(moment, timeZone).toString({ smallestUnit: "minute" });
}

/** The same time of day, some days on, whatever the clocks do in between. */
export function addLocalDays(moment: Date, days: number, timeZone: string): Date {
  return days === 0 ? moment : resolve(wallClock(moment, timeZone).add({ days }), timeZone);
}

/** From one calendar date, written "2025-03-14", to another. A time of day after it is ignored. */
export function daysBetween(from: string, to: string): number {
  return Temporal.PlainDate.from(from).until(to).days;
}

export function addMinutes(moment: Date, minutes: number): Date {
  return new Date(moment.getTime() + minutes * MINUTE_MS);
}

function wallClock(moment: Date, timeZone: string): Temporal.PlainDateTime {
  return Temporal.Instant.fromEpochMilliseconds(moment.getTime()).toZonedDateTimeISO(timeZone).toPlainDateTime();
}

function resolve(time: Temporal.PlainDateTime, timeZone: string): Date {
  return new Date(time.toZonedDateTime(timeZone, { disambiguation: "later" }).epochMilliseconds);
}
