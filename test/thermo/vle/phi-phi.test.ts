import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as thermo from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";
import { cubicMixtureOf, expectBalanced, fractions } from "../mixtures.ts";

const { binaryEnvelope, bubblePressure, dewPressure, differentiate, flash, phiPhiModel } = thermo;
const methaneButane = cubicMixtureOf(["methane", "n-butane"]);

function expectEquilibrium(mixture, { T, P, x, y }) {
  const [liquid, vapor] = [x, y].map((phase) => thermo.cubicMixtureFugacity(mixture, { T, P, x: phase }).f);
  expectNear(liquid, vapor, 1e-10);
  expect(y[0] - x[0], "a trivial or inverted solution").toBeGreaterThan(1e-5);
}

it("gives equal fugacities and closed balances, and inverts", () => {
  const drawn = {
    eos: fc.constantFrom("vdW", "RK", "SRK", "PR"),
    z: fractions(3),
    Tr: between(0.7, 0.99),
    V: between(0.001, 0.999),
  };
  forAll(drawn, ({ eos, z, Tr, V }) => {
    const mixture = cubicMixtureOf(["ethane", "n-butane", "n-heptane"], eos);
    const model = phiPhiModel(mixture);
    const T = Tr * mixture.fluids.reduce((mean, { Tc }, i) => mean + z[i] * Tc, 0);
    const [bubble, dew] = [bubblePressure(model, { x: z, T }), dewPressure(model, { y: z, T })];
    const { P } = thermo.flashAtVaporFraction(model, { z, T, vaporFraction: V });
    const split = flash(model, { z, T, P });
    for (const state of [bubble, dew, { ...split, T, P }]) expectEquilibrium(mixture, state);
    expectBalanced(z, split);
    expect(split.vaporFraction).toBeCloseTo(V, 8);
    expectNear([thermo.bubbleTemperature(model, bubble).T, thermo.dewTemperature(model, dew).T], [T, T], 1e-9);
    const phaseAt = (at) => flash(model, { z, T, P: at }).phase;
    const nearEdges = [bubble.P * 1.000001, bubble.P / 1.000001, dew.P * 1.000001, dew.P / 1.000001];
    expect(nearEdges.map(phaseAt)).toEqual(["liquid", "two-phase", "two-phase", "vapor"]);
  });
});

describe("near a critical point", () => {
  const T = 350;
  const model = phiPhiModel(methaneButane);
  const { points, critical } = binaryEnvelope(methaneButane, T);
  const z = [critical.x1, 1 - critical.x1];

  it("ends the envelope where the first two derivatives of ln f1 in x1 vanish", () => {
    const lnF = (x1) =>
      Math.log(thermo.cubicMixtureFugacity(methaneButane, { T, P: critical.P, x: [x1, 1 - x1] }).f[0]);
    expect(differentiate(lnF, critical.x1)).toBeCloseTo(0, 5);
    expect(differentiate((x1) => differentiate(lnF, x1), critical.x1)).toBeCloseTo(0, 3);
    expectNear(points[0].P, thermo.cubicSaturation(methaneButane.equation, methaneButane.fluids[1], T).Psat, 1e-12);
    for (const { x1, y1, P } of points.slice(1, -1))
      expectEquilibrium(methaneButane, { T, P, x: [x1, 1 - x1], y: [y1, 1 - y1] });
  });

  it.each([1e-2, 1e-3, 1e-4])("splits the critical mixture %f below its pressure", (depth) => {
    const P = critical.P * (1 - depth);
    const split = flash(model, { z, T, P });
    expectEquilibrium(methaneButane, { ...split, T, P });
    expectNear(bubblePressure(model, { x: split.x, T }).y, split.y, 1e-6);
    expect(flash(model, { z, T, P: critical.P * (1 + depth) }).phase).not.toBe("two-phase");
  });

  it("gives a retrograde gas its lower dew point, and no bubble point", () => {
    const gas = [critical.x1 + 0.05, 0.95 - critical.x1];
    const dew = dewPressure(model, { y: gas, T });
    expect([0.999, 1.001].map((factor) => flash(model, { z: gas, T, P: factor * dew.P }).phase)).toEqual([
      "vapor",
      "two-phase",
    ]);
    expectRefusal(() => bubblePressure(model, { x: gas, T }), "no-solution", /no bubble point at 350 K/);
    expectRefusal(() => dewPressure(model, { y: [0.95, 0.05], T }), "no-solution", /no dew point/);
  });
});

