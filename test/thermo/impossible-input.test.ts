import { describe, expect, it } from "vitest";
import * as thermo from "../../lib/thermo/index.ts";
import { SOUND_CALLS } from "./sound-calls.ts";

const ABSOLUTE_TEMPERATURE = /\.T(\d|[bcr]|ref|from|to)?(\.\d)?$/;
const COMPOSITION = /\.[xyz]$/;
/** Lists that pair with no other, so that a shorter one is as sound. */
const ANY_LENGTH = /\.(coefficients|stages|species|reactions|names|sets|heats)$/;
/** A sum of no terms is zero. */
const MAY_BE_EMPTY = /\.coefficients$/;

const sumsToOne = (list) => Math.abs(list.reduce((a, b) => a + b) - 1) < 1e-12;

/** The ways to spoil one value, each with what the refusal has to say. */
function faultsOf(value, path) {
  const faults = [];
  const add = (applies, spoiled, cause) => applies && faults.push({ path, spoiled, cause });
  if (typeof value === "number") {
    add(true, NaN, /NaN/);
    add(true, Infinity, /Infinity/);
    for (const T of [0, -5]) add(ABSOLUTE_TEMPERATURE.test(path), T, new RegExp(`${T}`));
  } else if (Array.isArray(value)) {
    add(!MAY_BE_EMPTY.test(path), [], /./);
    add(!ANY_LENGTH.test(path) && value.length > 1, value.slice(1), /./);
    if (COMPOSITION.test(path) && sumsToOne(value))
      add(
        true,
        value.map((fraction) => 0.9 * fraction),
        /sum to 1/,
      );
  } else {
    add(typeof value === "string" && !path.endsWith("correlation"), "?", /\?/);
  }
  return faults;
}

/** Every copy of `value` with one fault somewhere in it. */
function spoiledCopies(value, path = "") {
  if (typeof value !== "object") return faultsOf(value, path);
  if (Object.isFrozen(value)) return [];
  const within = Object.entries(value).flatMap(([key, part]) =>
    spoiledCopies(part, `${path}.${key}`).map((fault) => ({
      ...fault,
      label:
        fault.label ??
        `${fault.path} = ${Array.isArray(fault.spoiled) ? `${fault.spoiled.length} entries` : fault.spoiled}`,
      spoiled: Array.isArray(value) ? value.with(Number(key), fault.spoiled) : { ...value, [key]: fault.spoiled },
    })),
  );
  return [...faultsOf(value, path), ...within];
}

/** What is amiss with the way that a call ends, if it is not a refusal that names the cause. */
function lapseOf(call, cause) {
  try {
    call();
    return "is accepted";
  } catch (error) {
    const isClear = error instanceof thermo.ThermoError && error.code !== "not-converged" && cause.test(error.message);
    return isClear ? undefined : `gives ${error}`;
  }
}

it("has a sound call of every function", () => {
  const functions = Object.keys(thermo).filter((name) => typeof thermo[name] === "function" && name !== "ThermoError");
  expect(Object.keys(SOUND_CALLS).toSorted()).toEqual(functions.toSorted());
});

describe("impossible input", () => {
  it.each(Object.entries(SOUND_CALLS))("is refused by %s, which names the cause", (name, sound) => {
    const call = (args) => thermo[name](...Object.values(args));
    call(sound);
    const lapses = spoiledCopies(sound).flatMap(({ label, spoiled, cause }) => {
      const lapse = lapseOf(() => call(spoiled), cause);
      return lapse ? [`${label} ${lapse}`] : [];
    });
    expect(lapses).toEqual([]);
  });
});
