import { expect, it } from "vitest";
import {
  ACTIVITY_PAIRS,
  activityCoefficients,
  azeotropes,
  builtInActivityModel,
  builtInKij,
  findComponent,
  modifiedRaoultModel,
  PENG_ROBINSON_PAIRS,
} from "../../../lib/thermo/index.ts";
import { expectNear, expectRefusal } from "../assertions.ts";

it.each(["nrtl", "wilson", "uniquac"])("%s finds the ethanol–water azeotrope, measured at 0.89 and 351.3 K", (type) => {
  const names = ["ethanol", "water"];
  const model = modifiedRaoultModel(
    names.map((name) => findComponent(name).antoine),
    builtInActivityModel(type, names),
  );
  const [{ x1, T }] = azeotropes(model, { P: 101325 });
  expectNear(x1, 0.89, 0.02);
  expectNear(T, 351.3);
});

it("gives the same liquid in either order", () => {
  for (const { components, models } of ACTIVITY_PAIRS) {
    for (const type of models) {
      const forward = activityCoefficients(builtInActivityModel(type, components), { T: 340, x: [0.3, 0.7] });
      const backward = activityCoefficients(builtInActivityModel(type, components.toReversed()), {
        T: 340,
        x: [0.7, 0.3],
      });
      expectNear(backward.toReversed(), forward, 1e-12);
    }
  }
});

it.each(["nrtl", "wilson", "uniquac"])("a %s ternary reduces to its binary", (type) => {
  const ternary = activityCoefficients(builtInActivityModel(type, ["water", "acetone", "methanol"]), {
    T: 330,
    x: [0.4, 0, 0.6],
  });
  const binary = activityCoefficients(builtInActivityModel(type, ["methanol", "water"]), { T: 330, x: [0.6, 0.4] });
  expectNear([ternary[2], ternary[0]], binary, 1e-12);
});

it("gives a symmetric kij, and a stand-in only when asked", () => {
  expect(builtInKij(["N2", "H2"])).toEqual([
    [0, 0.0711],
    [0.0711, 0],
  ]);
  for (const { components, kij } of PENG_ROBINSON_PAIRS) expect(builtInKij(components)[1][0]).toBe(kij);
  expect(builtInKij(["neon", "furfural"], 0)[0][1]).toBe(0);
  expectRefusal(() => builtInKij(["neon", "furfural"]), "unknown-component", /kij for neon with furfural/);
});

it("names what is missing or wrong", () => {
  expectRefusal(
    () => builtInActivityModel("nrtl", ["IPA", "water"]),
    "unknown-component",
    /NRTL parameters for 2-propanol with water/,
  );
  expectRefusal(() => builtInActivityModel("nrtl", ["water", "H2O"]), "invalid-input", /water twice/);
  expectRefusal(() => builtInActivityModel("nrtl", ["water"]), "invalid-input", /from 2/);
  expectRefusal(() => builtInActivityModel("unifac", ["water", "ethanol"]), "invalid-input", /not unifac/);
});
