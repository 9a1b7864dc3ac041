import { matchAt } from "../notation/match-at.ts";
import { Unreadable } from "./answer.ts";
import type { ReadingOptions } from "./types.ts";

// A space groups digits in threes. The last group after a decimal mark may be shorter or one longer, but the
// 10 of "1.234 10^5" and the 1 of "1.234 1/K" are not groups.
const SPACED_GROUP = String.raw` \d{3}(?!\d)|(?<=[.,٫]\d{3}(?: \d{3})*) (?!1 ?\/ ?\D|10 ?\^)\d{1,4}(?!\d)`;
const DIGITS = new RegExp(String.raw`(?:\d+|(?=[.,٫]\d))(?:[.,٫'_]\d+|${SPACED_GROUP})*(?:\.(?![\d.]))?`, "y");

const PLAIN = /^\d+(?:\.\d+)?$/;
const EITHER_READING = /^[1-9]\d{0,2}([.,])\d{3}$/;
const THOUSANDS = /^[1-9]\d{0,2}([.,' _])\d{3}(?:\1\d{3})*$/;
const LAKHS = /^[1-9]\d?([,' ])(?:\d\d\1)+\d{3}$/;
const FRACTION = /^(?:\d{3}[' _])*\d+$/;

/** The run of digits and marks that starts at `at`, if one does. */
export function matchDigits(text: string, at: number): string | undefined {
  return matchAt(DIGITS, text, at)?.[0];
}

/** Rewrites digits with any grouping and either decimal mark as JavaScript reads them, keeping trailing zeros. */
export function standardDigits(written: string, { decimalMark }: ReadingOptions): string {
  const digits = written.endsWith(".") ? written.slice(0, -1) : written;
  const mark = EITHER_READING.exec(digits)?.[1];
  if (mark !== undefined) return settleMark(digits, mark, decimalMark);
  if (PLAIN.test(digits)) return digits;
  if (isGrouped(digits)) return withoutMarks(digits);

  const [, whole, point, fraction] = /^(.*)([.,٫])(.+)$/.exec(digits) ?? [];
  if (point && !whole.includes(point) && (/^\d*$/.test(whole) || isGrouped(whole)) && FRACTION.test(fraction)) {
    return `${withoutMarks(whole) || "0"}.${withoutMarks(fraction)}`;
  }
  throw new Unreadable(`“${digits}” is not one number. Use one decimal mark, and no marks between thousands.`);
}

/**
 * 1,200 and 1.200. A point is never taken to group thousands here, even in a course that writes decimal commas,
 * since calculators and problem statements print 8.314.
 */
function settleMark(digits: string, mark: string, decimalMark: ReadingOptions["decimalMark"]): string {
  if (mark === (decimalMark ?? ".")) return digits.replace(",", ".");
  if (decimalMark === ".") return withoutMarks(digits);
  const decimal = digits.replace(mark, decimalMark ?? ".");
  throw new Unreadable(
    `The ${mark === "," ? "comma" : "point"} in “${digits}” is ambiguous: it could mark thousands or decimals. ` +
      `Write ${withoutMarks(digits)} or ${decimal}.`,
  );
}

function isGrouped(whole: string): boolean {
  return THOUSANDS.test(whole) || LAKHS.test(whole);
}

function withoutMarks(digits: string): string {
  return digits.replace(/\D/g, "");
}
