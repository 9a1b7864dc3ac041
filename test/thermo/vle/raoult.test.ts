import { describe, expect, it } from "vitest";
import * as thermo from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";
import { antoineOf, BTX, expectBalanced, fractions } from "../mixtures.ts";

const btx = thermo.raoultModel(BTX);
const benzeneToluene = thermo.raoultModel(BTX.slice(0, 2));
const mixture = [0.4, 0.3, 0.3];

describe("worked examples", () => {
  it("applies the lever rule", () => {
    expectNear(Object.values(thermo.leverRule({ x: 0.3, y: 0.8, z: 0.5 })), [0.6, 0.4], 1e-14);
    expect(thermo.leverRule({ x: 0.3, y: 0.8, z: 0.9 })).toEqual({ L: 0, V: 1 });
    expectRefusal(() => thermo.leverRule({ x: 0.3, y: 0.3, z: 0.3 }), "no-solution", /different composition/);
  });

  it("gives relative volatilities", () => {
    const K = thermo.kValues(btx, { T: 300, P: 1e5, x: mixture, y: mixture });
    const alphas = [
      [0, 1],
      [0, 2],
      [1, 2],
    ].map(([i, j]) => thermo.relativeVolatility(K[i], K[j]));
    expectNear(alphas, [3.3114, 11.212, 3.3857]);
    expect([0.94, 0.95, 1.05, 1.06].map(thermo.isDistillable)).toEqual([true, false, false, true]);
  });

  it("finds bubble and dew points", () => {
    const bubble = thermo.bubblePressure(btx, { x: mixture, T: 300 });
    expectNear([bubble.P, ...bubble.y], [7144.9, 0.77317, 0.17511, 0.05172]);
    const dew = thermo.dewPressure(btx, { y: mixture, T: 300 });
    expectNear([dew.P, ...dew.x], [2903.3, 0.08409, 0.20884, 0.70707]);
    expectNear(thermo.bubbleTemperature(btx, { x: mixture, P: 7145 }).T, 300, 0.002 / 300);
    expectNear(thermo.dewTemperature(btx, { y: mixture, P: 2903 }).T, 299.998, 0.002 / 300);
  });

  it("flashes", () => {
    const z = [0.4, 0.2, 0.4];
    const { vaporFraction, x, y } = thermo.flash(btx, { z, T: 400, P: 1.5e5 });
    expectNear([vaporFraction, ...x, ...y], [0.6127, 0.219, 0.1943, 0.5867, 0.5144, 0.2036, 0.2819]);
    expectNear(thermo.bubblePressure(btx, { x: z, T: 400 }).P, 2.012e5);
    expectNear(thermo.dewPressure(btx, { y: z, T: 400 }).P, 1.2568e5);
    expect(thermo.flash(btx, { z, T: 400, P: 2.1e5 })).toEqual({ phase: "liquid", vaporFraction: 0, x: z, y: null });
    expect(thermo.flash(btx, { z, T: 400, P: 1.2e5 })).toEqual({ phase: "vapor", vaporFraction: 1, x: null, y: z });
    const binary = thermo.flash(benzeneToluene, { z: [0.5, 0.5], T: 370, P: 1e5 });
    expectNear([binary.vaporFraction, binary.x[0], binary.y[0]], [0.7637, 0.3339, 0.5514]);
  });
});

it("inverts between T, P and vapor fraction for a wide-boiling feed", () => {
  const model = thermo.raoultModel(antoineOf("methane", "n-pentane", "n-decane"));
  forAll(
    { z: fractions(3), T: between(150, 500), vaporFraction: between(0, 1) },
    ({ z, T, vaporFraction }) => {
      const state = thermo.flashAtVaporFraction(model, { z, T, vaporFraction });
      expectBalanced(z, state);
      expectNear(thermo.flashAtVaporFraction(model, { z, P: state.P, vaporFraction }).T, T, 1e-10);
      expect(thermo.flash(model, { z, T, P: state.P }).vaporFraction).toBeCloseTo(vaporFraction, 10);
    },
    500,
  );
});

