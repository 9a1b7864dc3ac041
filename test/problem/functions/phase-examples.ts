import { findComponent, R } from "../../../lib/thermo/index.ts";
import { BTX } from "../../thermo/mixtures.ts";
import { example } from "./calls.ts";

const withData = (name, data) => ({ ...findComponent(name), ...data });
const pair = (entry12, entry21 = entry12) => [
  [0, entry12],
  [entry21, 0],
];
const margules = (A) => ({ type: "margules1", A });

const btx = ["benzene", "toluene", "m-xylene"].map((name, i) => withData(name, { antoine: BTX[i] }));
const [benzene, toluene] = btx;
const twins = [benzene, { ...toluene, antoine: benzene.antoine }];
const co2 = withData("CO2", { Tc: 304.2, Pc: 73.8e5, omega: 0.225 });
const vdW = { a: (27 * (R * 304.2) ** 2) / (64 * 73.8e5), b: (R * 304.2) / (8 * 73.8e5) };
const [x, halves, quarters] = [
  [0.4, 0.3, 0.3],
  [0.5, 0.5],
  [0.25, 0.5, 0.75],
];
const CO2_TWICE = [[co2, co2], halves, 277.65, 15e5, "SRK", "vapor"];
const PSAT = 13_810.5;
const GAP = { x1Lean: 0.0707202, x1Rich: 0.9292798 };
const ACTIVITY_IN_GAP = GAP.x1Rich * Math.exp(3 * GAP.x1Lean ** 2);
// NRTL with α = 0 is the regular solution: here A12 = 900 K/T, and a third component mixes ideally with both.
const regular = { type: "nrtl", b: pair(450), alpha: pair(0) };
const ternary = {
  type: "nrtl",
  b: [
    [0, 450, 0],
    [450, 0, 0],
    [0, 0, 0],
  ],
  alpha: [
    [0, 0, 0],
    [0, 0, 0],
    [0, 0, 0],
  ],
};
const UNIT_SIZES = [
  [1, 1],
  [1, 1],
];

// A flash from the reference cases: nitrogen and methane by Peng–Robinson.
const gases = [
  withData("N2", { Tc: 126.2, Pc: 3398e3, omega: 0.037 }),
  withData("methane", { Tc: 190.56, Pc: 4599e3, omega: 0.011 }),
];
const CUBIC = {
  mix: gases,
  law: ["PR", pair(0.0289)],
  T: 120,
  P: 518_590,
  z: [0.4, 0.6],
  V: 0.555825,
  x: [0.108984, 0.891016],
  y: [0.632559, 0.367441],
};
const RAOULT = {
  mix: btx,
  law: [],
  T: 400,
  P: 1.5e5,
  z: [0.4, 0.2, 0.4],
  V: 0.6127,
  x: [0.219, 0.1943, 0.5867],
  y: [0.5144, 0.2036, 0.2819],
};
// At 0.07 bar the corrections to Raoult's law are a few parts in a thousand.
const GAMMA_PHI = { mix: btx, law: [], T: 300, P: 7144.9, x, y: [0.77317, 0.17511, 0.05172] };

function saturationExamples(prefix, { mix, law, T, P, x, y }, within) {
  const named = (name) => (prefix ? prefix + name[0].toUpperCase() + name.slice(1) : name);
  return [
    example(named("bubblePressure"), [mix, x, T, ...law], { P, y }, { within, trial: prefix ? 1 : undefined }),
    example(named("bubbleTemperature"), [mix, x, P, ...law], { T, y }, { within, trial: 1 }),
    example(named("dewPressure"), [mix, y, T, ...law], { P, x }, { within, trial: 1 }),
    example(named("dewTemperature"), [mix, y, P, ...law], { T, x }, { within, trial: 1 }),
    example(
      named("kValues"),
      prefix ? [mix, T, P, x, y, ...law] : [mix, T, P],
      y.map((yi, i) => yi / x[i]),
      { within },
    ),
    ...flashExamples(named, { mix, law, T, P, x, y }, within),
  ];
}

function flashExamples(named, { mix, law, T, P, x, y }, within) {
  const z = x.map((xi, i) => 0.75 * xi + 0.25 * y[i]);
  return [
    example(named("flash"), [mix, z, T, P, ...law], { phase: "two-phase", L: 0.75, x, y }, { within, trial: 0 }),
    example(named("flashPressure"), [mix, z, 0.25, T, ...law], { P, x, y }, { within, trial: 0 }),
    example(named("flashTemperature"), [mix, z, 0.25, P, ...law], { T, x, y }, { within, trial: 0 }),
  ];
}

