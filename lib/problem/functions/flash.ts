import * as thermo from "../../thermo/index.ts";
import { listOf, NUMBER, oneOfTexts, recordOf } from "../expression/types.ts";
import { declareSaturation } from "./bubble-dew.ts";
import { EXACT } from "./cubic-arguments.ts";
import { COMPONENT, declareFunction, MOLE_FRACTIONS, type FunctionDeclaration } from "./declaration.ts";
import { KELVIN, NUMBERS, PASCAL } from "./property-types.ts";
import { phaseFractionIteration } from "./vle-iterations.ts";
import { RAOULT, underLaw, VLE_LAWS, withinRange, type VleLaw } from "./vle-laws.ts";

export interface FlashRecord {
  phase: thermo.FlashResult["phase"];
  V: number;
  L: number;
  x: thermo.Vector;
  y: thermo.Vector;
}

export const FLASH_FIELDS = {
  phase: oneOfTexts("liquid", "vapor", "two-phase"),
  V: NUMBER,
  L: NUMBER,
  x: NUMBERS,
  y: NUMBERS,
};

/** A template has no null, so an absent phase has mole fractions of zero. */
export function flashRecord(z: thermo.Vector, { phase, vaporFraction, x, y }: thermo.FlashResult): FlashRecord {
  const absent = z.map(() => 0);
  return { phase, V: vaporFraction, L: 1 - vaporFraction, x: x ?? absent, y: y ?? absent };
}

function flashes(law: VleLaw): FunctionDeclaration[] {
  return [
    declareFunction({
      ...underLaw(law, {
        name: "flash",
        summary: "The phases of a feed at T and P (an absent phase has mole fractions of 0)",
        own: { z: MOLE_FRACTIONS, T: KELVIN, P: PASCAL },
        cost: law.costs.flash,
      }),
      returns: recordOf(FLASH_FIELDS),
      iteration: (args, result) => {
        const { x, y } = result.phase === "two-phase" ? result : { x: args.z, y: args.z };
        return phaseFractionIteration(args.z, thermo.kValues(law.build(args, EXACT), { ...args, x, y }), result.V);
      },
      run: (args, mode) => flashRecord(args.z, thermo.flash(law.build(args, mode), withinRange(law, args, mode, args))),
    }),
    declareSaturation(law, {
      name: "flashPressure",
      summary: "The pressure at which the fraction V of a feed is vapor",
      own: { z: MOLE_FRACTIONS, V: NUMBER, T: KELVIN },
      unknown: "P",
      cost: law.costs.dew,
      solve: (model, { z, V, T }) => thermo.flashAtVaporFraction(model, { z, vaporFraction: V, T }),
    }),
    declareSaturation(law, {
      name: "flashTemperature",
      summary: "The temperature at which the fraction V of a feed is vapor",
      own: { z: MOLE_FRACTIONS, V: NUMBER, P: PASCAL },
      unknown: "T",
      cost: law.costs.dew,
      solve: (model, { z, V, P }) => thermo.flashAtVaporFraction(model, { z, vaporFraction: V, P }),
    }),
  ];
}

const PURITY = { phase: oneOfTexts("liquid", "vapor"), component: COMPONENT, fraction: NUMBER };

function purityOf(
  args: Omit<thermo.Purity, "component"> & { mix: readonly thermo.Component[]; component: thermo.Component },
): thermo.Purity {
  const { mix, phase, component, fraction } = args;
  return { phase, fraction, component: mix.findIndex(({ id }) => id === component.id) };
}

export const FLASH_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "rachfordRice",
    summary: "The phases of a feed at given K-values (an absent phase has mole fractions of 0).",
    parameters: { z: MOLE_FRACTIONS, K: NUMBERS },
    returns: recordOf(FLASH_FIELDS),
    iteration: ({ z, K }, { V }) => phaseFractionIteration(z, K, V),
    run: (args) => flashRecord(args.z, thermo.rachfordRice(args)),
  }),
  ...VLE_LAWS.flatMap(flashes),
  declareFunction({
    ...underLaw(RAOULT, {
      name: "stagedFlash",
      summary: "Flashes the liquid again at each pressure in a list; liquid and vapor are moles per mole of first feed",
      own: { z: MOLE_FRACTIONS, T: KELVIN, P: listOf(PASCAL) },
      cost: 5 * RAOULT.costs.flash,
    }),
    returns: listOf(recordOf({ ...FLASH_FIELDS, liquid: NUMBER, vapor: NUMBER })),
    run: (args, mode) => {
      const { z, T, P: pressures } = withinRange(RAOULT, args, mode, args);
      const stages = pressures.map((P) => ({ T, P }));
      return thermo
        .stagedFlash(RAOULT.build(args, mode), z, stages)
        .map((stage) => ({ ...flashRecord(z, stage), liquid: stage.liquid, vapor: stage.vapor }));
    },
  }),
  declareSaturation(RAOULT, {
    name: "pressureForPurity",
    summary: "The flash pressure that gives a component a wanted mole fraction in one phase",
    own: { z: MOLE_FRACTIONS, T: KELVIN, ...PURITY },
    unknown: "P",
    cost: 20 * RAOULT.costs.dew,
    solve: (model, args) => thermo.flashForPurity(model, { z: args.z, T: args.T }, purityOf(args)),
  }),
  declareSaturation(RAOULT, {
    name: "temperatureForPurity",
    summary: "The flash temperature that gives a component a wanted mole fraction in one phase",
    own: { z: MOLE_FRACTIONS, P: PASCAL, ...PURITY },
    unknown: "T",
    cost: 20 * RAOULT.costs.dew,
    solve: (model, args) => thermo.flashForPurity(model, { z: args.z, P: args.P }, purityOf(args)),
  }),
];
