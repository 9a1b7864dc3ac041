import { describe, expect, it } from "vitest";
import {
  antoinePressure,
  COMPONENTS,
  componentSources,
  componentSynonyms,
  findComponent,
  isInRange,
  parseFormula,
  R,
} from "../../../lib/thermo/index.ts";
import { expectNear, expectRefusal } from "../assertions.ts";

const ATOMIC_WEIGHTS = {
  H: 1.008,
  He: 4.0026,
  C: 12.011,
  N: 14.007,
  O: 15.999,
  F: 18.998,
  Ne: 20.18,
  S: 32.06,
  Cl: 35.45,
  Ar: 39.948,
  Kr: 83.798,
  Xe: 131.29,
};

describe("findComponent", () => {
  it.each([
    ["Carbon Dioxide", "carbon-dioxide"],
    ["co₂", "carbon-dioxide"],
    [" 71-43-2 ", "benzene"],
    ["HEXANE", "n-hexane"],
    ["R134a", "r134a"],
    ["isopropyl alcohol", "2-propanol"],
    ["1,3-butadiene", "1-3-butadiene"],
    ["C2H5OH", "ethanol"],
    ["NO", "nitric-oxide"],
  ])("reads %s as %s", (query, id) => expect(findComponent(query).id).toBe(id));

  it("finds each of the 75 by id, name, CAS number and every synonym", () => {
    expect(COMPONENTS).toHaveLength(75);
    for (const component of COMPONENTS) {
      const { id, name, cas } = component;
      for (const query of [id, name, cas, ...componentSynonyms(id)]) expect(findComponent(query)).toBe(component);
    }
  });

  it("refuses a formula that isomers share", () => {
    expectRefusal(() => findComponent("C4H10"), "unknown-component", /n-butane or isobutane/);
  });

  it("suggests a near spelling, and only a near one", () => {
    expectRefusal(() => findComponent("tolune"), "unknown-component", /Did you mean toluene\?/);
    for (const query of ["unobtainium", "", "constructor"])
      expectRefusal(() => findComponent(query), "unknown-component", /"\.$/);
  });

  it("limits the query", () => {
    for (const query of ["x".repeat(101), undefined])
      expectRefusal(() => findComponent(query), "invalid-input", /100 characters/);
  });
});

describe("the records", () => {
  it.each(COMPONENTS)("$id agrees with itself and credits every figure", (component) => {
    const { id, formula, molarMass, Tc, Pc, Vc, Zc, Tb, antoine } = component;
    const atoms = Object.entries(parseFormula(formula));
    expectNear(
      1000 * molarMass,
      atoms.reduce((total, [element, count]) => total + count * ATOMIC_WEIGHTS[element], 0),
    );
    if (Vc) expectNear((Pc * Vc) / (R * Tc), Zc, 0.015);
    if (Tb && isInRange(Tb, antoine)) expectNear(antoinePressure(antoine, Tb), 101325, 0.04);
    expect(isInRange(298.15, component.cpIdealGasWide)).toBe(true);

    const { sources } = componentSources(id);
    const uncredited = Object.keys(component).filter(
      (field) => component[field] !== null && !sources.some(({ fields }) => fields.includes(field)),
    );
    expect(uncredited.filter((field) => field !== "liquidVolumeT")).toEqual(["id", "name", "formula", "cas"]);
    for (const { citation } of sources) expect(citation).toMatch(/\w/);
  });

  it("keeps the cautions", () => expect(componentSources("acetic acid").notes.join()).toMatch(/dimerizes/));
});
