import { describe, expect, it } from "vitest";
import * as thermo from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";
import { anyLiquid } from "../mixtures.ts";

const { R, activityCoefficients, differentiate, excessGibbsOverRT, lnActivityCoefficients } = thermo;

describe("activity models", () => {
  it("obey Gibbs–Duhem: ln γ is the partial molar GE/RT", () => {
    forAll(
      { liquid: anyLiquid, T: between(280, 420) },
      ({ liquid: { model, x }, T }) => {
        const partial = thermo.partialMolarProperties((at) => excessGibbsOverRT(model, { T, x: at }), x);
        lnActivityCoefficients(model, { T, x }).forEach((value, i) => expect(value).toBeCloseTo(partial[i], 7));
        expect(activityCoefficients(model, { T, x: x.map((_, i) => (i === 0 ? 1 : 0)) })[0]).toBeCloseTo(1, 13);
      },
      300,
    );
  });

  it("have SE = −∂GE/∂T, and add the ideal terms on mixing", () => {
    forAll({ liquid: anyLiquid, T: between(280, 420) }, ({ liquid: { model, x }, T }) => {
      const { G, H, S } = thermo.excessProperties(model, { T, x });
      expect(S).toBeCloseTo(-differentiate((at) => R * at * excessGibbsOverRT(model, { T: at, x }), T), 7);
      const ideal = -R * x.reduce((total, xi) => total + xi * Math.log(xi), 0);
      const mixing = thermo.mixingProperties(model, { T, x });
      expectNear([mixing.G, mixing.H, mixing.S], [G - T * ideal, H, S + ideal], 1e-9);
    });
  });

  it("move γ to another temperature or pressure", () => {
    expectNear(thermo.activityAtTemperature(2, { T1: 300, T2: 400, partialHE: 1200 * R }), 2 / Math.E, 1e-14);
    expectNear(
      thermo.activityAtPressure(2, { T: 300, P1: 1e5, P2: 1e5 + 3e8 * R, partialVE: 1e-6 }),
      2 * Math.E,
      1e-12,
    );
  });

  it("refuse unsound parameters", () => {
    const call =
      (model, x = [0.5, 0.5]) =>
      () =>
        activityCoefficients(model, { T: 300, x });
    expectRefusal(call({ type: "van-laar", A12: 1, A21: -1 }), "invalid-input", /same sign/);
    expectRefusal(call({ type: "margules1", A: NaN }), "invalid-input", /A must be a finite/);
    expectRefusal(call({ type: "margules1", A: 1 }, [0.2, 0.3, 0.5]), "invalid-input", /2 mole fractions/);
    expectRefusal(call({ type: "margules1", A: 1e5 }), "out-of-range", /too large/);
    expectRefusal(call({ type: "unifac" }), "invalid-input", /no activity model "unifac"/);
    expectRefusal(
      call({
        type: "wilson",
        a: [
          [1, 0],
          [0, 1],
        ],
        b: [
          [0, 0],
          [0, 0],
        ],
      }),
      "invalid-input",
      /zero diagonal/,
    );
  });
});

describe("the Gibbs–Duhem equation", () => {
  const ofOther = (x1) => 1.5 * (1 - x1) ** 2;
  const ofOwn = (x1) => 1.5 * x1 ** 2;

  it("tells a consistent pair from an inconsistent one", () => {
    expect(thermo.gibbsDuhemResidual(ofOther, ofOwn, 0.3)).toBeCloseTo(0, 10);
    expectNear(thermo.gibbsDuhemResidual(ofOwn, ofOther, 0.3), 3 * (0.3 ** 2 - 0.7 ** 2), 1e-9);
  });

  it("gives one γ from the other", () => {
    const vanLaar1 = (x1) => 2 / (1 + (2 * x1) / (1 - x1)) ** 2;
    expectNear(thermo.lnGamma2FromGibbsDuhem(vanLaar1, 0.6), 1 / (1 + 0.4 / 1.2) ** 2, 1e-10);
  });

  it("compares the areas of ln(γ1/γ2)", () => {
    const x1 = [0.1, 0.4, 0.8];
    const table = (bias) => ({
      x1,
      gamma1: x1.map((x) => Math.exp(ofOther(x) + bias)),
      gamma2: x1.map((x) => Math.exp(ofOwn(x))),
    });
    expect(thermo.areaTest(table(0)).imbalance).toBeCloseTo(0, 12);
    expectNear(Object.values(thermo.areaTest(table(0.5))), [2 / 3, 1 / 6, 0.6], 1e-12);
  });
});

describe("partial molar properties", () => {
  it("come from an expression", () => {
    const H = ([x1, x2]) => 400 * x1 + 600 * x2 + 500 * x1 * x2;
    const V = ([x1, x2]) => 90 * x1 + 50 * x2 + x1 * x2 * (6 * x1 + 9 * x2);
    for (const x1 of [0, 0.3, 1]) {
      const x = [x1, 1 - x1];
      const volumes = [99 - 24 * x1 + 21 * x1 ** 2 - 6 * x1 ** 3, 50 + 12 * x1 ** 2 - 6 * x1 ** 3];
      expectNear(thermo.partialMolarProperties(H, x), [400 + 500 * x[1] ** 2, 600 + 500 * x1 ** 2], 1e-10);
      expectNear(thermo.partialMolarProperties(V, x), volumes, 1e-10);
      expectNear(
        thermo.redlichKisterProperties({ pure1: 90, pure2: 50, coefficients: [7.5, -1.5] }, x1).partial,
        volumes,
        1e-13,
      );
    }
    expect(thermo.changeOnMixing({ M: H([0.5, 0.5]), x: [0.5, 0.5], pure: [400, 600] })).toBe(125);
  });

  it("come from data", () => {
    const x1 = [0.1, 0.25, 0.4, 0.6, 0.75, 0.9];
    const V = x1.map((x) => 1e-6 * (90 * x + 50 * (1 - x) + x * (1 - x) * (9 - 3 * x)));
    const { pure1, pure2, coefficients } = thermo.fitRedlichKister(x1, V, 2);
    expectNear([pure1, pure2, ...coefficients], [90e-6, 50e-6, 7.5e-6, -1.5e-6], 1e-8);
    expectRefusal(() => thermo.fitRedlichKister(x1, V, 5), "invalid-input", /two more compositions/);
  });
});
