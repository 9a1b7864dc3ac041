import { powerToText } from "./notation/superscripts.ts";

// 10²² is the last power of ten that a double holds exactly.
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** Beyond these, a computed value holds only floating-point noise. */
export const MEANINGFUL_DIGITS = 12;
const NOISE = 16 * Number.EPSILON;
const SMALLEST_PLAIN_POWER = -4;
const LARGEST_PLAIN_POWER = 5;

/** A number as it is written: digits such as "-1.20", and the power of ten that follows them, if any. */
export interface Numeral {
  digits: string;
  power?: number;
}

/** Rounds to significant digits. Equal to `Number(value.toPrecision(digits))`, without the string where it can be. */
export function roundToDigits(value: number, digits: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const size = Math.abs(value);
  const shift = digits - 1 - Math.floor(Math.log10(size));
  const factor = POWERS_OF_TEN[Math.abs(shift)];
  const scaled = shift < 0 ? size / factor : size * factor;
  const whole = Math.round(scaled);
  // Scaling rounds too, which can tip a near tie; log10 can be one too high just under a power of ten.
  const isSafe = 0.5 - Math.abs(scaled - whole) > scaled * Number.EPSILON && scaled >= POWERS_OF_TEN[digits - 1];
  if (!isSafe) return Number(value.toPrecision(digits));
  return Math.sign(value) * (shift < 0 ? whole * factor : whole / factor);
}

/** 0.30000000000000004 becomes 0.3, while 5/9 keeps all of its digits. */
export function withoutNoise(value: number): number {
  const rounded = roundToDigits(value, MEANINGFUL_DIGITS);
  return Math.abs(rounded - value) < NOISE * Math.abs(value) ? rounded : value;
}

/** "1.20×10⁻⁵". With `significantDigits` trailing zeros are kept; without, the shortest form is given. */
export function numberToText(value: number, significantDigits?: number): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "∞");
  return numeralToText(toNumeral(value, significantDigits));
}

/** The same digits as `numberToText`, in TeX. */
export function numberToTex(value: number, significantDigits?: number): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "\\infty").replace("NaN", "\\mathrm{NaN}");
  return numeralToTex(toNumeral(value, significantDigits));
}

export function numeralToText({ digits, power }: Numeral): string {
  return power === undefined ? digits : `${digits}×10${powerToText(String(power))}`;
}

export function numeralToTex({ digits, power }: Numeral): string {
  return power === undefined ? digits : `${digits} \\times 10^{${power}}`;
}

function toNumeral(value: number, significantDigits?: number): Numeral {
  if (value === 0) return { digits: "0" };
  const [mantissa, exponent] = value.toExponential((significantDigits ?? MEANINGFUL_DIGITS) - 1).split("e");
  const digits = significantDigits === undefined ? String(Number(mantissa)) : mantissa;
  const power = Number(exponent);
  if (power < SMALLEST_PLAIN_POWER || power > LARGEST_PLAIN_POWER) return { digits, power };
  return { digits: (value < 0 ? "-" : "") + placePoint(digits.replace(/\D/g, ""), power) };
}

function placePoint(figures: string, power: number): string {
  if (power < 0) return `0.${"0".repeat(-power - 1)}${figures}`;
  if (figures.length <= power + 1) return figures.padEnd(power + 1, "0");
  return `${figures.slice(0, power + 1)}.${figures.slice(power + 1)}`;
}
