import * as thermo from "../../lib/thermo/index.ts";
import { BTX } from "./mixtures.ts";

const pair = (entry12, entry21 = entry12, diagonal = 0) => [
  [diagonal, entry12],
  [entry21, diagonal],
];

const [T, P, T1, T2, x1] = [350, 0.7e5, 300, 400, 0.4];
const [x, y, z] = new Array(3).fill([0.4, 0.6]);
const f = (value) => value * value - 1;
const antoine = BTX.slice(0, 2);
const cp = { coefficients: [30, 0.01], inverseSquare: 100 };
const equation = thermo.CUBIC_EQUATIONS.PR;
const fluid = { Tc: 425, Pc: 38e5, omega: 0.2 };
const fluids = [fluid, { Tc: 305, Pc: 49e5, omega: 0.1 }];
const mixture = { equation, fluids, kij: pair(0.01), cij: pair(0.01) };
const sized = fluids.map((one) => ({ ...one, Vc: 2e-4 }));
const Bij = pair(-1e-4, -1e-4, -2e-4);
const Cijk = [pair(1e-9, 1e-9, 1e-9), pair(1e-9, 1e-9, 1e-9)];
const gas = { T, P, B: -1e-4, C: 1e-9, gasConstant: 8.314 };
const condensed = { T, P, Psat: 1e3, molarVolume: 2e-5 };
const table = { x: [1, 2, 4], y: [3, 5, 6] };
const [nu, n0, formulas] = [
  [-1, -3, 2],
  [1, 3, 0],
  ["N2", "H2", "NH3"],
];
const vaporPressure = { constants: { A: 10, B: -1000, C: 1, D: 1e-20, pascalsPerUnit: 1 }, T };

const nrtl = { type: "nrtl", b: pair(500, 600), alpha: pair(0.2) };
const wilson = { type: "wilson", a: pair(0.1, -0.1), b: pair(-200) };
const uniquac = { type: "uniquac", b: pair(-50), r: [2, 3], q: [2, 3] };
const margules = { type: "margules2", A12: 1, A21: 2 };
const ternary = {
  type: "nrtl",
  b: [
    [0, 550, 0],
    [550, 0, 0],
    [0, 0, 0],
  ],
  alpha: [
    [0, 0.1, 0.1],
    [0.1, 0, 0.1],
    [0.1, 0.1, 0],
  ],
};
const form = { type: "nrtl", alpha: 0.3 };
const gammas = { T, gamma1: 1.4, gamma2: 1.2 };
const quarters = [0.25, 0.5, 0.75];
const streams = { feed: { amount: 1, x: [0.9, 0, 0.1] }, solvent: { amount: 1, x: [0, 1, 0] } };
const partlyMiscible = { binary: { antoine, activity: nrtl }, given: { T } };
const heats = antoine.map(() => ({ cpLiquid: 150, cpVapor: 100, dHvap: 3e4, Tref: 350 }));

// What the library itself made is frozen, which marks it as not to be spoiled.
const model = Object.freeze(thermo.modifiedRaoultModel(antoine, { type: "margules1", A: 0.2 }));
const diagram = Object.freeze(thermo.ternaryDiagram(ternary, T));
const enthalpy = thermo.idealEnthalpy(heats);