export const PHASE_EXAMPLES = [
  example("cubicParameters", [co2, 300, "vdW"], { ...vdW, alpha: 1 }),
  example("criticalCompressibility", ["PR"], 0.3074),
  example("cubicPressure", [co2, 300, 1e-3, "vdW"], (R * 300) / (1e-3 - vdW.b) - vdW.a * 1e6),
  example(
    "cubicRoots",
    [co2, 277.65, 15e5, "SRK"],
    { smallest: 0.04006, largest: 0.89993, count: 3, stable: "vapor" },
    { within: 3e-3, trial: 0 },
  ),
  example("cubicState", [co2, 277.65, 15e5, "SRK"], { phi: 0.9083, f: 13.62e5 }, { trial: 0 }),
  example("cubicSaturation", [co2, 277.65, "SRK"], { Psat: 39.48e5 }, { trial: 1 }),
  example("cubicSaturationAtP", [co2, 39.48e5, "SRK"], { T: 277.65 }, { trial: 1 }),
  example("saturationDome", [co2, "SRK", 277.65], [{ Psat: 39.48e5 }]),
  example("cubicIsotherm", [co2, 304.2, "vdW", 3 * vdW.b, 1], [{ P: 73.8e5 }]),
  example("reducedPressure", [1.5, 20, "vdW"], 0.1959),
  example("correspondingState", [gases[0], gases[1], 252.4, 3398e3], { T: 381.12, P: 4599e3 }),

  example("mixtureParameters", [[co2, co2], halves, 300, "vdW", pair(0.2), pair(0.1)], {
    a: 0.9 * vdW.a,
    b: 0.95 * vdW.b,
  }),
  example("cubicMixtureState", CO2_TWICE, { Z: 0.89993, phi: 0.9083 }),
  example("cubicMixtureFugacity", CO2_TWICE, { f: [6.81e5, 6.81e5] }),
  example("lewisFugacity", CO2_TWICE, { phi: [0.9083, 0.9083] }),
  example("activityFromCubic", CO2_TWICE, [1, 1]),

  example("partialMolar", [625, -200, 0.5], { partial1: 525, partial2: 725 }),
  example("redlichKister", [400, 600, [500], 0.5], { M: 625, mixing: 125, partial1: 525, partial2: 725 }),
  example("fitRedlichKister", [[0, 0.5, 1], [600, 625, 400], 1], { pure1: 400, pure2: 600, coefficients: [500] }),
  example("changeOnMixing", [625, halves, [400, 600]], 125),
  example("idealMixing", [halves, 300], { S: R * Math.LN2 }),
  example("excessProperties", [regular, halves, 300], { G: 225 * R, H: 225 * R }),
  example("mixingProperties", [regular, halves, 300], { H: 225 * R, S: R * Math.LN2 }),
  example("partialExcessEnthalpies", [regular, [0.2, 0.8], 300], [576 * R, 36 * R]),

  example("margules", [1.2], margules(1.2)),
  example("margules", [1, 2], { type: "margules2", A12: 1, A21: 2 }),
  example("vanLaar", [1, 2], { type: "van-laar", A12: 1, A21: 2 }),
  example("wilson", [Math.E, 1 / Math.E], { a: pair(1, -1), b: pair(0) }),
  example("nrtl", [1, 2, 0.3, 300], { b: pair(300, 600), alpha: pair(0.3) }),
  example("uniquac", [Math.E, 1, ...UNIT_SIZES, 300], { b: pair(300, 0) }),
  example("wilsonMixture", [pair(1), pair(2)], { type: "wilson", a: pair(1), b: pair(2) }),
  example("nrtlMixture", [pair(450), pair(0)], regular),
  example("uniquacMixture", [pair(1), ...UNIT_SIZES], { type: "uniquac", b: pair(1) }),
  example("modelConstants", [regular, 300], { A12: 1.5, A21: 1.5 }),
  example("activityCoefficients", [margules(1), [0, 1]], [Math.E, 1]),
  example("excessGibbsOverRT", [regular, halves, 300], 0.75),
  example("activityAtTemperature", [2, 300, 400, 1200 * R], 2 / Math.E),
  example("activityAtPressure", [2, 300, 1, 3e8 * R, 1e-6], 2 * Math.E),

  example("reduceVle", [0.0199, 0.2671, 5050, 24_360, 3770], { gamma1: 2.782 }),
  example("modelFromPoint", ["van-laar", 0.5296, 1.3269, 1.3488], { A12: 1.064, A21: 1.275 }),
  example("modelFromInfiniteDilution", ["margules2", Math.E, Math.E ** 2], { A12: 1, A21: 2 }),
  example("nrtlFromInfiniteDilution", [...new Array(2).fill(Math.exp(1 + Math.exp(-0.3))), 0.3, 300], { b: pair(300) }),
  example("fitExcessGibbs", ["margules1", quarters, [0.1875, 0.25, 0.1875], "relative"], margules(1)),
  example(
    "fitBubblePressures",
    ["margules1", [0.25, 0.75], new Array(2).fill(0.25 * Math.exp(0.5625) + 0.75 * Math.exp(0.0625)), 1, 1],
    margules(1),
  ),
  example("gibbsDuhemResidual", [[0, 0, 1], [1, -2, 1], 0.25], -1),
  example("lnGamma2FromGibbsDuhem", [[1, -2, 1], 0.3], 0.09),
  example(
    "areaTest",
    [
      [0, 1],
      [Math.E, 1],
      [1, Math.E],
    ],
    { above: 0.25, below: 0.25 },
  ),

  example("leverRule", [0.3, 0.8, 0.5], { L: 0.6, V: 0.4 }),
  example("relativeVolatility", [3, 2], 1.5),
  example("isDistillable", [1.02], false),
  example("kValues", [twins, 300, PSAT, [0, 1], margules(1)], [Math.E, 1]),
  example("bubblePressure", [twins, halves, 300, margules(1)], { P: PSAT * Math.exp(0.25) }),
  ...saturationExamples("", { ...RAOULT, y: [0.51445, 0.20362, 0.28193] }),
  ...saturationExamples("gammaPhi", GAMMA_PHI, 0.02),
  ...saturationExamples("cubic", CUBIC),

  example("rachfordRice", [halves, [2, 0.5]], { V: 0.5, x: [1 / 3, 2 / 3] }, { trial: 0 }),
  example(
    "flash",
    [btx, RAOULT.z, 400, 3e5],
    { phase: "liquid", L: 1, x: RAOULT.z, y: [0, 0, 0] },
    { trial: 2.012 / 3 - 1 },
  ),
  example(
    "stagedFlash",
    [btx, RAOULT.z, 400, [1.5e5, 1.5e5 + 1]],
    [{ vapor: RAOULT.V }, { liquid: 1 - RAOULT.V, vapor: 0 }],
  ),
  example("pressureForPurity", [btx, RAOULT.z, 400, "liquid", benzene, 0.219], { P: 1.5e5 }, { trial: 0 }),
  example("temperatureForPurity", [btx, RAOULT.z, 1.5e5, "vapor", benzene, 0.5144], { T: 400 }, { trial: 0 }),
  example(
    "dutyFlash",
    [[benzene, toluene], halves, 300, 1e5, 1e5, 33_411, [150, 150], [100, 100], [3e4, 3e4], 370],
    { T: 370, V: 0.7637 },
    { trial: 33_411 },
  ),
  example(
    "cubicDutyFlash",
    [gases, CUBIC.z, 120, CUBIC.P, CUBIC.P, 0, ...CUBIC.law],
    { T: 120, V: CUBIC.V },
    { trial: 0 },
  ),

  example("pxyCurve", [[benzene, toluene], 300], { 0: { P: 4170.6 }, 80: { P: PSAT } }),
  example("txyCurve", [[benzene, toluene], PSAT, margules(3)], { 0: { x1: 0, P: PSAT } }),
  example("azeotropeKindAtT", [[benzene, toluene], 300, margules(0.5)], "none"),
  example("azeotropeKindAtP", [twins, 1e5, margules(-1)], "maximum-boiling"),
  example("azeotropeAtT", [twins, 300, margules(1)], { x1: 0.5, P: PSAT * Math.exp(0.25) }, { trial: 1 }),
  example("azeotropeAtP", [twins, PSAT * Math.exp(0.25), margules(1)], { x1: 0.5, T: 300 }, { trial: 1 }),
  example("threePhasePointAtT", [twins, 300, margules(3)], { ...GAP, P: 2 * ACTIVITY_IN_GAP * PSAT }),
  example("threePhasePointAtP", [twins, 2 * ACTIVITY_IN_GAP * PSAT, margules(3)], { y1: 0.5, T: 300 }),
  example("cubicEnvelope", [[gases[1], co2], 277.65, "SRK"], [{ x1: 0, P: 39.48e5 }]),
  example("cubicCriticalPoint", [[co2, gases[1]], 304, "SRK"], { x1: 1, P: 73.8e5 }, { within: 0.01 }),

  example("liquidSplits", [margules(1.9)], false),
  example("miscibilityGap", [margules(3)], GAP, { trial: 1 }),
  example("binaryBinodal", [regular, 300, 500], [GAP]),
  example(
    "liquidFlash",
    [margules(3), halves],
    { splits: true, alpha: [GAP.x1Rich, GAP.x1Lean], betaFraction: 0.5 },
    { trial: 0 },
  ),
  example("liquidFlash", [margules(1), halves], { splits: false, beta: halves, alphaFraction: 1 }, { trial: 0 }),
  example("ternaryBinodal", [ternary, 300], [[GAP.x1Rich, GAP.x1Lean, 0]]),
  example("ternaryTieLines", [ternary, 300, 4], { length: 4, 0: { beta: [GAP.x1Lean, GAP.x1Rich, 0] } }),
  example("plaitPoint", [ternary, 300], [1 / 3, 1 / 3, 1 / 3]),
  example("distributionCoefficient", [0.3, 0.1], 3),
  example("extractionStage", [ternary, 300, 5, [1, 0, 0], 5, [0, 1, 0]], { E: 5, xE: [GAP.x1Lean, GAP.x1Rich, 0] }),
];
