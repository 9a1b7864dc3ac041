import {
  IF97,
  saturatedSteamAtP,
  saturatedSteamAtT,
  steamTP,
  type SaturatedSteam,
  type SteamProperties,
} from "../../thermo/index.ts";
import { fromSI, numberToText, parseUnit, toSI } from "../../units/index.ts";
import { printFigure, printFixed } from "./print-figure.ts";

const CELSIUS = parseUnit("°C");
const BAR = parseUnit("bar");

function steps(from: number, to: number, step: number): number[] {
  return Array.from({ length: Math.round((to - from) / step) + 1 }, (_, index) => from + index * step);
}

// In °C and bar.
const SATURATION_TEMPERATURES = [0.01, ...steps(5, 200, 5), ...steps(210, 370, 10)];
const SATURATION_PRESSURES = [
  ...[0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.01325],
  ...steps(1.5, 5, 0.5),
  ...steps(6, 20, 1),
  ...steps(25, 50, 5),
  ...steps(60, 220, 10),
];
const ISOBAR_TEMPERATURES = [...steps(20, 500, 20), ...steps(550, 800, 50)];
export const ISOBAR_PRESSURES = [
  0.1, 0.5, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 120, 140, 160, 180, 200, 250, 300, 400,
  500,
];

export function saturationByTemperature(): SaturatedSteam[] {
  return [...SATURATION_TEMPERATURES.map((T) => toSI(T, CELSIUS)), IF97.Tc].map(saturatedSteamAtT);
}

export function saturationByPressure(): SaturatedSteam[] {
  return [...SATURATION_PRESSURES.map((P) => toSI(P, BAR)), IF97.Pc].map(saturatedSteamAtP);
}

export interface IsobarRow extends SteamProperties {
  T: number;
  isSaturated: boolean;
}

export interface IsobarSection {
  title: string;
  rows: IsobarRow[];
}

/** Water at one pressure in bar, from cold to hot, with a section for each side of the saturation line. */
export function isobar(bar: number): IsobarSection[] {
  const P = toSI(bar, BAR);
  const rows = ISOBAR_TEMPERATURES.map((T) => ({ ...steamTP(toSI(T, CELSIUS), P), isSaturated: false }));
  const liquidRows = rows.filter(({ phase }) => phase === "liquid");
  const otherRows = rows.slice(liquidRows.length);
  if (P >= IF97.Pc) {
    return [
      { title: "Compressed liquid", rows: liquidRows },
      { title: "Supercritical fluid", rows: otherRows },
    ];
  }
  const { T, liquid, vapor } = saturatedSteamAtP(P);
  return [
    { title: "Compressed liquid", rows: [...liquidRows, { ...liquid, T, isSaturated: true }] },
    { title: "Superheated vapor", rows: [{ ...vapor, T, isSaturated: true }, ...otherRows] },
  ];
}

export function printCelsius(T: number): string {
  return String(Number(fromSI(T, CELSIUS).toFixed(2)));
}

export function printBar(P: number): string {
  return printFigure(fromSI(P, BAR), P < 1e5 ? 4 : 6);
}

/** v, u, h and s in m³, kJ, kg and K, to the figures of a printed table. */
export function printProperties({ v, u, h, s }: SteamProperties): string[] {
  return [numberToText(v, v < 0.01 ? 4 : 5), printFixed(u / 1000, 1), printFixed(h / 1000, 1), printFixed(s / 1000, 4)];
}
