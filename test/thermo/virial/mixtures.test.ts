import { expect, it } from "vitest";
import {
  crossVirialFromDilution,
  differentiate,
  findComponent,
  mixtureSecondVirial,
  mixtureThirdVirial,
  pitzerAbbott,
  secondVirialMatrix,
  virialDensityMixture,
  virialDensitySeries,
  virialMixture,
  virialPressureSeries,
} from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";

const components = ["methane", "propane", "carbon dioxide"].map(findComponent);
const Bij = secondVirialMatrix({ T: 350, components });
const SIZES = [1, 3, 1.5];
const Cijk = SIZES.map((i) => SIZES.map((j) => SIZES.map((k) => 1e-9 * (i * j * k + i + j + k))));
const total = (values) => values.reduce((a, b) => a + b);

it("has the pure gases on the diagonal", () => expect(Bij[1][1]).toBe(pitzerAbbott({ ...components[1], T: 350 }).B));

it("mixes B quadratically and C cubically", () => {
  expect(
    mixtureSecondVirial(
      [0.25, 0.75],
      [
        [16, 8],
        [8, 32],
      ],
    ),
  ).toBe(1 + 3 + 18);
  const C = [
    [
      [64, 128],
      [128, 192],
    ],
    [
      [128, 192],
      [192, 256],
    ],
  ];
  expect(mixtureThirdVirial([0.25, 0.75], C)).toBe(1 + 18 + 81 + 108);
});

it.each([
  ["pressure", virialMixture, (gas, y) => virialPressureSeries({ ...gas, B: mixtureSecondVirial(y, Bij) })],
  [
    "density",
    virialDensityMixture,
    (gas, y) => virialDensitySeries({ ...gas, B: mixtureSecondVirial(y, Bij), C: mixtureThirdVirial(y, Cijk) }),
  ],
])("in the %s form, ln φi is the partial molar ln φ", (_, mixture, whole) => {
  const amount = between(0.05, 1);
  forAll({ P: between(1e5, 2e6), a: amount, b: amount, c: amount }, ({ P, a, b, c }) => {
    const n = [a, b, c];
    const fractions = (amounts) => amounts.map((value) => value / total(amounts));
    const nLnPhi = (amounts) => total(amounts) * whole({ T: 350, P }, fractions(amounts)).lnPhi;
    const { lnPhi } = mixture({ T: 350, P, y: fractions(n), Bij, Cijk });
    expectNear(total(n.map((value, i) => value * lnPhi[i])), nLnPhi(n), 1e-11);
    n.forEach((value, i) =>
      expect(lnPhi[i]).toBeCloseTo(
        differentiate((at) => nLnPhi(n.with(i, at)), value),
        8,
      ),
    );
  });
});

it("finds a cross coefficient from φ at infinite dilution, and back", () => {
  const solute = { T: 400.15, P: 80e5, solventB: -101e-6, phi: 1.08 };
  const [density, pressure] = ["density", "pressure"].map((form) => crossVirialFromDilution({ ...solute, form }));
  expectNear([density, pressure], [-31.68e-6, -34.5e-6]);

  const dilute = (Bab) => ({
    T: 400.15,
    P: 80e5,
    y: [0, 1],
    Bij: [
      [0, Bab],
      [Bab, -101e-6],
    ],
  });
  const { Z, phi } = virialMixture(dilute(pressure));
  expectNear(Z, 0.7571);
  expectNear([phi[0], virialDensityMixture({ ...dilute(density), Z }).phi[0]], [1.08, 1.08], 1e-12);
});

it("refuses impossible mixtures", () => {
  expectRefusal(() => mixtureSecondVirial([0.5, 0.4, 0.3], Bij), "invalid-input", /sum to 1/);
  expectRefusal(() => mixtureSecondVirial([0.5, 0.5], Bij), "invalid-input", /2 rows/);
  expectRefusal(
    () =>
      mixtureSecondVirial(
        [0.5, 0.5],
        [
          [1, 2],
          [0, 1],
        ],
      ),
    "invalid-input",
    /swapped/,
  );
  expectRefusal(
    () =>
      mixtureThirdVirial(
        [0.5, 0.5],
        [
          [
            [1, 2],
            [2, 3],
          ],
          [
            [9, 3],
            [3, 4],
          ],
        ],
      ),
    "invalid-input",
    /swapped/,
  );
  expectRefusal(() => secondVirialMatrix({ T: 300, components: [] }), "invalid-input", /from 1/);
});
