import * as thermo from "../../../lib/thermo/index.ts";

const equationOf = ({ eos }) => thermo.CUBIC_EQUATIONS[eos];

const mixtureOf = ({ eos, Tc, Pc, omega, kij }) => ({
  equation: equationOf({ eos }),
  fluids: Tc.map((_, i) => ({ Tc: Tc[i], Pc: Pc[i], omega: omega[i] })),
  kij,
});

const K_VALUE_MODELS = {
  raoult: ({ antoine }) => thermo.raoultModel(antoine),
  "modified-raoult": ({ antoine, model }) => thermo.modifiedRaoultModel(antoine, model),
  "phi-phi": (input) => thermo.phiPhiModel(mixtureOf(input)),
};

const VLE_ROUTINES = {
  "bubble-p": thermo.bubblePressure,
  "bubble-t": thermo.bubbleTemperature,
  "dew-p": thermo.dewPressure,
  "dew-t": thermo.dewTemperature,
  flash: thermo.flash,
};

const vleKinds = Object.entries(K_VALUE_MODELS).flatMap(([prefix, modelOf]) =>
  Object.entries(VLE_ROUTINES).map(([suffix, routine]) => [
    `${prefix}-${suffix}`,
    (input) => routine(modelOf(input), input),
  ]),
);

const activityKinds = ["margules", "van-laar", "wilson", "nrtl", "uniquac"].map((name) => [
  `activity-${name}`,
  ({ model, ...state }) => ({
    gamma: thermo.activityCoefficients(model, state),
    GEoverRT: thermo.excessGibbsOverRT(model, state),
  }),
]);

/** How each kind of reference case about cubics and phase equilibrium is computed. */
export const phaseKinds = {
  ...Object.fromEntries([...vleKinds, ...activityKinds]),
  "cubic-pure": (input) => {
    const { T, P } = input;
    const { Z, stable } = thermo.cubicRoots(equationOf(input), input, { T, P });
    const state = (root) => thermo.cubicState(equationOf(input), input, { T, P, root });
    return { Zroots: Z, stable, smallest: state("liquid"), largest: state("vapor") };
  },
  "cubic-saturation": (input) => thermo.cubicSaturation(equationOf(input), input, input.T),
  "cubic-mixture": (input) => thermo.cubicMixtureFugacity(mixtureOf(input), input),
  "rachford-rice": thermo.rachfordRice,
  azeotrope: ({ antoine, model, ...given }) => {
    const [azeotrope] = thermo.azeotropes(thermo.modifiedRaoultModel(antoine, model), given);
    return { exists: azeotrope !== undefined, ...azeotrope };
  },
  "lle-binary": ({ model, T }) => {
    const gap = thermo.miscibilityGap(model, T);
    return { split: gap !== null, ...gap };
  },
};
