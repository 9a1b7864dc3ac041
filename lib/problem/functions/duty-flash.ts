import * as thermo from "../../thermo/index.ts";
import { listOf, recordOf } from "../expression/types.ts";
import { componentCorrelation, componentData } from "./component-data.ts";
import { cubicMixture, EXACT } from "./cubic-arguments.ts";
import {
  declareFunction,
  MOLE_FRACTIONS,
  type CalculationMode,
  type FunctionDeclaration,
  type Iteration,
} from "./declaration.ts";
import { FLASH_FIELDS, flashRecord, type FlashRecord } from "./flash.ts";
import { KELVIN, MOLAR_ENERGY, MOLAR_ENTROPY, PASCAL } from "./property-types.ts";
import { PHI_PHI, RAOULT, underLaw, withinRange, type LawArguments } from "./vle-laws.ts";

const DRUM = { z: MOLE_FRACTIONS, Tfeed: KELVIN, Pfeed: PASCAL, P: PASCAL, Q: MOLAR_ENERGY };
const HEAT_DATA = {
  cpLiquid: listOf(MOLAR_ENTROPY),
  cpVapor: listOf(MOLAR_ENTROPY),
  dHvap: listOf(MOLAR_ENERGY),
  Tref: KELVIN,
};
const OUTLET = recordOf({ T: KELVIN, ...FLASH_FIELDS });
const FLASHES_IN_A_SEARCH = 15;

type Drum = Record<"Tfeed" | "Pfeed" | "P" | "Q", number> & { z: thermo.Vector };
type HeatData = Record<"cpLiquid" | "cpVapor" | "dHvap", thermo.Vector> & { Tref: number };
type Models = [thermo.KValueModel, thermo.EnthalpyModel];

function idealModels(args: LawArguments & HeatData, mode: CalculationMode): Models {
  const { mix, cpLiquid, cpVapor, dHvap, Tref } = args;
  if ([cpLiquid, cpVapor, dHvap].some((list) => list.length !== mix.length)) {
    throw new thermo.ThermoError("invalid-input", "cpLiquid, cpVapor and dHvap need one entry for each component.");
  }
  const data = mix.map((_, i) => ({ cpLiquid: cpLiquid[i], cpVapor: cpVapor[i], dHvap: dHvap[i], Tref }));
  return [RAOULT.build(args, mode), thermo.idealEnthalpy(data)];
}

function cubicModels({ mix, eos = "PR", kij }: LawArguments, mode: CalculationMode): Models {
  const mixture = cubicMixture({ mix, eos, kij }, mode);
  const heatCapacities = mix.map((component) => componentData(component, "cpIdealGas"));
  return [thermo.phiPhiModel(mixture), thermo.cubicEnthalpy(mixture, heatCapacities)];
}

function outlet(models: Models, { z, Tfeed, Pfeed, P, Q }: Drum): FlashRecord & { T: number } {
  const result = thermo.flashWithDuty(...models, { feed: { z, T: Tfeed, P: Pfeed }, P, duty: Q });
  return { T: result.T, ...flashRecord(z, result) };
}

function energyBalance(models: Models, { z, Tfeed, Pfeed, P }: Drum, T: number): Iteration {
  const feed = thermo.streamEnthalpy(...models, { z, T: Tfeed, P: Pfeed });
  return {
    equation: "V h^V + L h^L - h^F = Q",
    unknown: { symbol: "T", unit: "K", value: T },
    test: { symbol: "Q", unit: "J/mol", at: (trial) => thermo.streamEnthalpy(...models, { z, T: trial, P }) - feed },
  };
}

export const DUTY_FLASH_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    ...underLaw(RAOULT, {
      name: "dutyFlash",
      summary:
        "The outlet of a drum at P given the heat Q a mole (0 if adiabatic), from constant heat capacities and latent heats at Tref",
      own: { ...DRUM, ...HEAT_DATA },
      cost: FLASHES_IN_A_SEARCH * RAOULT.costs.flash,
    }),
    returns: OUTLET,
    iteration: (args, { T }) => energyBalance(idealModels(args, EXACT), args, T),
    run: (args, mode) => withinRange(RAOULT, args, mode, outlet(idealModels(args, mode), args)),
  }),
  declareFunction({
    ...underLaw(PHI_PHI, {
      name: "dutyFlash",
      summary: "The outlet of a drum at P given the heat Q a mole (0 if adiabatic)",
      own: DRUM,
      cost: FLASHES_IN_A_SEARCH * PHI_PHI.costs.flash,
    }),
    reads: [...PHI_PHI.reads, "cpIdealGas"],
    returns: OUTLET,
    iteration: (args, { T }) => energyBalance(cubicModels(args, EXACT), args, T),
    run: (args, mode) => {
      const result = outlet(cubicModels(args, mode), args);
      for (const component of args.mix) componentCorrelation(component, "cpIdealGas", [args.Tfeed, result.T], mode);
      return result;
    },
  }),
];
