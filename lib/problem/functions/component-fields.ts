import type { Component } from "../../thermo/index.ts";
import { listOf, quantity, type Type, type Value } from "../expression/types.ts";
import { printedAntoine } from "./antoine-form.ts";
import { componentData } from "./component-data.ts";

export interface ComponentField {
  type: Type;
  /** TeX. */
  symbol: string;
  read(component: Value): Value;
}

type NumericField = {
  [Field in keyof Component]: Component[Field] extends number | null ? Field : never;
}[keyof Component];

/** Each constant of a component, with the unit it is printed in and its symbol. */
export const COMPONENT_CONSTANTS: Readonly<Record<NumericField, { unit: string; symbol: string }>> = {
  molarMass: { unit: "g/mol", symbol: "M" },
  Tc: { unit: "K", symbol: "T_c" },
  Pc: { unit: "bar", symbol: "P_c" },
  Vc: { unit: "cm3/mol", symbol: "v_c" },
  Zc: { unit: "1", symbol: "Z_c" },
  omega: { unit: "1", symbol: String.raw`\omega` },
  Tb: { unit: "K", symbol: "T_b" },
  Tm: { unit: "K", symbol: "T_m" },
  dHvapAtTb: { unit: "kJ/mol", symbol: String.raw`\Delta h^\text{vap}_b` },
  liquidVolume: { unit: "cm3/mol", symbol: "v^L" },
  liquidVolumeT: { unit: "K", symbol: "T_v" },
  dHf: { unit: "kJ/mol", symbol: String.raw`\Delta H^\circ_f` },
  dGf: { unit: "kJ/mol", symbol: String.raw`\Delta G^\circ_f` },
  S0: { unit: "J/(mol K)", symbol: String.raw`S^\circ` },
};

const TEXT: Type = { kind: "text" };
const PURE = quantity("1");
const RANGE = { Tmin: quantity("K"), Tmax: quantity("K") };
const HEAT_CAPACITY: Type = { kind: "record", fields: { coefficients: listOf(PURE), ...RANGE } };
const ANTOINE: Type = { kind: "record", fields: { A: PURE, B: PURE, C: PURE, ...RANGE } };

// A correlation with no stated range holds at every temperature.
const ANY_TEMPERATURE = { Tmin: 0, Tmax: Number.MAX_VALUE };

function field(type: Type, symbol: string, read: (component: Component) => unknown): ComponentField {
  return { type, symbol, read: read as (component: unknown) => Value };
}

function stored(name: keyof Component, type: Type, symbol: string): [string, ComponentField] {
  return [name, field(type, symbol, (component) => componentData(component, name))];
}

function heatCapacity(name: "cpIdealGas" | "cpIdealGasWide"): [string, ComponentField] {
  return [
    name,
    field(HEAT_CAPACITY, "C_p", (component) => ({ ...ANY_TEMPERATURE, ...componentData(component, name) })),
  ];
}

/** What `liquid.Tc` and the like can name. Antoine's A, B and C are the numbers that a data table prints. */
export const COMPONENT_FIELDS: ReadonlyMap<string, ComponentField> = new Map([
  stored("name", TEXT, ""),
  stored("formula", TEXT, ""),
  ...Object.entries(COMPONENT_CONSTANTS).map(([name, { unit, symbol }]) =>
    stored(name as NumericField, quantity(unit), symbol),
  ),
  heatCapacity("cpIdealGas"),
  heatCapacity("cpIdealGasWide"),
  [
    "antoine",
    field(ANTOINE, "", (component) => ({ ...ANY_TEMPERATURE, ...component.antoine, ...printedAntoine(component) })),
  ],
]);
