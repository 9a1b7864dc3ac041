import { readFileSync } from "node:fs";
import { describe, it } from "vitest";
import * as thermo from "../../../lib/thermo/index.ts";
import { expectNear, expectRefusal } from "../assertions.ts";

const T = 303.15;

describe("diisopropyl ether with 1-propanol (Hwang et al., J. Chem. Eng. Data 52, 2503, 2007)", () => {
  const csv = readFileSync(new URL("diisopropyl-ether-propanol.csv", import.meta.url), "utf8");
  const rows = csv
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").map(Number));
  const table = { T, x1: rows.map((row) => row[1]), GEoverRT: rows.map((row) => row[3]) };

  it("reduces a point to γ", () => {
    const point = { x: [0.0199, 0.9801], y: [0.2671, 0.7329], P: 5050, Psat: [24360, 3770] };
    expectNear(thermo.reduceVlePoint(point).gamma[0], 2.782);
    expectRefusal(() => thermo.reduceVlePoint({ ...point, x: [0, 1] }), "invalid-input", /absent/);
  });

  it("fits Margules's constants", () => {
    expectNear(thermo.fitExcessGibbs({ type: "margules1" }, table, "relative").A, 1.165);
    const { A12, A21 } = thermo.fitExcessGibbs({ type: "margules2" }, table, "relative");
    expectNear([A12, A21], [1.041, 1.317]);
  });

  it("gets van Laar's constants from one point", () => {
    const { A12, A21 } = thermo.modelFromPoint({ type: "van-laar" }, { T, x1: 0.5296, gamma1: 1.3269, gamma2: 1.3488 });
    expectNear([A12, A21], [1.064, 1.275]);
  });
});

describe.each([
  [{ type: "margules1" }, [1.2, 1.2]],
  [{ type: "margules2" }, [0.4, 1.7]],
  [{ type: "van-laar" }, [1.7, 0.9]],
  [{ type: "van-laar" }, [-0.9, -0.6]],
  [{ type: "wilson" }, [0.17, 0.81]],
  [{ type: "wilson" }, [0.05, 0.12]],
  [{ type: "nrtl", alpha: 0.3 }, [0.2, 1.5]],
  [{ type: "uniquac", r: [2.11, 0.92], q: [1.97, 1.4] }, [0.75, 0.83]],
])("%j with the constants %j", (form, constants) => {
  const model = thermo.binaryModel(form, constants, T);
  const gammas = (x1) => thermo.activityCoefficients(model, { T, x: [x1, 1 - x1] });
  const expectRecovered = (fitted) => expectNear(thermo.binaryConstants(fitted, T), constants, 1e-6);
  const x1 = [0, 0.1, 0.3, 0.5, 0.7, 0.9, 1];

  it("is recovered from one point and from infinite dilution", () => {
    expectRecovered(thermo.modelFromPoint(form, { T, x1: 0.35, gamma1: gammas(0.35)[0], gamma2: gammas(0.35)[1] }));
    expectRecovered(thermo.modelFromInfiniteDilution(form, { T, gamma1: gammas(0)[0], gamma2: gammas(1)[1] }));
  });

  it("is recovered from GE and from bubble pressures", () => {
    const GEoverRT = x1.map((x) => thermo.excessGibbsOverRT(model, { T, x: [x, 1 - x] }));
    expectRecovered(thermo.fitExcessGibbs(form, { T, x1, GEoverRT }));
    const P = x1.map((x) => x * gammas(x)[0] * 3e4 + (1 - x) * gammas(x)[1] * 1e4);
    expectRecovered(thermo.fitBubblePressures(form, { T, x1, P, Psat1: 3e4, Psat2: 1e4 }));
  });
});

it("says when no constants will do", () => {
  const point = { T, x1: 0.5, gamma1: 1.5, gamma2: 0.9 };
  expectRefusal(() => thermo.modelFromPoint({ type: "van-laar" }, point), "no-solution", /both γ's above 1/);
  expectRefusal(
    () => thermo.modelFromPoint({ type: "wilson" }, { ...point, gamma1: 3, gamma2: 3 }),
    "no-solution",
    /No wilson constants/,
  );
  expectRefusal(
    () => thermo.modelFromPoint({ type: "margules2" }, { ...point, x1: 1 }),
    "invalid-input",
    /strictly between/,
  );
  expectRefusal(
    () => thermo.fitExcessGibbs({ type: "margules2" }, { T, x1: [0, 0.5], GEoverRT: [0, 0.2] }),
    "invalid-input",
    /two compositions/,
  );
});
