import { findComponent, type Component } from "../../thermo/index.ts";
import { describeDimension, parseUnit, sameDimension, toSI } from "../../units/index.ts";
import { splitQuantity } from "../expression/tokenize.ts";
import { antoineFromPrinted, type TemplateComponent } from "../functions/antoine-form.ts";
import { COMPONENT_CONSTANTS } from "../functions/component-fields.ts";
import type { OwnComponentSpec } from "./schema.ts";
import { atPlace, TemplateFault, type Place } from "./template-error.ts";

export type ComponentFinder = (query: string, place: Place) => TemplateComponent;

const NOTHING_KNOWN = {
  ...Object.fromEntries(Object.keys(COMPONENT_CONSTANTS).map((field) => [field, null])),
  formula: null,
  cas: null,
  antoine: null,
  antoineHighT: null,
  cpIdealGas: null,
  cpIdealGasWide: null,
} as Omit<Component, "id" | "name">;

/** Finds a template's own components first, then the built-in ones. */
export function componentFinder(specs: Record<string, OwnComponentSpec>): ComponentFinder {
  const own = new Map(Object.entries(specs).map(([id, spec]) => [id, ownComponent(id, spec)]));
  return (query, place) => own.get(query) ?? atPlace(place, () => findComponent(query));
}

function ownComponent(id: string, spec: OwnComponentSpec): TemplateComponent {
  const place = ["components", id];
  const { like, name, formula, antoine, cpIdealGas } = spec;
  const base =
    like === undefined ? { ...NOTHING_KNOWN, name: id } : atPlace([...place, "like"], () => findComponent(like));
  const component: TemplateComponent = { ...base, id, name: name ?? base.name, formula: formula ?? base.formula };

  for (const field of Object.keys(COMPONENT_CONSTANTS) as (keyof typeof COMPONENT_CONSTANTS)[]) {
    const written = spec[field];
    if (written !== undefined)
      component[field] = quantityAt([...place, field], written, COMPONENT_CONSTANTS[field].unit);
  }
  if (antoine) {
    const at = [...place, "antoine"];
    const { log, P, T } = antoine;
    requireUnitLike([...at, "P"], P, "bar");
    requireUnitLike([...at, "T"], T, "K");
    component.antoine = { ...antoineFromPrinted(antoine), ...rangeAt(at, antoine) };
    component.antoineForm = { log, P, T };
    component.antoineHighT = null;
  }
  if (cpIdealGas) {
    const polynomial = { coefficients: cpIdealGas.coefficients, ...rangeAt([...place, "cpIdealGas"], cpIdealGas) };
    component.cpIdealGas = component.cpIdealGasWide = polynomial;
  }
  return component;
}

function rangeAt(place: Place, { Tmin, Tmax }: { Tmin?: string; Tmax?: string }): { Tmin?: number; Tmax?: number } {
  return {
    ...(Tmin !== undefined && { Tmin: quantityAt([...place, "Tmin"], Tmin, "K") }),
    ...(Tmax !== undefined && { Tmax: quantityAt([...place, "Tmax"], Tmax, "K") }),
  };
}

function quantityAt(place: Place, written: string, usualUnit: string): number {
  const quantity = splitQuantity(written);
  if (!quantity) throw new TemplateFault(place, `must start with a number, not "${written}"`);
  requireUnitLike(place, quantity.unit, usualUnit);
  return toSI(quantity.value, parseUnit(quantity.unit));
}

function requireUnitLike(place: Place, unit: string, usualUnit: string): void {
  const { dimension } = parseUnit(usualUnit);
  if (sameDimension(atPlace(place, () => parseUnit(unit)).dimension, dimension)) return;
  throw new TemplateFault(place, `needs the unit of ${describeDimension(dimension)}, such as ${usualUnit}`);
}
