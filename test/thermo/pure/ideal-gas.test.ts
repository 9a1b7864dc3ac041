import { it } from "vitest";
import {
  heatCapacity,
  idealGasEnthalpyChange,
  idealGasEntropyChange,
  integrate,
  R,
} from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";

const cp = { coefficients: [30, 0.02, -4e-6], inverseSquare: -1e5 };

it("evaluates the polynomial", () => expectNear(heatCapacity(cp, 500), 30 + 10 - 1 - 0.4, 1e-14));

it("has closed forms equal to the integrals of Cp", () => {
  forAll({ T1: between(200, 1500), T2: between(200, 1500), ratio: between(0.1, 10) }, ({ T1, T2, ratio }) => {
    expectNear(
      idealGasEnthalpyChange(cp, T1, T2),
      integrate((T) => heatCapacity(cp, T), T1, T2),
      1e-9,
    );
    const heating = integrate((T) => heatCapacity(cp, T) / T, T1, T2);
    expectNear(idealGasEntropyChange(cp, T1, T2, ratio), heating - R * Math.log(ratio), 1e-9);
  });
});

it("refuses impossible input", () => {
  expectRefusal(() => idealGasEntropyChange(cp, 300, 0), "invalid-input", /second temperature/);
  expectRefusal(() => heatCapacity({ coefficients: [NaN] }, 300), "invalid-input", /coefficient/);
  expectRefusal(() => heatCapacity({ coefficients: Array(21).fill(0) }, 300), "invalid-input", /at most 20/);
});
