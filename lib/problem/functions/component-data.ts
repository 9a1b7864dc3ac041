import { requireInRange, ThermoError, type Component, type TemperatureRange } from "../../thermo/index.ts";
import type { CalculationMode } from "./declaration.ts";

/** A component's value for `field`, or an error that names both. */
export function componentData<Field extends keyof Component>(
  component: Component,
  field: Field,
): NonNullable<Component[Field]> {
  const value = component[field];
  if (value === null || value === undefined) {
    throw new ThermoError("invalid-input", `No ${field} is known for ${component.name}.`);
  }
  return value;
}

/** Tc, Pc and ω, which every corresponding-states method starts from. */
export function criticalConstants(component: Component): { Tc: number; Pc: number; omega: number } {
  return {
    Tc: componentData(component, "Tc"),
    Pc: componentData(component, "Pc"),
    omega: componentData(component, "omega"),
  };
}

const CORRELATION_NAMES = {
  antoine: "Antoine equation",
  antoineHighT: "high-temperature Antoine equation",
  cpIdealGas: "ideal-gas heat capacity",
  cpIdealGasWide: "ideal-gas heat capacity",
};

/** One of a component's correlations, refused if any of `temperatures` is outside its range and the mode is strict. */
export function componentCorrelation<Field extends keyof typeof CORRELATION_NAMES>(
  component: Component,
  field: Field,
  temperatures: readonly number[],
  mode: CalculationMode,
): NonNullable<Component[Field]> {
  const correlation = componentData(component, field);
  if (!mode.extrapolate) {
    const range: TemperatureRange = correlation;
    for (const T of temperatures) requireInRange(T, range, `the ${CORRELATION_NAMES[field]} of ${component.name}`);
  }
  return correlation;
}
