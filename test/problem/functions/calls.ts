import { expect } from "vitest";
import { LIBRARY } from "../../../lib/problem/expression/library-calls.ts";

/** `gives` comes from a worked example, a published table or a hand calculation; `trial` is the last test of an iteration. */
export function example(name, args, gives, { within = 1e-3, trial = undefined } = {}) {
  return { name, args, gives, within, trial };
}

export function argumentsOf(name, values) {
  const parameters = Object.keys(LIBRARY.get(name).parameters);
  return Object.fromEntries(values.map((value, i) => [parameters[i], value]));
}

export function call(name, values, mode = {}) {
  return LIBRARY.get(name).run(argumentsOf(name, values), { textbook: false, extrapolate: false, ...mode });
}

export function expectOfType(value, type) {
  if (type.kind === "number") expect(Number.isFinite(value)).toBe(true);
  else if (type.kind === "text") expect(type.options).toContain(value);
  else if (type.kind === "list") for (const item of value) expectOfType(item, type.item);
  else expect(value).toBeTypeOf(type.kind === "boolean" ? "boolean" : "object");
  if (type.kind !== "record") return;
  expect(Object.keys(value).toSorted()).toEqual(Object.keys(type.fields).toSorted());
  for (const [field, fieldType] of Object.entries(type.fields)) expectOfType(value[field], fieldType);
}
