import {
  saturatedSteamAtP,
  saturatedSteamAtT,
  steamPh,
  steamPs,
  steamPx,
  steamSaturationPressure,
  steamSaturationTemperature,
  steamTP,
  steamTx,
  type SaturatedSteam,
  type SteamProperties,
  type SteamState,
} from "../../thermo/index.ts";
import { NUMBER, oneOfTexts, quantity, recordOf } from "../expression/types.ts";
import { declareFunction, type FunctionDeclaration, type Iteration } from "./declaration.ts";
import { KELVIN, PASCAL, SPECIFIC_ENERGY, SPECIFIC_ENTROPY } from "./property-types.ts";

type TableRow = SteamProperties & Pick<SteamState, "T" | "P" | "quality" | "phase">;
type SaturationRow = Pick<SaturatedSteam, "T" | "P"> & Record<"liquid" | "vapor", SteamProperties>;

const PROPERTY_FIELDS = { v: quantity("m3/kg"), h: SPECIFIC_ENERGY, s: SPECIFIC_ENTROPY, u: SPECIFIC_ENERGY };
const STATE_FIELDS = {
  T: KELVIN,
  P: PASCAL,
  ...PROPERTY_FIELDS,
  quality: NUMBER,
  phase: oneOfTexts("liquid", "two-phase", "vapor", "supercritical"),
};
const STATE = recordOf<TableRow>(STATE_FIELDS);
const SATURATION = recordOf<SaturationRow>({
  T: KELVIN,
  P: PASCAL,
  liquid: recordOf(PROPERTY_FIELDS),
  vapor: recordOf(PROPERTY_FIELDS),
});

const STATE_COST = 1500;
const SEARCH_COST = 10_000;

function propertiesOf({ v, h, s, u }: SteamProperties): SteamProperties {
  return { v, h, s, u };
}

function tableRow(state: SteamState): TableRow {
  return { T: state.T, P: state.P, ...propertiesOf(state), quality: state.quality, phase: state.phase };
}

function saturationRow({ T, P, liquid, vapor }: SaturatedSteam): SaturationRow {
  return { T, P, liquid: propertiesOf(liquid), vapor: propertiesOf(vapor) };
}

/** The search along an isobar: for the quality under the dome, for the temperature outside it. */
function isobarIteration(property: "h" | "s", { T, P, quality, phase }: TableRow): Iteration {
  const unit = property === "h" ? "kJ/kg" : "kJ/(kg K)";
  if (phase === "two-phase") {
    return {
      equation: String.raw`(1 - x)\,${property}^L + x\,${property}^V = ${property}`,
      unknown: { symbol: "x", unit: "1", value: quality },
      test: { symbol: property, unit, at: (trial) => steamPx(P, trial)[property] },
    };
  }
  return {
    equation: `${property}(T, P) = ${property}`,
    unknown: { symbol: "T", unit: "°C", value: T },
    test: { symbol: property, unit, at: (trial) => steamTP(trial, P)[property] },
  };
}

export const STEAM_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "steamTP",
    summary: "Water or steam at T and P, by IAPWS-IF97. Outside the dome, quality is 0 for a liquid and otherwise 1.",
    parameters: { T: KELVIN, P: PASCAL },
    returns: recordOf<TableRow & { cp: number }>({ ...STATE_FIELDS, cp: SPECIFIC_ENTROPY }),
    cost: STATE_COST,
    run: ({ T, P }) => {
      const state = steamTP(T, P);
      return { ...tableRow(state), cp: state.cp };
    },
  }),
  declareFunction({
    name: "steamPh",
    summary: "Water or steam at P with a known enthalpy, as after a throttle.",
    parameters: { P: PASCAL, h: SPECIFIC_ENERGY },
    returns: STATE,
    cost: SEARCH_COST,
    iteration: (_, state) => isobarIteration("h", state),
    run: ({ P, h }) => tableRow(steamPh(P, h)),
  }),
  declareFunction({
    name: "steamPs",
    summary: "Water or steam at P with a known entropy, as after a reversible turbine or pump.",
    parameters: { P: PASCAL, s: SPECIFIC_ENTROPY },
    returns: STATE,
    cost: SEARCH_COST,
    iteration: (_, state) => isobarIteration("s", state),
    run: ({ P, s }) => tableRow(steamPs(P, s)),
  }),
  declareFunction({
    name: "steamTx",
    summary: "Wet steam at T with a known quality.",
    parameters: { T: KELVIN, quality: NUMBER },
    returns: STATE,
    cost: STATE_COST,
    run: ({ T, quality }) => tableRow(steamTx(T, quality)),
  }),
  declareFunction({
    name: "steamPx",
    summary: "Wet steam at P with a known quality.",
    parameters: { P: PASCAL, quality: NUMBER },
    returns: STATE,
    cost: STATE_COST,
    run: ({ P, quality }) => tableRow(steamPx(P, quality)),
  }),
  declareFunction({
    name: "saturatedSteamAtT",
    summary: "A row of the saturated-steam table by temperature.",
    parameters: { T: KELVIN },
    returns: SATURATION,
    cost: STATE_COST,
    run: ({ T }) => saturationRow(saturatedSteamAtT(T)),
  }),
  declareFunction({
    name: "saturatedSteamAtP",
    summary: "A row of the saturated-steam table by pressure.",
    parameters: { P: PASCAL },
    returns: SATURATION,
    cost: STATE_COST,
    run: ({ P }) => saturationRow(saturatedSteamAtP(P)),
  }),
  declareFunction({
    name: "steamSaturationPressure",
    summary: "Vapor pressure of water, as in the steam tables.",
    parameters: { T: KELVIN },
    returns: PASCAL,
    symbol: String.raw`P^\text{sat}`,
    run: ({ T }) => steamSaturationPressure(T),
  }),
  declareFunction({
    name: "steamSaturationTemperature",
    summary: "Boiling point of water, as in the steam tables.",
    parameters: { P: PASCAL },
    returns: KELVIN,
    symbol: String.raw`T^\text{sat}`,
    run: ({ P }) => steamSaturationTemperature(P),
  }),
];
