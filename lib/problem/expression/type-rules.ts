import { describeDimension, isDimensionless, sameDimension, TEMPERATURE, type Dimension } from "../../units/index.ts";
import { ExpressionError } from "./errors.ts";
import type { NumberType, Type } from "./types.ts";

const MAX_LIST_DEPTH = 2;

export function numberType(dimension: Dimension): NumberType {
  return { kind: "number", dimension };
}

/** What is inside any lists. */
export function leafOf(type: Type): Type {
  return type.kind === "list" ? leafOf(type.item) : type;
}

export function listDepthOf(type: Type): number {
  return type.kind === "list" ? 1 + listDepthOf(type.item) : 0;
}

export function inLists(type: Type, depth: number): Type {
  if (listDepthOf(type) + depth > MAX_LIST_DEPTH) throw new ExpressionError("has lists nested more than two deep");
  return depth === 0 ? type : { kind: "list", item: inLists(type, depth - 1) };
}

/** The type of the numbers in a number or a list of them, else null. */
export function numberLeafOf(type: Type): NumberType | null {
  const leaf = leafOf(type);
  return leaf.kind === "number" ? leaf : null;
}

export function isAbsoluteTemperature(type: NumberType): boolean {
  return sameDimension(type.dimension, TEMPERATURE) && !type.difference;
}

export function isPureNumber(type: Type): boolean {
  return type.kind === "number" && isDimensionless(type.dimension);
}

export function describeType(type: Type): string {
  switch (type.kind) {
    case "number":
      return describeDimension(type.dimension);
    case "list":
      return `a list (each ${describeType(type.item)})`;
    case "record":
      return `a record of ${Object.keys(type.fields).join(", ")}`;
    case "boolean":
      return "true or false";
    case "text":
      return "a text";
    case "component":
      return "a component";
    case "activity-model":
      return "an activity model";
  }
}

/** A type that holds the values of both, or null. Numbers keep the first one's way of printing. */
export function commonType(a: Type, b: Type): Type | null {
  if (a.kind === "number" && b.kind === "number") return sameDimension(a.dimension, b.dimension) ? a : null;
  if (a.kind === "text" && b.kind === "text") {
    return { kind: "text", options: a.options && b.options && [...new Set([...a.options, ...b.options])] };
  }
  if (a.kind === "list" && b.kind === "list") {
    const item = commonType(a.item, b.item);
    return item && { kind: "list", item };
  }
  if (a.kind === "record" && b.kind === "record") return commonRecord(a.fields, b.fields);
  return a.kind === b.kind ? a : null;
}

function commonRecord(a: Readonly<Record<string, Type>>, b: Readonly<Record<string, Type>>): Type | null {
  if (Object.keys(a).length !== Object.keys(b).length) return null;
  const fields: Record<string, Type> = {};
  for (const [name, type] of Object.entries(a)) {
    const common = Object.hasOwn(b, name) ? commonType(type, b[name]) : null;
    if (!common) return null;
    fields[name] = common;
  }
  return { kind: "record", fields };
}

/** The same type with no word on how its numbers are printed. */
export function withoutDisplay(type: Type): Type {
  if (type.kind === "number") return numberType(type.dimension);
  if (type.kind === "list") return { kind: "list", item: withoutDisplay(type.item) };
  if (type.kind !== "record") return type;
  const fields = Object.entries(type.fields).map(([name, field]) => [name, withoutDisplay(field)]);
  return { kind: "record", fields: Object.fromEntries(fields) };
}