it("solves Rachford–Rice for K of 1e±20 and traces of 1e-15", () => {
  forAll(
    { logHigh: between(0.1, 20), logLow: between(-20, -0.1), logTrace: between(-15, -0.3) },
    (drawn) => {
      const [high, low, trace] = [drawn.logHigh, drawn.logLow, drawn.logTrace].map((power) => 10 ** power);
      const x = [(1 - low) / (high - low), (high - 1) / (high - low)];
      for (const z of [
        [trace, 1 - trace],
        [1 - trace, trace],
      ]) {
        const result = thermo.rachfordRice({ z: [...z, 0], K: [high, low, 0] });
        expect(result.phase === "two-phase").toBe(z[0] > x[0] && z[1] > low * x[1]);
        if (result.phase === "two-phase")
          expectNear([...result.x, ...result.y], [...x, 0, high * x[0], low * x[1], 0], 1e-10);
      }
    },
    1000,
  );
});

it("closes the balances of a staged flash, and finds the pressure for a purity", () => {
  const stages = thermo.stagedFlash(
    btx,
    mixture,
    [1.9e5, 1.6e5, 1.3e5].map((P) => ({ T: 400, P })),
  );
  const { liquid, x } = stages[2];
  expectNear(
    x.map((xi, i) => stages.reduce((total, { vapor, y }) => total + vapor * y[i], liquid * xi)),
    mixture,
    1e-12,
  );
  const purity = (fraction) => ({ phase: "liquid", component: 0, fraction });
  expectNear(thermo.flashForPurity(benzeneToluene, { z: [0.5, 0.5], T: 370 }, purity(0.3339)).P, 1e5);
  expectRefusal(
    () => thermo.flashForPurity(benzeneToluene, { z: [0.5, 0.5], T: 370 }, purity(0.1)),
    "no-solution",
    /runs from 0.5000/,
  );
  expectRefusal(
    () =>
      thermo.stagedFlash(btx, mixture, [
        { T: 400, P: 1e4 },
        { T: 400, P: 1e4 },
      ]),
    "no-solution",
    /Stage 1 leaves no liquid/,
  );
});

describe("a flash with a heat duty", () => {
  const data = [30_000, 33_000].map((dHvap) => ({ cpLiquid: 150, cpVapor: 100, dHvap, Tref: 370 }));
  const enthalpy = thermo.idealEnthalpy(data);

  it("reaches the state whose enthalpy was worked out by hand", () => {
    const duty = 150 * 70 + 0.7637 * (0.5514 * 30_000 + 0.4486 * 33_000);
    const outlet = thermo.flashWithDuty(benzeneToluene, enthalpy, {
      feed: { z: [0.5, 0.5], T: 300, P: 1e5 },
      P: 1e5,
      duty,
    });
    expectNear([outlet.T, outlet.vaporFraction], [370, 0.7637], 1e-4);
  });

  it("heats a liquid that stays liquid", () => {
    const outlet = thermo.flashWithDuty(benzeneToluene, enthalpy, {
      feed: { z: [0.5, 0.5], T: 300, P: 1e5 },
      P: 1e5,
      duty: 1500,
    });
    expect(outlet).toMatchObject({ phase: "liquid", T: expect.closeTo(310, 9) });
  });

  it("throttles a pure liquid, whose enthalpy jumps at its boiling point", () => {
    const P = thermo.antoinePressure(BTX[0], 370);
    const outlet = thermo.flashWithDuty(benzeneToluene, enthalpy, { feed: { z: [1, 0], T: 410, P: 20e5 }, P });
    expectNear([outlet.T, outlet.vaporFraction], [370, (150 * 40) / 30_000], 1e-9);
  });
});

it("names the cause of an impossible request", () => {
  expectRefusal(() => thermo.bubblePressure(btx, { x: [0.4, 0.3, 0.2], T: 300 }), "invalid-input", /x must sum to 1/);
  expectRefusal(() => thermo.dewPressure(btx, { y: mixture, T: -1 }), "invalid-input", /T must be a positive/);
  expectRefusal(() => thermo.dewPressure(btx, { y: mixture, T: 40 }), "out-of-range", /no meaning/);
  expectRefusal(() => thermo.bubbleTemperature(btx, { x: mixture, P: 1e12 }), "no-solution", /at no temperature/);
  expectRefusal(() => thermo.flash(btx, { z: mixture, T: 300, P: NaN }), "invalid-input", /P must be a positive/);
  expectRefusal(
    () => thermo.flashAtVaporFraction(btx, { z: mixture, vaporFraction: 0.5 }),
    "invalid-input",
    /either T or P/,
  );
  expectRefusal(() => thermo.rachfordRice({ z: [0.5, 0.5], K: [2, -1] }), "invalid-input", /Every K/);
});