/** Sound arguments for each function of the library, by name and in order. */
export const SOUND_CALLS = {
  differentiate: { f, x: 1, step: 0.1 },
  findRoot: { f, low: 0, high: 2 },
  integrate: { f, low: 0, high: 2 },
  interpolate: { ...table, at: 3 },
  linearFit: table,
  trapezoid: table,

  builtInActivityModel: { type: "nrtl", components: ["ethanol", "water"] },
  builtInKij: { names: ["nitrogen", "methane"], missing: 0 },
  componentSynonyms: { query: "water" },
  findComponent: { query: "water" },
  componentSources: { query: "water" },

  antoinePressure: { antoine: BTX[0], T },
  antoineTemperature: { antoine: BTX[0], P },
  convertAntoine: { set: { ...BTX[0], base: "ln", pascalsPerUnit: 1, kelvinsPerDegree: 1, kelvinsAtZero: 0 } },
  heatCapacity: { cp, T },
  idealGasEnthalpyChange: { cp, T1, T2 },
  idealGasEntropyChange: { cp, T1, T2, pressureRatio: 2, gasConstant: 8.314 },
  isInRange: { T, range: { Tmin: T1, Tmax: T2 } },
  requireInRange: { T, range: { Tmin: T1, Tmax: T2 }, correlation: "a fit" },
  chemicalPotentialChange: { change: { s: 70, dT: 1, v: 2e-5, dP: 1e5 } },
  gibbsEnergy: { state: { h: 1, s: 1, T } },
  phaseStability: { phases: { g: 1, gOther: 2, dPdv: -1 } },
  clapeyronSlope: { change: { dH: 6000, T, dV: 1e-6 } },
  clausiusClapeyronEnthalpy: { points: { T1, P1: 1e3, T2, P2: 1e5 } },
  clausiusClapeyronFit: { table: { T: [300, 320, 340], P: [1e3, 3e3, 8e3] } },
  clausiusClapeyronPressure: { points: { T1, P1: 1e3, T2, dH: 3e4 } },
  clausiusClapeyronTemperature: { points: { T1, P1: 1e3, P2: 1e5, dH: 3e4 } },
  riedelLatentHeat: { liquid: { Tb: 373, Tc: 647, Pc: 221e5, gasConstant: 8.314 } },
  troutonLatentHeat: { liquid: { Tb: 373, gasConstant: 8.314 } },
  watsonLatentHeat: { change: { dH1: 4e4, T1, T2, Tc: 647 } },
  degreesOfFreedom: { counts: { components: 3, phases: 1, reactions: 1, constraints: 1 } },
  acentricFactor: { fluid: { Psat: 1e5, Pc: 1e6 } },
  harlacherBraunPressure: vaporPressure,
  riedelPressure: vaporPressure,

  lnFugacityPressureSlope: { state: { T, v: 1e-3 } },
  lnPhiTemperatureSlope: { state: { T, HR: -100 } },
  fugacityFromCompressibility: { table: { P: [1e5, 2e5, 3e5], Z: [0.99, 0.98, 0.97] } },
  fugacityFromDensity: { gas: { T, P, density: 0.45, molarMass: 0.018 } },
  fugacityFromEnthalpyEntropy: {
    state: { T, P, h: 1e3, s: 10, reference: { P: 1e3, h: 2e3, s: 2e3 }, molarMass: 0.018 },
  },
  condensedFugacity: { state: { ...condensed, phiSat: 0.9 } },
  poyntingFactor: { state: condensed },
  residualsByIntegration: { fluid: { T, v: 1e-3, pressure: (at, v) => (thermo.R * at) / v } },
  solidDeposited: { gas: { amount: 1, yFeed: 0.01, ySaturated: 0.003 } },
  solidSolubility: { solid: { P, solidFugacity: 10 } },
  leeKesler: { state: { Tr: 1.2, Pr: 1, omega: 0.1 } },
  simpleFluidPressure: { Tr: 1.2, Vr: 1 },

  activityOnScale: { scale: "pressure", concentration: 1e5, coefficient: 0.9 },
  idealGasMixtureGibbs: { gas: { T, P, n: n0, g0: [0, 0, -1e4], P0: 1e5 } },
  reactionDirection: { state: { Q: 1, K: 2 } },
  reactionGibbsEnergy: { reaction: { T, dG0: 100, Q: 2 } },
  reactionQuotient: { nu, activities: [1, 2, 3] },
  elementMatrix: { species: formulas },
  independentReactions: { species: formulas },
  requireBalancedReaction: { formulas, nu },
  reactionEquilibrium: { system: { nu: [nu], n0, K: [2], P, P0: 1e5, phi: [1, 1, 0.9] } },
  singleReactionEquilibrium: { system: { nu, n0, lnK: 2, P } },
  parseFormula: { formula: "H2O" },
  minimizeGibbs: { system: { formulas, g0: [0, 0, -1e4], n0, T, P } },
  equilibriumConstant: { reaction: { T, dG: 100 } },
  standardReaction: { reaction: { T, T0: 298, species: [-1, 1].map((count) => ({ nu: count, dHf: 1, dGf: 2, cp })) } },
  vantHoff: { points: { K1: 2, T1, T2, dH: 1e4 } },
  vantHoffEnthalpy: { points: { K1: 2, T1, K2: 3, T2 } },
  extentLimits: { reaction: { nu, n0 } },
  independentReactionCount: { reactions: [nu, [0, -1, 1]] },
  mixtureAtExtents: { system: { nu: [nu], n0, extents: [0.5] } },
  speciesChanges: { nu: [nu, nu], extents: [0.1, 0.2] },

  steamSaturationPressure: { T },
  steamSaturationTemperature: { P },
  saturatedSteamAtP: { P },
  saturatedSteamAtT: { T },
  steamPh: { P, h: 3e6 },
  steamPs: { P, s: 8e3 },
  steamPx: { P, quality: 0.5 },
  steamTP: { T, P },
  steamTx: { T, quality: 0.5 },

  goodwinHydrogen: { T },
  mcGlashanPotter: { gas: { T, Tc: 304, Vc: 1e-4 } },
  pitzerAbbott: { gas: { T, ...fluid } },
  schreiberPitzer: { gas: { T, ...fluid } },
  crossCriticalConstants: { first: sized[0], second: sized[1], kij: 0.1 },
  crossCriticalSize: { first: { Tc: 304, Vc: 1e-4 }, second: { Tc: 33, Vc: 6e-5 }, kij: 0.1 },
  mixtureSecondVirial: { y, Bij },
  mixtureThirdVirial: { y, Cijk },
  secondVirialMatrix: { mixture: { T, components: sized, kij: pair(0.1) } },
  crossVirialFromDilution: { solute: { T, P, solventB: -1e-4, phi: 1.01, form: "density" } },
  virialDensityMixture: { mixture: { T, P, y, Bij, Cijk, Z: 0.99 } },
  virialMixture: { mixture: { T, P, y, Bij } },
  virialDensityResiduals: { gas: { ...gas, dBdT: 1e-6, dCdT: 1e-12 } },
  virialResiduals: { gas: { T, P, B: -1e-4, dBdT: 1e-6 } },
  virialDensitySeries: { gas },
  virialPressureSeries: { gas },

  correspondingState: { from: { Tc: 300, Pc: 5e6 }, to: { Tc: 400, Pc: 4e6 }, state: { T, P } },
  reducedPressure: { equation, state: { Tr: 1.5, Vr: 20, omega: 0.1 } },
  cubicIsotherm: { equation, fluid, range: { T, Vmin: 1e-4, Vmax: 1e-2 } },
  saturationDome: { equation, fluid, Tmin: T },
  criticalCompressibility: { equation },
  textbookEquation: { equation },
  mixtureParameters: { mixture, T, x },
  activityFromCubic: { mixture, state: { T, P, x } },
  cubicMixtureFugacity: { mixture, state: { T, P, x } },
  cubicMixtureState: { mixture, state: { T, P, x } },
  lewisFugacity: { mixture: { equation, fluids }, state: { T, P, x } },
  alphaSlope: { equation, omega: 0.2 },
  cubicParameters: { equation, fluid, T },
  cubicPressure: { equation, fluid, state: { T, V: 1e-3 } },
  cubicRoots: { equation, fluid, state: { T, P } },
  cubicState: { equation, fluid, state: { T, P } },
  cubicSaturation: { equation, fluid, T },
  cubicSaturationAtPressure: { equation, fluid, P },

  binaryConstants: { model: wilson, T },
  binaryModel: { form, constants: [1, 2], T },
  activityAtPressure: { gamma: 2, change: { T, P1: 1e5, P2: 2e5, partialVE: 1e-6 } },
  activityAtTemperature: { gamma: 2, change: { T1, T2, partialHE: 100 } },
  activityCoefficients: { model: uniquac, state: { T, x } },
  excessGibbsOverRT: { model: wilson, state: { T, x } },
  lnActivityCoefficients: { model: margules, state: { T, x } },
  reduceVlePoint: { point: { x, y, P, Psat: [1e5, 5e4] } },
  fitBubblePressures: { form, data: { T, x1: quarters, P: [1.15e5, 1.2e5, 1.15e5], Psat1: 1e5, Psat2: 1e5 } },
  fitExcessGibbs: { form, data: { T, x1: quarters, GEoverRT: [0.19, 0.25, 0.19] } },
  modelFromInfiniteDilution: { form, gammas },
  modelFromPoint: { form, point: { ...gammas, x1 } },
  areaTest: { data: { x1: quarters, gamma1: [1.8, 1.3, 1.1], gamma2: [1.1, 1.3, 1.8] } },
  gibbsDuhemResidual: { lnGamma1: f, lnGamma2: f, x1 },
  lnGamma2FromGibbsDuhem: { lnGamma1: (at) => (1 - at) ** 2, x1 },
  changeOnMixing: { solution: { M: 600, x, pure: [400, 600] } },
  excessProperties: { model: nrtl, state: { T, x } },
  idealMixing: { state: { T, x } },
  mixingProperties: { model: nrtl, state: { T, x } },
  partialExcessEnthalpies: { model: nrtl, state: { T, x } },
  requireActivityModel: { model: nrtl, count: 2 },
  fitRedlichKister: { x1: quarters, M: [600, 625, 400], terms: 1 },
  partialMolarProperties: { property: ([first, second]) => first * second, x },
  redlichKisterProperties: { expansion: { pure1: 400, pure2: 600, coefficients: [500] }, x1 },
  tangentIntercepts: { point: { M: 625, slope: -200, x1 } },

  azeotropes: { model, given: { T } },
  binaryCurve: { model, given: { P } },
  bubblePressure: { model, state: { x, T } },
  bubbleTemperature: { model, state: { x, P } },
  dewPressure: { model, state: { y, T } },
  dewTemperature: { model, state: { y, P } },
  flashAtVaporFraction: { model, state: { z, vaporFraction: 0.5, T } },
  flashWithDuty: { model, enthalpy, drum: { feed: { z, T, P }, P, duty: 1e4 } },
  streamEnthalpy: { model, enthalpy, stream: { z, T, P } },
  cubicEnthalpy: { mixture, idealGasCp: [cp, cp] },
  idealEnthalpy: { heats },
  binaryEnvelope: { mixture, T: 250 },
  flash: { model, state: { z, T, P } },
  gammaPhiModel: { options: { antoine, activity: nrtl, liquidVolumes: [9e-5, 1e-4] } },
  modifiedRaoultModel: { antoine, activity: uniquac },
  phiPhiModel: { mixture },
  raoultModel: { sets: antoine },
  isDistillable: { alpha: 2 },
  kValues: { model, state: { T, P, x, y } },
  relativeVolatility: { Ki: 2, Kj: 1 },
  leverRule: { tieLine: { x: 0.3, y: 0.8, z: 0.5 } },
  rachfordRice: { feed: { z, K: [2, 0.5] } },
  flashForPurity: { model, feed: { z, T }, purity: { phase: "liquid", component: 0, fraction: 0.3 } },
  stagedFlash: { model, z, stages: [{ T, P }] },

  binaryBinodal: { model: nrtl, Tfrom: T1, Tto: T2 },
  miscibilityGap: { model: nrtl, T },
  distributionCoefficient: { solute: { extract: 0.3, raffinate: 0.1 } },
  extractionStage: { model: ternary, stage: { ...streams, T } },
  mixStreams: streams,
  liquidFlash: { model: nrtl, state: { z, T } },
  spreadTieLines: { diagram, count: 4 },
  ternaryDiagram: { model: ternary, T },
  stableBinaryCurve: partlyMiscible,
  threePhasePoint: partlyMiscible,
};
