import { DIMENSIONLESS, parseUnit, type Dimension } from "../../units/index.ts";

/** What an expression gives when run. Plain JSON, with every number in SI. */
export type Value = number | boolean | string | null | readonly Value[] | { readonly [field: string]: Value };

export interface NumberType {
  kind: "number";
  dimension: Dimension;
  /** The unit it is printed in, where one is known. */
  unit?: string;
  difference?: boolean;
  /** Significant figures, or else decimal places, to print. With neither, every figure is printed. */
  digits?: number;
  decimals?: number;
  /** For a step: the significant figures to print, unless its value is exact in fewer. */
  computedDigits?: number;
  /** In a signature only: a product of powers of dimensions that the call's arguments settle. */
  generic?: Readonly<Record<string, number>>;
}

export interface ListType {
  kind: "list";
  item: Type;
  /** In a signature only: mole fractions, which sum to 1. */
  composition?: true;
}

export interface RecordType {
  kind: "record";
  fields: Readonly<Record<string, Type>>;
}

export interface TextType {
  kind: "text";
  /** Every text it can be, where that is known. */
  options?: readonly string[];
}

/** What an expression gives, as known before it is run. */
export type Type =
  | NumberType
  | ListType
  | RecordType
  | TextType
  | { kind: "boolean" }
  | { kind: "component" }
  | { kind: "activity-model" };

/** A type that also tells TypeScript what its values look like. */
export type TypeOf<T> = Type & { readonly sample?: T };

export const NUMBER: TypeOf<number> = { kind: "number", dimension: DIMENSIONLESS };
export const BOOLEAN: TypeOf<boolean> = { kind: "boolean" };

export function quantity(unit: string): TypeOf<number> {
  return { kind: "number", dimension: parseUnit(unit).dimension, unit };
}

/** A number of any dimension: `generic({ Y: 1, X: -1 })` is the slope of a `generic({ Y: 1 })` against an X. */
export function generic(powers: Readonly<Record<string, number>>): TypeOf<number> {
  return { kind: "number", dimension: DIMENSIONLESS, generic: powers };
}

export function oneOfTexts<const T extends string>(...options: T[]): TypeOf<T> {
  return { kind: "text", options };
}

export function listOf<T>(item: TypeOf<T>): TypeOf<readonly T[]> {
  return { kind: "list", item };
}

export function recordOf<T extends object>(fields: { [Field in keyof T]: TypeOf<T[Field]> }): TypeOf<T> {
  return { kind: "record", fields };
}