it("calls the lighter phase vapor even where its molar volume is the smaller", () => {
  const mixture = cubicMixtureOf(["methane", "n-decane"]);
  const state = { T: 320, P: 280e5 };
  const split = flash(phiPhiModel(mixture), { ...state, z: [0.85, 0.15] });
  expectEquilibrium(mixture, { ...split, ...state });
  const [liquid, vapor] = [split.x, split.y].map((x) => thermo.cubicMixtureState(mixture, { ...state, x }).V);
  expect(vapor).toBeLessThan(liquid);
});

it("passes through an azeotrope, and handles a pure feed", () => {
  const mixture = cubicMixtureOf(["carbon-dioxide", "ethane"]);
  const model = phiPhiModel(mixture);
  const [{ x1, P }] = thermo.azeotropes(model, { T: 250 });
  expectNear(dewPressure(model, { y: [x1, 1 - x1], T: 250 }).P, P, 1e-10);
  const { points, critical } = binaryEnvelope(mixture, 250);
  const { Psat } = thermo.cubicSaturation(mixture.equation, mixture.fluids[0], 250);
  expect(critical).toBeNull();
  expectNear([points.at(-1).P, bubblePressure(model, { x: [1, 0], T: 250 }).P], [Psat, Psat], 1e-10);
});

it("dissolves hydrogen, whose bubble curve never reaches low pressure", () => {
  const mixture = cubicMixtureOf(["hydrogen", "n-hexane"]);
  expectEquilibrium(mixture, bubblePressure(phiPhiModel(mixture), { x: [0.6, 0.4], T: 470 }));
});

it.each([
  [["nitrogen", "n-hexane"], 0.355, 339],
  [["hydrogen", "ethane"], 0.247, 194.6],
  [["hydrogen", "oxygen"], 0.109, 100.7],
])("finds the bubble temperature of %j, which gives off gas on cooling", (names, x1, T) => {
  const mixture = cubicMixtureOf(names);
  const model = phiPhiModel(mixture);
  const { x, P } = bubblePressure(model, { x: [x1, 1 - x1], T });
  const bubble = thermo.bubbleTemperature(model, { x, P });
  expectEquilibrium(mixture, bubble);
  expectNear(bubble.T, T, 1e-9);
  expect([T - 1, T + 1].map((at) => flash(model, { z: x, T: at, P }).phase)).toEqual(["two-phase", "liquid"]);
});

it("refuses a bubble temperature above the whole envelope", () => {
  const above = { x: [0.3, 0.7], P: 200e5 };
  expectRefusal(() => thermo.bubbleTemperature(phiPhiModel(methaneButane), above), "no-solution", /no bubble point/);
});

it("does not take a second liquid or a compressed gas for what it is not", () => {
  const phaseOf = (names, z, T, P) => flash(phiPhiModel(cubicMixtureOf(names)), { z, T, P }).phase;
  expect(phaseOf(["n-hexane", "water"], [0.5, 0.5], 300, 1e5)).toBe("liquid");
  expect(phaseOf(["nitrogen", "methane"], [0.5, 0.5], 300, 500e5)).toBe("vapor");
  expectRefusal(
    () => phaseOf(["methane", "n-hexane", "water"], [0.3, 0.3, 0.4], 300, 5e5),
    "no-solution",
    /three phases/,
  );
});

it("conserves enthalpy through a valve", () => {
  const cp = methaneButane.fluids.map((fluid) => fluid.cpIdealGas);
  const feed = { z: [0.2, 0.8], T: 320, P: 80e5 };
  const outlet = thermo.flashWithDuty(phiPhiModel(methaneButane), thermo.cubicEnthalpy(methaneButane, cp), {
    feed,
    P: 5e5,
  });
  const residual = (x, T, P) => thermo.cubicMixtureState(methaneButane, { x, T, P }).HR;
  const { T, x, y, vaporFraction } = outlet;
  const cooling = feed.z.reduce((total, zi, i) => total + zi * thermo.idealGasEnthalpyChange(cp[i], feed.T, T), 0);
  const after = (1 - vaporFraction) * residual(x, T, 5e5) + vaporFraction * residual(y, T, 5e5) + cooling;
  expectNear(after, residual(feed.z, feed.T, feed.P), 1e-9);
  expectEquilibrium(methaneButane, { ...outlet, P: 5e5 });
});
