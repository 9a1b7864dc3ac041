import { findComponent, R } from "../../../lib/thermo/index.ts";
import { example } from "./calls.ts";

const [benzene, argon, methane] = ["benzene", "argon", "methane"].map(findComponent);
const water = { ...findComponent("water"), Tb: 373.15, Tc: 647, Pc: 221e5 };
const steam = { ...water, Tc: 647.3, Pc: 220.48e5, omega: 0.344 };
const co2 = { ...findComponent("CO2"), Tc: 304.1, Pc: 73.8e5, Vc: 93.9e-6, omega: 0.239 };
const h2 = { ...findComponent("H2"), Tc: 33, Vc: 64.3e-6 };
const ammonia = ["N2", "H2", "NH3"].map(findComponent);
const butanes = [0, -3000].map((dGf, i) => ({
  ...findComponent(["n-butane", "isobutane"][i]),
  dGf,
  dHf: dGf,
  cpIdealGasWide: { coefficients: [100] },
}));
const CO2_IN_H2 = [
  [-495e-6, -24.61e-6],
  [-24.61e-6, 8.839e-6],
];
const RT = R * 300;
const K_BUTANES = Math.exp(3000 / RT);
const Y_ISOBUTANE = K_BUTANES / (1 + K_BUTANES);
// At 300 K and this pressure, B = −160 cm³/mol gives Z = 0.84 in the pressure series and 0.8 in the density series.
const GAS = [300, 1000 * RT, -160e-6];
const SAME_GASES = [
  [-160e-6, -160e-6],
  [-160e-6, -160e-6],
];
const DENSITY_PHI = Math.exp(-0.4) / 0.8;

