import { expect, it } from "vitest";
import { differentiate, leeKesler } from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";
import published from "./published-z.json" with { type: "json" };

it.each(published)("matches the published table at Tr = $Tr, Pr = $Pr", ({ Tr, Pr, phase, Z0, Z1 }) => {
  const { simple, deviation, root, phaseExists } = leeKesler({ Tr, Pr, omega: 0 });
  expect({ root, phaseExists }).toEqual({ root: phase, phaseExists: true });
  expect(Math.abs(simple.Z - Z0)).toBeLessThan(1.1e-4);
  expect(Math.abs(deviation.Z - Z1)).toBeLessThan(1.1e-4);
});

it("matches the charts for ethane and benzene", () => {
  expectNear(Math.exp(leeKesler({ Tr: 0.98, Pr: 1.03, omega: 0.099 }).total.lnPhi), 0.6, 0.03);
  expectNear(Math.exp(leeKesler({ Tr: 0.6, Pr: 0.7, omega: 0.21 }).total.lnPhi), 0.0197, 0.03);
});

it("has Z and H as the derivatives of ln φ", () => {
  forAll({ Tr: between(0.3, 3), lnPr: between(-6, 2.3), omega: between(0, 0.5) }, ({ Tr, lnPr, omega }) => {
    const Pr = Math.exp(lnPr);
    const { total, root } = leeKesler({ Tr, Pr, omega });
    const lnPhi = (changes) => leeKesler({ Tr, Pr, omega, root, ...changes }).total.lnPhi;
    expect(total.Z - 1).toBeCloseTo(Pr * differentiate((at) => lnPhi({ Pr: at }), Pr), 6);
    expect(total.HRoverRTc).toBeCloseTo(-(Tr ** 2) * differentiate((at) => lnPhi({ Tr: at }), Tr), 6);
  });
});

it("gives a metastable root on request, and says when there is none", () => {
  const superheated = leeKesler({ Tr: 0.8, Pr: 0.05, omega: 0.1, root: "liquid" });
  expect(superheated.total.Z).toBeLessThan(0.01);
  expect(superheated.phaseExists).toBe(true);
  expect(leeKesler({ Tr: 0.6, Pr: 2, omega: 0.1, root: "vapor" }).phaseExists).toBe(false);
});

it("refuses impossible input", () => {
  expectRefusal(() => leeKesler({ Tr: 1, Pr: 0, omega: 0 }), "invalid-input", /Pr must/);
  expectRefusal(() => leeKesler({ Tr: 1, Pr: 1, omega: 0, root: "gas" }), "invalid-input", /root/);
  expectRefusal(() => leeKesler({ Tr: 0.01, Pr: 1, omega: 0 }), "out-of-range", /below Tr/);
});
