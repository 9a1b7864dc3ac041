import katex from "katex";
import type { ExpressionInput, NumberInput } from "../../../lib/problem/present/views.ts";
import { readExpression, readQuantity, type ReadingOptions } from "../../../lib/units/index.ts";

export interface ReadingRequest extends ReadingOptions {
  text: string;
  input: NumberInput | ExpressionInput;
}

export type TypesetReading =
  { status: "blank" } | { status: "unreadable"; message: string } | { status: "read"; html: string };

export function typesetReading({ text, input, decimalMark }: ReadingRequest): TypesetReading {
  const reading =
    input.kind === "number"
      ? readQuantity(text, input.asked, { decimalMark })
      : readExpression(text, input.asked, { decimalMark });
  if (reading.status !== "read") return reading;
  return {
    status: "read",
    html: katex.renderToString(`\\displaystyle ${reading.tex}`, { throwOnError: false, strict: "ignore" }),
  };
}
