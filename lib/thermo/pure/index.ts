export { antoinePressure, antoineTemperature, convertAntoine, type Antoine, type TextbookAntoine } from "./antoine.ts";
export { heatCapacity, idealGasEnthalpyChange, idealGasEntropyChange, type HeatCapacity } from "./ideal-gas.ts";
export { isInRange, requireInRange, type TemperatureRange } from "./temperature-range.ts";