export const PROPERTY_EXAMPLES = [
  example("vaporPressure", [benzene, 353.24], 101325, { within: 0.005 }),
  example("saturationTemperature", [benzene, 101325], 353.24),
  example("riedelPressure", [10, -1000, 1, 1e-12, 100, 1000], 1e5 * Math.E),
  example("harlacherBraunPressure", [0.9 - Math.log(100), -100, 1, 1000, 100, 1e5], 1e5, { trial: 1e5 }),
  example("acentricFactor", [5e4, 5e6], 1),

  example("degreesOfFreedom", [3, 2, 1], 2),
  example("gibbsEnergy", [419.04e3, 1306.9, 373.15], -68.63e3),
  example("phaseStability", [2, 1], "metastable"),
  example("chemicalPotentialChange", [70, 2, 18e-6, 1e6], -122),
  example("clapeyronSlope", [6006, 273, -1.6e-6], -1 / 7.273e-8),
  example("clausiusClapeyronPressure", [300, 1e4, 400, 1200 * R], 1e4 * Math.E),
  example("clausiusClapeyronTemperature", [300, 1e4, 1e4 * Math.E, 1200 * R], 400),
  example("clausiusClapeyronEnthalpy", [300, 1e4, 400, 1e4 * Math.E], 1200 * R),
  example(
    "clausiusClapeyronFit",
    [
      [300, 400],
      [1, Math.E],
    ],
    { slope: -1200, intercept: 4, dH: 1200 * R },
  ),
  example("troutonLatentHeat", [water], 31025),
  example("riedelLatentHeat", [water], 42056),
  example("watsonLatentHeat", [2257e3, 373.15, 573.15, 647], 1371.7e3),

  example("heatCapacity", [argon, 400], 2.5 * R),
  example("idealGasEnthalpyChange", [argon, 300, 400], 250 * R),
  example("idealGasEntropyChange", [argon, 300, 1e5, 600, 2e5], 1.5 * R * Math.LN2),

  example("steamTP", [500, 3e6], { h: 975.542e3, cp: 4655.8, phase: "liquid", quality: 0 }),
  example("steamPh", [3500, 3335.684e3], { T: 700, phase: "vapor" }, { trial: 3335.684e3 }),
  example("steamPs", [1e4, 6899.3], { quality: 0.8333, h: 2185.2e3, phase: "two-phase" }, { trial: 6899.3 }),
  example("steamTx", [373.15, 0.5], { h: 1547.4e3 }),
  example("steamPx", [1e6, 1], { T: 453.04, v: 0.1943 }),
  example("saturatedSteamAtT", [373.15], { P: 101418, liquid: { h: 419.1e3 }, vapor: { s: 7354 } }),
  example("saturatedSteamAtP", [1e6], { T: 453.04, vapor: { h: 2777.1e3 } }),
  example("steamSaturationPressure", [500], 2.6389e6),
  example("steamSaturationTemperature", [1e5], 372.756),

  example("pitzerAbbott", [steam, 573.15], { B0: -0.42969, B1: -0.14771 }),
  example("schreiberPitzer", [co2, 173], -495e-6),
  example("goodwinHydrogen", [173.15], 8.839e-6),
  example("mcGlashanPotter", [co2, h2, 173.15], -24.61e-6),
  example("crossCriticalConstants", [co2, h2, 0.1], { Tc: 0.9 * 100.18, Vc: 78.17e-6 }),
  example("secondVirialMatrix", [[steam, methane], 573.15], [[((0.82771 - 1) * R * 573.15) / 70e5]]),
  example(
    "mixtureSecondVirial",
    [
      [0.25, 0.75],
      [
        [16, 8],
        [8, 32],
      ],
    ],
    22,
  ),
  example(
    "mixtureThirdVirial",
    [
      [0.5, 0.5],
      [
        [
          [8, 0],
          [0, 0],
        ],
        [
          [0, 0],
          [0, 16],
        ],
      ],
    ],
    3,
  ),

  example("virialPressureSeries", GAS, { Z: 0.84, v: 840e-6, lnPhi: -0.16 }),
  example("virialDensitySeries", GAS, { Z: 0.8, phi: DENSITY_PHI }, { trial: 0.8 }),
  example("virialResiduals", [...GAS, 1e-6], { HR: -0.46 * RT, SR: -0.3 * R }),
  example("virialDensityResiduals", [...GAS, 1e-6], { UR: -0.375 * RT }, { trial: 0.8 }),
  example("virialMixture", [300, 1000 * RT, [0.3, 0.7], SAME_GASES], { lnPhi: [-0.16, -0.16] }),
  example("virialDensityMixture", [300, 1000 * RT, [0.3, 0.7], SAME_GASES], { phi: [DENSITY_PHI] }, { trial: 0.8 }),
  example("virialDensityPhi", [173.15, 60e5, [0.01, 0.99], CO2_IN_H2, 1.0368], [0.762]),
  example("crossVirialFromDilution", [400.15, 80e5, -101e-6, 1.08, "density"], -31.68e-6),
  example("solidSolubility", [173.15, 60e5, 0.1561e5, CO2_IN_H2, 1.0368], 0.00333, { trial: 0.1561e5 }),
  example("solidDeposited", [1, 0.01, 0.00333], 0.00669),
  example("leeKesler", [0.8, 1, 0.2], { simple: { Z: 0.1626 }, total: { Z: 0.14964 }, root: "liquid" }, { trial: 1 }),

  example("poyntingFactor", [298.15, 100e5, 3166, 18e-6], 1.0753),
  example("condensedFugacity", [337.15, 34e5, 0.6e5, 96.42e-6, 0.9808], 0.6601e5),
  example(
    "fugacityFromCompressibility",
    [
      [1e6, 3e6],
      [0.98, 0.91],
    ],
    { lnPhi: -0.07 },
  ),
  example("fugacityFromEnthalpyEntropy", [300, 1e5, 1e5 + 40 * RT, 100, 1e4, 4e5, 1100, 0.05], {
    f: 1e4 * Math.exp(2),
  }),
  example("fugacityFromDensity", [573.15, 70e5, 33.898, 0.018015], { Z: 0.7806, f: 56.21e5 }),
  example("lnFugacityPressureSlope", [300, RT / 1e5], 1e-5),
  example("lnPhiTemperatureSlope", [300, -3 * RT], 0.01),

  example("builtInActivityModel", ["nrtl", [{ ...water, id: "own-water" }, findComponent("ethanol")]], {
    b: [[0, 624.87]],
  }),
  example("builtInKij", [[h2, methane]], [[0, -0.0044]]),

  example("mixtureAtExtent", [[-1, -1, 1, 3], [2, 1, 1, 4], 0.5], { total: 9, y: { 3: 5.5 / 9 } }),
  example(
    "mixtureAtExtents",
    [
      [
        [-1, 1, 0],
        [0, -1, 2],
      ],
      [1, 0, 0],
      [0.5, 0.2],
    ],
    { n: [0.5, 0.3, 0.4] },
  ),
  example(
    "speciesChanges",
    [
      [
        [-1, 1, 0],
        [0, -1, 2],
      ],
      [0.5, 0.2],
    ],
    [-0.5, 0.3, 0.4],
  ),
  example(
    "extentLimits",
    [
      [-1, -3, 2],
      [1, 1.5, 4],
    ],
    { min: -2, max: 0.5 },
  ),
  example(
    "independentReactionCount",
    [
      [
        [-1, -3, 1, 0],
        [-1, -3, 0, 1],
        [0, 0, -1, 1],
      ],
    ],
    2,
  ),
  example("independentReactions", [ammonia], [[-0.5, -1.5, 1]]),

  example("equilibriumConstant", [ammonia, [-0.5, -1.5, 1], 700], 10 ** -2.029, { within: 0.07 }),
  example("standardReaction", [butanes, [-1, 1], 300], { dH: -3000, lnK: 3000 / RT, lnK2: 0 }),
  example("formationReaction", [ammonia, [-0.5, -1.5, 1]], { dH: -45.9e3, dG: -16.4e3, lnK1: 0 }, { within: 0.01 }),
  example("standardReactionFromData", [1000, 1000, 596.3, [10]], { dH: 3981.5, dS: 10 * Math.LN2 }),
  example("equilibriumConstantFromGibbs", [-RT, 300], Math.E),
  example("vantHoff", [2, 300, 400, 1200 * R], 2 * Math.E),
  example("vantHoffEnthalpy", [2, 300, 2 * Math.E, 400], 1200 * R),

  example("activityFromPressure", [3e5, 0.5], 1.5),
  example("activityFromMolality", [2, 0.7], 1.4),
  example("activityFromMolarity", [250], 0.25),
  example(
    "reactionQuotient",
    [
      [-1, -3, 2],
      [0.2, 0.5, 0.3],
    ],
    3.6,
  ),
  example("reactionGibbsEnergy", [1000, 300, Math.E], 1000 + RT),
  example("reactionDirection", [1, 2], "forward"),
  example("idealGasMixtureGibbs", [[1, 1], [100, 200], 300, 2e5], 300),

  example("reactionEquilibrium", [[-1, 2], [1, 0], 4.5, 2e5], { extent: 0.6, y: [0.25, 0.75] }, { trial: 4.5 }),
  example("reactionEquilibrium", [[-1, 2], [1, 0], 4.5, 2e5, 2e5, [0.5, 1]], { extent: 0.6 }, { trial: 4.5 }),
  example("realGasEquilibrium", [[co2, co2], [-1, 1], [1, 0], 3, 400, 50e5, "PR"], { extent: 0.75 }, { trial: 3 }),
  example(
    "multipleReactionEquilibrium",
    [
      [
        [-1, 1, 0],
        [-1, 0, 1],
      ],
      [7, 0, 0],
      [2, 0.5],
      1e5,
    ],
    { extents: [4, 1] },
    { trial: 2 },
  ),
  example("minimizeGibbs", [butanes, [1, 0], 298.15, 1e5], { y: { 1: 0.7703 } }, { trial: -3647 }),
  example(
    "minimizeGibbsFromData",
    [butanes, [1, 0], 300, 1e5, [0, -3000]],
    { y: { 1: Y_ISOBUTANE } },
    { trial: RT * Math.log(1 - Y_ISOBUTANE) },
  ),

  example("interpolate", [[1, 2, 4], [10, 20, 0], 3.5], 5),
  example(
    "linearFit",
    [
      [0, 1, 2],
      [1, 2, 6],
    ],
    { slope: 2.5, intercept: 0.5 },
  ),
  example(
    "trapezoid",
    [
      [0, 1, 3],
      [0, 2, 4],
    ],
    7,
  ),
];
