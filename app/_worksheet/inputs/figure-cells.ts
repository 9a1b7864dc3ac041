import type { FigureInput } from "../../../lib/problem/present/views.ts";
import type { ReadingOptions } from "../../../lib/units/index.ts";
import { splitAnswer } from "./control.ts";

const PLAIN_NUMBER = /^\s*-?\d*[.,]?\d+(e[-+]?\d+)?\s*$/i;

export function cellsOf(text: string, { handles }: FigureInput): string[] {
  const typed = splitAnswer(text);
  return [...new Set(handles.flat())].map((_, cell) => typed[cell] ?? "");
}

/** NaN for anything but a plain number, which only the full reader can make sense of. */
export function numberIn(cell: string): number {
  return PLAIN_NUMBER.test(cell) ? Number(cell.replace(",", ".")) : NaN;
}

/** With the course's decimal mark, or 1.125 could be read as a thousand and more. */
export function cellFor(value: number, { decimalMark }: ReadingOptions): string {
  return String(value).replace(".", decimalMark ?? ".");
}

export function handleName(index: number, { handles }: FigureInput): string {
  return handles.length > 1 ? `End ${index + 1}` : "Point";
}

/** "End 1: x1 = 0.3, T (°C) = 95" */
export function describeHandle(index: number, cells: string[], input: FigureInput): string {
  const values = input.handles[index].map((cell) => cells[cell]);
  const position = values.map((value, axis) => `${input.coordinates[axis].name} = ${value}`).join(", ");
  return `${handleName(index, input)}: ${values.includes("") ? "not placed yet" : position}`;
}
