import { ThermoError, type ActivityModel } from "../../thermo/index.ts";

/** Stands in for the temperature of a model that does not depend on it. */
export const ANY_TEMPERATURE = 298.15;

/** The temperature of a call, which may be left out only for a model that does not depend on it. */
export function temperatureFor({ model, T }: { model: ActivityModel; T?: number }): number {
  if (T === undefined && "b" in model && model.b.flat().some((entry) => entry !== 0)) {
    throw new ThermoError("invalid-input", `This ${model.type} model depends on temperature, so T must be given.`);
  }
  return T ?? ANY_TEMPERATURE;
}
