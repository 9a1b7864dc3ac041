import type { Formula } from "../expression/compile.ts";
import type { Scope } from "../expression/compiled.ts";
import type { NumberType } from "../expression/types.ts";
import { TemplateFault, type Place } from "../template/template-error.ts";
import { compileText, formulasInText, type TemplateText } from "../template/text.ts";
import { requireOneValue } from "../template/variables.ts";
import { compileCoordinate, compilePositions, type Coordinate, type Positions } from "./positions.ts";
import type { MarkSpec } from "./schema.ts";

type Need = "must" | "may";
type Option = "to" | "between" | "label" | "dashed";
const OPTIONS: Option[] = ["to", "between", "label", "dashed"];

/** The keys that each kind of mark takes, and whether its positions must be a list or must be one. */
const KINDS = {
  area: { list: true, to: "may", label: "may" },
  curve: { list: true, between: "may", label: "may", dashed: "may" },
  arm: { list: false, to: "must", label: "may" },
  line: { to: "must", label: "may", dashed: "may" },
  drop: { list: false },
  tieLine: { to: "must", label: "may" },
  points: { list: true, label: "may" },
  point: { list: false, label: "may" },
  text: { list: false, label: "must" },
} satisfies Record<string, Partial<Record<Option, Need>> & { list?: boolean }>;

export type MarkKind = keyof typeof KINDS;
/** In the order they are painted. */
export const MARK_KINDS = Object.keys(KINDS) as MarkKind[];

export interface Mark {
  place: Place;
  kind: MarkKind;
  at: Positions;
  to: Positions | undefined;
  /** Of a curve that is a formula of the x axis's variable. Without `between` it spans the axis. */
  sampled: { variable: string; between: Coordinate[] | undefined } | undefined;
  label: TemplateText | undefined;
  /** A mark of many positions is named in the legend, and any other where it lies. */
  hasMany: boolean;
  dashed: boolean;
}

export interface MarkContext {
  types: NumberType[];
  variable: string | undefined;
  /** For positions, which may use the figure's own names, and for labels, which print only what is stored. */
  scope: Scope;
  textScope: Scope;
}

export function compileMark(place: Place, spec: MarkSpec, context: MarkContext): Mark {
  const { types, scope, textScope } = context;
  const kind = kindOf(place, spec);
  const at = compilePositions([...place, kind], spec[kind] ?? [], types, scope);
  const to = spec.to && compilePositions([...place, "to"], spec.to, types, scope);
  const sampled = samplingOf(place, spec, [...at.formulas, ...(to?.formulas ?? [])], context);
  const hasMany = at.isList || Boolean(to?.isList) || Boolean(sampled);
  const { list }: { list?: boolean; to?: Need } = KINDS[kind];
  if (sampled && at.isList) throw new TemplateFault([...place, kind], "is a list of curves; give each a mark");
  if (list === true && !hasMany) throw new TemplateFault([...place, kind], "needs a list of positions, not one");
  if (list === false && hasMany) throw new TemplateFault([...place, kind], "needs one position, not a list");
  const label = spec.label === undefined ? undefined : compileText([...place, "label"], spec.label, textScope, []);
  return { place, kind, at, to, sampled, label, hasMany, dashed: spec.dashed ?? false };
}

export function formulasInMark({ at, to, label = [] }: Mark): Formula[] {
  return [...at.formulas, ...(to?.formulas ?? []), ...formulasInText(label)];
}

/** One number along an axis, such as its limit. */
export function compileLimit(place: Place, source: string, type: NumberType, scope: Scope): Coordinate {
  const limit = compileCoordinate(place, source, type, scope);
  if (limit.formula) requireOneValue(place, limit.formula);
  if (limit.formula?.type.kind === "list") throw new TemplateFault(place, "must be one number, not a list");
  return limit;
}

function kindOf(place: Place, spec: MarkSpec): MarkKind {
  const [kind, other] = MARK_KINDS.filter((key) => spec[key]);
  if (!kind || other) throw new TemplateFault(place, `needs exactly one of ${MARK_KINDS.join(", ")}`);
  const needs: Partial<Record<Option, Need>> & { list?: boolean } = KINDS[kind];
  for (const option of OPTIONS) {
    if (spec[option] === undefined && needs[option] === "must") throw new TemplateFault(place, `needs "${option}"`);
    if (spec[option] !== undefined && !needs[option])
      throw new TemplateFault([...place, option], `does not apply to a mark of the kind "${kind}"`);
  }
  return kind;
}

function samplingOf(place: Place, spec: MarkSpec, formulas: Formula[], context: MarkContext): Mark["sampled"] {
  const { types, scope } = context;
  const variable = spec.curve && context.variable;
  const free = formulas.flatMap((formula) => formula.free);
  requireOneValue(place, { free: free.filter((name) => name !== variable) });
  if (variable && free.length > 0) {
    const between = spec.between?.map((end, i) => compileLimit([...place, "between", i], end, types[0], scope));
    return { variable, between };
  }
  if (spec.between)
    throw new TemplateFault([...place, "between"], "applies only to a formula of the x axis's variable");
  return undefined;
}
