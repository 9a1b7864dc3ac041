import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as thermo from "../../../lib/thermo/index.ts";
import { between, expectNear, forAll } from "../assertions.ts";
import { antoineOf, anyLiquid, BTX, expectBalanced } from "../mixtures.ts";

const { R, activityCoefficients, antoinePressure, bubblePressure, dewPressure, flash, modifiedRaoultModel } = thermo;
const margules = (A) => ({ type: "margules1", A });

describe("modified Raoult's law", () => {
  const anyState = { liquid: anyLiquid, T: between(290, 400) };
  const modelOf = ({ model, x }) => modifiedRaoultModel(BTX.slice(0, x.length), model);

  function expectEqualFugacities(model, { T, P, x, y }) {
    const liquid = activityCoefficients(model, { T, x }).map((gamma, i) => x[i] * gamma * antoinePressure(BTX[i], T));
    expectNear(
      y.map((yi) => yi * P),
      liquid,
      1e-10,
    );
  }

  function isOneLiquid(model, feed) {
    try {
      return thermo.liquidFlash(model, feed).length === 1;
    } catch (error) {
      expect(error.message).toMatch(/three phases/);
      return false;
    }
  }

  it("is Raoult's law at γ = 1", () => {
    const result = flash(modifiedRaoultModel(BTX.slice(0, 2), margules(0)), { z: [0.5, 0.5], T: 370, P: 1e5 });
    expectNear([result.vaporFraction, result.x[0], result.y[0]], [0.7637, 0.3339, 0.5514]);
  });

  it("gives equal fugacities at bubble and dew points, which invert", () => {
    forAll(
      anyState,
      ({ liquid, T }) => {
        const model = modelOf(liquid);
        const bubble = bubblePressure(model, { x: liquid.x, T });
        const dew = dewPressure(model, { y: liquid.x, T });
        for (const state of [bubble, dew]) expectEqualFugacities(liquid.model, state);
        expectNear(thermo.bubbleTemperature(model, bubble).T, T, 1e-10);
        expectNear(thermo.dewTemperature(model, dew).T, T, 1e-10);
        expectNear(bubblePressure(model, dew).y, liquid.x, 1e-9);
      },
      150,
    );
  });

  it("flashes a stable liquid anywhere between its bubble and dew points", () => {
    forAll(
      { ...anyState, logit: between(-10, 10) },
      ({ liquid: { model, x: z }, T, logit }) => {
        fc.pre(isOneLiquid(model, { z, T }));
        const kValues = modelOf({ model, x: z });
        const [bubble, dew] = [bubblePressure(kValues, { x: z, T }).P, dewPressure(kValues, { y: z, T }).P];
        const P = dew + (bubble - dew) / (1 + Math.exp(logit));
        const result = flash(kValues, { z, T, P });
        expectBalanced(z, result);
        expectEqualFugacities(model, { ...result, T, P });
      },
      150,
    );
  });

  it("condenses first the liquid that needs the least pressure", () => {
    const model = modifiedRaoultModel([BTX[0], BTX[0]], margules(4));
    expect(dewPressure(model, { y: [0.499, 0.501], T: 350 }).x[0]).toBeLessThan(0.03);
    expect(dewPressure(model, { y: [0.501, 0.499], T: 350 }).x[0]).toBeGreaterThan(0.97);
  });
});

describe("gamma–phi", () => {
  const [antoine, activity, liquidVolumes, B] = [BTX.slice(0, 2), margules(0.8), [9e-5, 1.1e-4], [-7e-4, -11e-4]];
  const vaporPhi = ({ T, P }) => B.map((Bi) => Math.exp((Bi * P) / (R * T)));
  const model = thermo.gammaPhiModel({ antoine, activity, liquidVolumes, vaporPhi });

  it("includes φ, φsat and the Poynting factor", () => {
    const [T, P] = [430, 5.3e5];
    const { x, y } = flash(model, { z: [0.45, 0.55], T, P });
    const expected = activityCoefficients(activity, { T, x }).map((gamma, i) => {
      const Psat = antoinePressure(antoine[i], T);
      return (x[i] * gamma * Psat * Math.exp(((liquidVolumes[i] - B[i]) * (P - Psat)) / (R * T))) / P;
    });
    expectNear(y, expected, 1e-11);
    expectNear([thermo.bubbleTemperature(model, { x, P }).T, dewPressure(model, { y, T }).P], [T, P], 1e-10);
  });

  it("is modified Raoult's law as P goes to 0", () => {
    const state = { x: [0.4, 0.6], T: 200 };
    expectNear(bubblePressure(model, state).P, bubblePressure(modifiedRaoultModel(antoine, activity), state).P, 1e-5);
  });
});

describe("azeotropes", () => {
  const antoine = BTX.slice(0, 2);
  const Psat = antoine.map((set) => antoinePressure(set, 350));
  const lnRatio = Math.log(Psat[0] / Psat[1]);

  it.each([
    [1.5, "minimum-boiling"],
    [-1.5, "maximum-boiling"],
  ])("lie where α = 1 and γi = P/Pisat for A = %f", (A, kind) => {
    const model = modifiedRaoultModel(antoine, margules(A));
    const [azeotrope] = thermo.azeotropes(model, { T: 350 });
    const { x1, P } = azeotrope;
    expect(azeotrope.kind).toBe(kind);
    expectNear(x1, (1 + lnRatio / A) / 2, 1e-12);
    expectNear(activityCoefficients(margules(A), { T: 350, x: [x1, 1 - x1] }), [P / Psat[0], P / Psat[1]], 1e-12);
    expectNear(thermo.azeotropes(model, { P })[0].x1, x1, 1e-9);
  });

  it("are absent from a mild mixture and from identical components", () => {
    expect(thermo.azeotropes(modifiedRaoultModel(antoine, margules(0.5)), { T: 350 })).toEqual([]);
    expect(thermo.azeotropes(thermo.raoultModel([BTX[0], BTX[0]]), { P: 1e5 })).toEqual([]);
  });

  it("are both found when two lie close together", () => {
    // With A21 = −A12, ln α = ln(Psat1/Psat2) + A12 (1 − 6 x1 x2).
    const A12 = lnRatio / (6 * 0.49 * 0.51 - 1);
    const found = thermo.azeotropes(modifiedRaoultModel(antoine, { type: "margules2", A12, A21: -A12 }), { T: 350 });
    expectNear(
      found.map(({ x1 }) => x1),
      [0.49, 0.51],
      1e-9,
    );
  });

  it("match the measured one of ethanol and water, on a Txy curve between the boiling points", () => {
    const names = ["ethanol", "water"];
    const model = modifiedRaoultModel(antoineOf(...names), thermo.builtInActivityModel("nrtl", names));
    const [{ x1, T }] = thermo.azeotropes(model, { P: 101_325 });
    expectNear(x1, 0.894, 0.02);
    const curve = thermo.binaryCurve(model, { P: 101_325 });
    expectNear([curve[0].T, curve.at(-1).T, T], [373.15, 351.44, 351.3]);
    expect(curve.every((point) => point.T >= T)).toBe(true);
  });
});
