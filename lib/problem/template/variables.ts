import { variableBinding } from "../expression/binders.ts";
import { fitsType, type Scope } from "../expression/compiled.ts";
import type { Runtime } from "../expression/runtime.ts";
import { describeType } from "../expression/type-rules.ts";
import type { NumberType } from "../expression/types.ts";
import { fromShownUnit } from "../graph/shown-units.ts";
import { formulaAt, type NodeBody } from "./graph-builder.ts";
import type { VariableSpec } from "./schema.ts";
import { shownNumberType, shownTypeOf } from "./shown-type.ts";
import { TemplateFault, type Place } from "./template-error.ts";

/** The values that an independent variable takes, in SI. */
export interface Domain {
  from(runtime: Runtime): number;
  to(runtime: Runtime): number;
}

export function variableBody(name: string, place: Place, spec: VariableSpec, scope: Scope): NodeBody {
  const hasRange = spec.from !== undefined && spec.to !== undefined;
  if (hasRange === (spec.is !== undefined)) throw new TemplateFault(place, "needs either from and to, or is");
  if (spec.is === undefined) return variableBinding(name, shownNumberType(place, spec));
  const formula = formulaAt([...place, "is"], spec.is, scope);
  if (formula.type.kind !== "number" || formula.free.length === 0) {
    throw new TemplateFault([...place, "is"], "must be one number that depends on another variable");
  }
  return { type: shownTypeOf(place, formula, spec), formula, free: formula.free, run: formula.run };
}

export function domainOf(place: Place, spec: VariableSpec, scope: Scope): Domain | undefined {
  if (spec.from === undefined || spec.to === undefined) return undefined;
  const type = shownNumberType(place, spec);
  return {
    from: limitAt([...place, "from"], spec.from, type, scope),
    to: limitAt([...place, "to"], spec.to, type, scope),
  };
}

/** A plain number is in the unit of `type`; anything else is a formula of its dimension. */
export function limitAt(place: Place, source: string, type: NumberType, scope: Scope): (runtime: Runtime) => number {
  if (Number.isFinite(Number(source))) return () => fromShownUnit(Number(source), type);
  const formula = formulaAt(place, source, scope);
  if (!fitsType(formula, type))
    throw new TemplateFault(place, `must be ${describeType(type)}, not ${describeType(formula.type)}`);
  requireOneValue(place, formula);
  return (runtime) => formula.run(runtime) as number;
}

export function requireOneValue(place: Place, { free }: { free: readonly string[] }): void {
  if (free.length === 0) return;
  throw new TemplateFault(place, `depends on the variable ${free[0]}; fix its value with at(…, ${free[0]}, value)`);
}
