import { z } from "zod";
import { FIGURE_LIMITS, figureSchema } from "../figure/schema.ts";
import {
  formula,
  id,
  label,
  LIMITS,
  listOf,
  mapOf,
  name,
  number,
  numberWhere,
  oneOrList,
  positive,
  text,
  textUpTo,
  unit,
} from "./field-schemas.ts";

const figureCount = (least: number): z.ZodType<number> => numberWhere(z.int().min(least).max(12));

const shownAs = { unit: unit.optional(), difference: z.boolean().optional(), symbol: label.optional() };

const plainValue = z.union([z.number(), z.string().max(LIMITS.text), z.boolean()]);
const listedValue = z.union([plainValue, listOf(z.union([plainValue, listOf(plainValue)]))]);
const literal = z.union([listedValue, mapOf(name, listedValue, 40, 1)]);

const temperatureRange = { Tmin: label.optional(), Tmax: label.optional() };
const heatCapacity = z.strictObject({ coefficients: listOf(number, 8), ...temperatureRange });
const constant = label.optional();

const ownComponent = z.strictObject({
  like: label.optional(),
  name: label.optional(),
  formula: label.optional(),
  molarMass: constant,
  Tc: constant,
  Pc: constant,
  Vc: constant,
  Zc: constant,
  omega: constant,
  Tb: constant,
  Tm: constant,
  dHvapAtTb: constant,
  liquidVolume: constant,
  liquidVolumeT: constant,
  dHf: constant,
  dGf: constant,
  S0: constant,
  antoine: z
    .strictObject({
      A: number,
      B: positive,
      C: number,
      log: z.enum(["ln", "log10"]),
      P: unit,
      T: unit,
      ...temperatureRange,
    })
    .optional(),
  cpIdealGas: heatCapacity.optional(),
});

const given = z.strictObject({
  from: number.optional(),
  to: number.optional(),
  step: positive.optional(),
  value: literal.optional(),
  oneOf: listOf(literal).optional(),
  units: mapOf(name, unit, 40).optional(),
  component: oneOrList(z.union([label, listOf(label, 20)]), LIMITS.listItems).optional(),
  pick: numberWhere(z.int().min(2).max(20)).optional(),
  is: formula.optional(),
  digits: figureCount(1).optional(),
  decimals: figureCount(0).optional(),
  implied: z.union([z.boolean(), listOf(name)]).optional(),
  ...shownAs,
});

const variable = z.strictObject({
  from: formula.optional(),
  to: formula.optional(),
  is: formula.optional(),
  ...shownAs,
});

const step = z.preprocess(
  (value) => (typeof value === "object" ? value : { is: value }),
  z.strictObject({
    is: formula,
    say: text.optional(),
    formula: text.optional(),
    digits: figureCount(1).optional(),
    bounds: z.strictObject({ min: number.optional(), max: number.optional() }).optional(),
    ...shownAs,
  }),
);

const tolerance = z
  .strictObject({
    relative: numberWhere(z.number().min(0).lt(1)).optional(),
    absolute: numberWhere(z.number().min(0)).optional(),
  })
  .refine(({ relative, absolute }) => relative !== undefined || absolute !== undefined, "needs relative or absolute");

const part = z.strictObject({
  ask: text,
  answer: oneOrList(name, 6),
  points: numberWhere(z.number().positive().max(1000)).default(1),
  hint: oneOrList(text, 10).optional(),
  tolerance: oneOrList(tolerance, 6).optional(),
  unitRequired: z.boolean().optional(),
  carriedCredit: numberWhere(z.number().min(0).max(1)).default(1),
  options: z
    .union([listOf(label, LIMITS.options), mapOf(label as z.ZodType<string, string>, label, LIMITS.options, 1)])
    .optional(),
  rows: z.union([formula, listOf(label, 24)]).optional(),
  constants: listOf(name, 12).optional(),
  figure: name.optional(),
  place: z.enum(["point", "tieLine"]).optional(),
});

const tableColumn = z.preprocess(
  (value) => (typeof value === "string" ? { is: value } : value),
  z.strictObject({ is: formula, symbol: label.optional(), unit: unit.optional() }),
);
const table = z.strictObject({ rows: formula.optional(), columns: listOf(tableColumn, 12) });

const mistake = z.strictObject({ instead: mapOf(name, formula, 20, 1), say: text });

export const templateSchema = z.strictObject({
  title: textUpTo(200),
  topics: listOf(id, 20).or(z.tuple([])).default([]),
  difficulty: z
    .string()
    .toLowerCase()
    .pipe(z.enum(["easy", "medium", "hard"]))
    .optional(),
  minutes: numberWhere(z.int().min(1).max(600)).optional(),
  components: mapOf(id, ownComponent, 40).default({}),
  given: mapOf(name, given, LIMITS.names).default({}),
  variables: mapOf(name, variable, 12).default({}),
  require: z.preprocess((value) => (typeof value === "string" ? [value] : value), z.array(formula).max(40)).default([]),
  tables: mapOf(name, table, 12).default({}),
  figures: mapOf(name, figureSchema, FIGURE_LIMITS.figures).default({}),
  statement: text,
  steps: mapOf(name, step, LIMITS.names, 1),
  parts: mapOf(id, part, LIMITS.parts, 1),
  mistakes: mapOf(id, mistake, LIMITS.mistakes).default({}),
});

export type TemplateSpec = z.infer<typeof templateSchema>;
export type GivenSpec = z.infer<typeof given>;
export type LiteralSpec = z.infer<typeof literal>;
export type OwnComponentSpec = z.infer<typeof ownComponent>;
export type VariableSpec = z.infer<typeof variable>;
export type StepSpec = z.infer<typeof step>;
export type PartSpec = z.infer<typeof part>;
export type ToleranceSpec = z.infer<typeof tolerance>;
export type TableSpec = z.infer<typeof table>;
export type MistakeSpec = z.infer<typeof mistake>;
