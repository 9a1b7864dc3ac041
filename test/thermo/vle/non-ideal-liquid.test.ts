import { describe, expect, it } from "vitest";
import * as thermo from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";
import { antoineOf, anyLiquid, BTX, expectBalanced } from "../mixtures.ts";

const { R, activityCoefficients, antoinePressure, bubblePressure, dewPressure, flash, modifiedRaoultModel } = thermo;
const margules = (A) => ({ type: "margules1", A });

const ratios = (step) => Array.from({ length: 12 / step }, (_, i) => Math.exp(i * step - 6));
const GRIDS = {
  2: ratios(0.125).map((n) => [n / (n + 1), 1 / (n + 1)]),
  3: ratios(0.5).flatMap((n) => ratios(0.5).map((m) => [n, m, 1].map((amount) => amount / (n + m + 1)))),
};

function unlessThreePhases(split) {
  try {
    return split();
  } catch (error) {
    expect(error.message).toMatch(/three phases/);
    return undefined;
  }
}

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

  /** No liquid on a fine grid of compositions lies below the tangent plane of the vapor y. */
  function expectNoStablerLiquid(model, { T, P, y }) {
    const heights = GRIDS[y.length].map((x) =>
      activityCoefficients(model, { T, x }).reduce(
        (total, gamma, i) => total + x[i] * Math.log((x[i] * gamma * antoinePressure(BTX[i], T)) / (y[i] * P)),
        0,
      ),
    );
    expect(Math.min(...heights)).toBeGreaterThan(-1e-9);
  }

  it("gives stable dew points and flashes, and refuses only a third phase", () => {
    forAll(
      { ...anyState, logit: between(-10, 10) },
      ({ liquid: { model, x: z }, T, logit }) => {
        const kValues = modelOf({ model, x: z });
        const [bubble, dew] = [bubblePressure(kValues, { x: z, T }), dewPressure(kValues, { y: z, T })];
        expectNoStablerLiquid(model, dew);
        const P = dew.P + (bubble.P - dew.P) / (1 + Math.exp(logit));
        const result = unlessThreePhases(() => flash(kValues, { z, T, P }));
        if (!result) return expect(z, "a binary has three phases at one pressure only").toHaveLength(3);
        if (result.phase !== "two-phase") {
          expect(result.phase).toBe("liquid");
          expect(unlessThreePhases(() => thermo.liquidFlash(model, { z, T }))?.length).not.toBe(1);
          return;
        }
        expectBalanced(z, result);
        expectEqualFugacities(model, { ...result, T, P });
        expectNoStablerLiquid(model, { ...result, T, P });
      },
      150,
    );
  });

  it("has no vapor above the three-phase pressure, and no vapor fraction on that line", () => {
    // With A = 3 the liquids are x1 = 0.07072 and 0.92928, and both activities are 0.94333.
    const model = modifiedRaoultModel(BTX.slice(0, 2), margules(3));
    const feed = { z: [0.3, 0.7], T: 350 };
    const P = 0.94333 * (antoinePressure(BTX[0], 350) + antoinePressure(BTX[1], 350));
    expect(flash(model, { ...feed, P: 1.001 * P }).phase).toBe("liquid");
    expectNear(flash(model, { ...feed, P: 0.9999 * P }).x[0], 0.07072, 2e-3);
    expectRefusal(
      () => thermo.flashAtVaporFraction(model, { ...feed, vaporFraction: 0.1 }),
      "no-solution",
      /would split/,
    );
    expect(thermo.flashAtVaporFraction(model, { ...feed, vaporFraction: 0.5 }).x[0]).toBeLessThan(0.07072);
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

  it("flashes a feed whose liquid, as a vapor, would be beyond the virial equation", () => {
    const Bij = [
      [-1e-4, -3e-4],
      [-3e-4, -4e-3],
    ];
    const wide = thermo.gammaPhiModel({
      antoine: antoineOf("propane", "n-octane"),
      vaporPhi: (state) => thermo.virialMixture({ ...state, Bij }).phi,
    });
    const { T, P, x, y } = bubblePressure(wide, { x: [0.4, 0.6], T: 360 });
    expect(() => thermo.virialMixture({ T, P: 1.5 * P, y: x, Bij })).toThrow();
    expect(flash(wide, { z: x, T, P: 1.5 * P }).phase).toBe("liquid");
    expectNear(flash(wide, { z: x.map((xi, i) => (xi + y[i]) / 2), T, P }).x, x, 1e-9);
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
