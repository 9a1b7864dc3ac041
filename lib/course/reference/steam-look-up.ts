import { steamPh, steamPs, steamPx, steamTP, steamTx, ThermoError, type SteamState } from "../../thermo/index.ts";
import { parseUnit, readQuantity, toSI } from "../../units/index.ts";
import { Refusal } from "../refusal.ts";

/** What can fix a state, each with the unit of a bare number. */
export const STEAM_INPUTS = {
  T: { label: "Temperature", unit: "°C" },
  P: { label: "Pressure", unit: "bar" },
  x: { label: "Quality", unit: "1" },
  h: { label: "Enthalpy", unit: "kJ/kg" },
  s: { label: "Entropy", unit: "kJ/(kg K)" },
};

export type SteamInput = keyof typeof STEAM_INPUTS;

export const STEAM_INPUT_NAMES = Object.keys(STEAM_INPUTS) as SteamInput[];

const STATES_FROM: Partial<Record<string, (first: number, second: number) => SteamState[]>> = {
  T: (T) => [steamTx(T, 0), steamTx(T, 1)],
  P: (P) => [steamPx(P, 0), steamPx(P, 1)],
  TP: (T, P) => [steamTP(T, P)],
  Tx: (T, x) => [steamTx(T, x)],
  Px: (P, x) => [steamPx(P, x)],
  Ph: (P, h) => [steamPh(P, h)],
  Ps: (P, s) => [steamPs(P, s)],
};

/** The state that two typed values fix, or both saturated phases at one. Empty if nothing is typed. */
export function lookUpSteam(typed: Partial<Record<SteamInput, string>>): SteamState[] {
  const names = STEAM_INPUT_NAMES.filter((name) => typed[name]?.trim());
  if (names.length === 0) return [];
  const statesFrom = STATES_FROM[names.join("")];
  if (!statesFrom) {
    throw new Refusal(
      "invalid",
      "Give the pressure and at most one other value, or the temperature with or without the quality.",
    );
  }
  const [first, second] = names.map((name) => readInput(name, typed[name] ?? ""));
  try {
    return statesFrom(first, second);
  } catch (error) {
    throw error instanceof ThermoError ? new Refusal("invalid", error.message) : error;
  }
}

function readInput(name: SteamInput, text: string): number {
  const { label, unit } = STEAM_INPUTS[name];
  const reading = readQuantity(text, { unit });
  if (reading.status === "read") return toSI(reading.value, parseUnit(unit));
  throw new Refusal("invalid", `${label}: ${reading.status === "blank" ? "Type a number." : reading.message}`);
}

export function describePhase({ phase, quality }: SteamState): string {
  if (phase !== "two-phase") {
    return { liquid: "Compressed liquid", vapor: "Superheated vapor", supercritical: "Supercritical fluid" }[phase];
  }
  if (quality === 0) return "Saturated liquid";
  return quality === 1 ? "Saturated vapor" : `Wet steam of quality ${quality.toFixed(4)}`;
}
