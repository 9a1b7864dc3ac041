import { z } from "zod";
import { formula, label, listOf, mapOf, name, oneOrList, text, unit } from "../template/field-schemas.ts";

export const FIGURE_LIMITS = { figures: 6, formulas: 20, marks: 30, points: 500, curveStyles: 6, pointStyles: 4 };

const position = oneOrList(formula, 3).optional();

const mark = z.strictObject({
  curve: position,
  area: position,
  points: position,
  point: position,
  line: position,
  tieLine: position,
  arm: position,
  drop: position,
  text: position,
  to: position,
  between: z.array(formula).length(2).optional(),
  label: label.optional(),
  dashed: z.boolean().optional(),
});

const axis = z.strictObject({
  label: label.optional(),
  unit: unit.optional(),
  difference: z.boolean().optional(),
  from: formula.optional(),
  to: formula.optional(),
  log: z.boolean().optional(),
});

export const figureSchema = z.strictObject({
  caption: text.optional(),
  txy: formula.optional(),
  pxy: formula.optional(),
  xy: formula.optional(),
  x: axis.extend({ variable: name.optional() }).optional(),
  y: axis.optional(),
  triangle: z.array(label).length(3).optional(),
  let: mapOf(name, formula, FIGURE_LIMITS.formulas).default({}),
  marks: listOf(mark, FIGURE_LIMITS.marks).default([]),
  solution: listOf(mark, FIGURE_LIMITS.marks).default([]),
});

export type FigureSpec = z.infer<typeof figureSchema>;
export type AxisSpec = z.infer<typeof axis>;
export type MarkSpec = z.infer<typeof mark>;
