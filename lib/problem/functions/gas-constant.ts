import { R } from "../../thermo/index.ts";
import type { CalculationMode } from "./declaration.ts";

const TEXTBOOK_R = 8.314;

export function gasConstant(mode: CalculationMode): number {
  return mode.textbook ? TEXTBOOK_R : R;
}

/** R as the mode has it, ready to spread into a library call's options. */
export function withGasConstant(mode: CalculationMode): { gasConstant: number } {
  return { gasConstant: gasConstant(mode) };
}
