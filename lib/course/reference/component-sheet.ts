import { componentSources, type Antoine, type Component } from "../../thermo/index.ts";
import { fromSI, parseUnit, toSI, unitToText } from "../../units/index.ts";
import { printFigure, printFixed } from "./print-figure.ts";

type ConstantField = {
  [Field in keyof Component]: Component[Field] extends number | null ? Field : never;
}[keyof Component];

const CONSTANTS: Record<ConstantField, { label: string; unit: string }> = {
  molarMass: { label: "Molar mass", unit: "g/mol" },
  Tc: { label: "Critical temperature", unit: "K" },
  Pc: { label: "Critical pressure", unit: "bar" },
  Vc: { label: "Critical volume", unit: "cm3/mol" },
  Zc: { label: "Critical compressibility factor", unit: "1" },
  omega: { label: "Acentric factor", unit: "1" },
  Tm: { label: "Melting point", unit: "K" },
  Tb: { label: "Normal boiling point", unit: "K" },
  dHvapAtTb: { label: "Enthalpy of vaporization at the normal boiling point", unit: "kJ/mol" },
  liquidVolume: { label: "Volume of the saturated liquid", unit: "cm3/mol" },
  liquidVolumeT: { label: "Temperature of that liquid volume", unit: "K" },
  dHf: { label: "Enthalpy of formation", unit: "kJ/mol" },
  dGf: { label: "Gibbs energy of formation", unit: "kJ/mol" },
  S0: { label: "Absolute entropy", unit: "J/(mol K)" },
};

export const CORRELATION_LABELS = {
  antoine: "Antoine set",
  antoineHighT: "High-temperature Antoine set",
  cpIdealGas: "Heat capacity",
  cpIdealGasWide: "Wide-range heat capacity",
};

export interface Constant {
  label: string;
  value: string;
  /** Empty for a pure number. */
  unit: string;
}

/** In the units of a handbook, and to `decimals` places if it must line up with others. Null where the figure is not known. */
export function constantOf(component: Component, field: ConstantField, decimals?: number): Constant | null {
  const value = component[field];
  if (value === null) return null;
  const unit = parseUnit(CONSTANTS[field].unit);
  return {
    label: CONSTANTS[field].label,
    value: decimals === undefined ? printFigure(fromSI(value, unit)) : printFixed(fromSI(value, unit), decimals),
    unit: CONSTANTS[field].unit === "1" ? "" : unitToText(unit),
  };
}

export function constantsOf(component: Component): Constant[] {
  return (Object.keys(CONSTANTS) as ConstantField[]).flatMap((field) => constantOf(component, field) ?? []);
}

/** The same set for log10(P/bar) = A − B/(T/K + C). */
export function antoineInBar(set: Antoine): Antoine {
  return { ...set, A: set.A - Math.log10(toSI(1, parseUnit("bar"))) };
}

export interface Credit {
  citation: string;
  /** The figures taken from it, each with any change that was made. */
  uses: string[];
}

export function creditsOf({ id }: Component): Credit[] {
  const usesByCitation = new Map<string, string[]>();
  for (const { label, citation, fields } of componentSources(id).sources) {
    const change = /\(.*/.exec(label)?.[0];
    const uses = fields.map((field) => [labelOf(field), change].filter(Boolean).join(" "));
    usesByCitation.set(citation, [...(usesByCitation.get(citation) ?? []), ...uses]);
  }
  return [...usesByCitation].map(([citation, uses]) => ({ citation, uses }));
}

function labelOf(field: keyof Component): string {
  if (field in CONSTANTS) return CONSTANTS[field as ConstantField].label;
  return field in CORRELATION_LABELS ? CORRELATION_LABELS[field as keyof typeof CORRELATION_LABELS] : field;
}
