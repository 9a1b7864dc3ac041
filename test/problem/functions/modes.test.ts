import { describe, expect, it } from "vitest";
import { LIBRARY } from "../../../lib/problem/expression/library-calls.ts";
import { findComponent, R } from "../../../lib/thermo/index.ts";
import { expectNear, expectRefusal } from "../../thermo/assertions.ts";
import { call, expectOfType } from "./calls.ts";

describe("modes", () => {
  const benzene = findComponent("benzene");
  const mix = [benzene, findComponent("toluene")];
  const ammonia = ["N2", "H2", "NH3"].map(findComponent);

  it.each([
    ["vaporPressure", [benzene, 500], /500 K .* Antoine equation of benzene/],
    ["saturationTemperature", [benzene, 20e5], /Antoine equation of benzene/],
    ["heatCapacity", [benzene, 2000], /heat capacity of benzene/],
    ["equilibriumConstant", [ammonia, [-1, -3, 2], 1800], /heat capacity of nitrogen/],
    ["leeKesler", [5, 1, 0], /Tr from 0.3 to 4/],
    ["leeKesler", [0.6, 2, 0, "vapor"], /no vapor/],
    ["bubbleTemperature", [mix, [0.5, 0.5], 20e5], /Antoine equation of benzene/],
    ["dewPressure", [mix, [0.5, 0.5], 480], /Antoine equation of benzene/],
    ["flash", [mix, [0.5, 0.5], 480, 1e5], /Antoine equation of benzene/],
    ["pxyCurve", [mix, 480], /Antoine equation of benzene/],
  ])("%s leaves its range only when extrapolating", (name, args, cause) => {
    expectRefusal(() => call(name, args), "out-of-range", cause);
    expectOfType(call(name, args, { extrapolate: true }), LIBRARY.get(name).returns);
  });

  it("uses R = 8.314 as a textbook does", () => {
    expectNear(
      call("equilibriumConstantFromGibbs", [-8e5, 300], { textbook: true }),
      Math.exp(8e5 / (8.314 * 300)),
      1e-12,
    );
    expectNear(call("equilibriumConstantFromGibbs", [-8e5, 300]), Math.exp(8e5 / (R * 300)), 1e-12);
    expectNear(call("poyntingFactor", [300, 1e8, 0, 1e-4], { textbook: true }), Math.exp(1e4 / (8.314 * 300)), 1e-12);
  });

  it("rounds Ωb as a textbook does", () => {
    const { b } = call("cubicParameters", [benzene, 300, "PR"], { textbook: true });
    expectNear(b, (0.0778 * R * benzene.Tc) / benzene.Pc, 1e-14);
  });

  it("refuses a key whose reaction is unbalanced or whose data are missing", () => {
    expectRefusal(() => call("equilibriumConstant", [ammonia, [-1, -1, 2], 500]), "invalid-input", /not balanced in H/);
    expectRefusal(() => call("equilibriumConstant", [ammonia, [-1, 2], 500]), "invalid-input", /3 species but 2/);
    expectRefusal(
      () => call("troutonLatentHeat", [findComponent("CO2")]),
      "invalid-input",
      /No Tb is known for carbon dioxide/,
    );
  });
});

it("names what is missing or does not exist", () => {
  const mix = ["ethanol", "water"].map(findComponent);
  const mild = call("margules", [0.1]);
  const withoutOmega = { ...mix[0], omega: null };
  expect(call("cubicRoots", [withoutOmega, 600, 1e5, "RK"]).stable).toBe("single");
  expectRefusal(
    () => call("cubicRoots", [withoutOmega, 600, 1e5, "PR"]),
    "invalid-input",
    /No omega is known for ethanol/,
  );
  expectRefusal(
    () => call("activityCoefficients", [call("nrtl", [1, 1, 0.3, 300]), [0.5, 0.5]]),
    "invalid-input",
    /T must be given/,
  );
  expectRefusal(() => call("wilson", [-0.2, 0.5]), "invalid-input", /Λ12 must be a positive/);
  expectRefusal(() => call("azeotropeAtT", [mix, 350, mild]), "no-solution", /no azeotrope/);
  expectRefusal(() => call("miscibilityGap", [mild]), "no-solution", /all proportions/);
  expectRefusal(
    () => call("bubblePressure", [[...mix, mix[0]], [0.2, 0.3, 0.5], 350, mild]),
    "invalid-input",
    /2 components, not 3/,
  );
});
