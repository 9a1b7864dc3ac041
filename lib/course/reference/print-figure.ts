import { numberToText, roundToDigits } from "../../units/index.ts";

/** To at most `digits` significant figures. */
export function printFigure(value: number, digits = 6): string {
  return withMinusSign(numberToText(roundToDigits(value, digits)));
}

export function printFixed(value: number, decimals: number): string {
  // Rounding first keeps a tiny negative value from being printed as −0.0.
  return withMinusSign(Number(value.toFixed(decimals)).toFixed(decimals));
}

function withMinusSign(text: string): string {
  return text.replace(/^-/, "−");
}
