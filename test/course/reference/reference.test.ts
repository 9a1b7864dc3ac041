import { describe, expect, test } from "vitest";
import { antoineInBar, constantsOf, creditsOf } from "../../../lib/course/reference/component-sheet.ts";
import { searchComponents, substanceTitle } from "../../../lib/course/reference/search-components.ts";
import { describePhase, lookUpSteam } from "../../../lib/course/reference/steam-look-up.ts";
import {
  isobar,
  ISOBAR_PRESSURES,
  printBar,
  printCelsius,
  printProperties,
  saturationByPressure,
  saturationByTemperature,
} from "../../../lib/course/reference/steam-tables.ts";
import { COMPONENTS, findComponent } from "../../../lib/thermo/index.ts";

describe("component data", () => {
  const idsFor = (query) => searchComponents(query).map(({ id }) => id);

  test.each(["BENZ", "C₆H₆", "71-43-2"])("%s finds benzene", (query) => {
    expect(idsFor(query)).toContain("benzene");
    expect(idsFor(query)).not.toContain("water");
  });

  test("an empty search lists all, filed without prefixes", () => {
    const ids = idsFor("");
    expect(ids).toHaveLength(COMPONENTS.length);
    expect(ids.indexOf("n-hexane")).toBeLessThan(ids.indexOf("methane"));
    expect(substanceTitle(findComponent("n-hexane"))).toBe("n-Hexane");
    expect(idsFor("unobtainium")).toEqual([]);
  });

  test("water's figures are in handbook units, and its printed Antoine set boils at 100 °C", () => {
    const water = findComponent("water");
    const { value, unit } = constantsOf(water).find(({ label }) => label === "Critical pressure");
    expect([Math.round(Number(value)), unit]).toEqual([221, "bar"]);
    const { A, B, C } = antoineInBar(water.antoine);
    expect(10 ** (A - B / (373.15 + C))).toBeCloseTo(1.013, 2);
  });

  test("every substance credits its sources, naming each figure in words", () => {
    for (const component of COMPONENTS) {
      const credits = creditsOf(component);
      expect(credits).not.toEqual([]);
      for (const { citation, uses } of credits)
        expect([citation, ...uses].filter((text) => !/^[A-Z]\S* /.test(text))).toEqual([]);
    }
  });
});

describe("steam tables", () => {
  test("the row for 100 °C is that of a printed IF97 table", () => {
    const { P, liquid, vapor } = saturationByTemperature().find(({ T }) => printCelsius(T) === "100");
    expect(printBar(P)).toBe("1.01418");
    expect(printProperties(liquid)).toEqual(["0.001043", "419.0", "419.1", "1.3070"]);
    expect(printProperties(vapor)).toEqual(["1.6719", "2506.0", "2675.6", "7.3541"]);
  });

  test("both saturation tables rise to the critical point, and print no negative zero", () => {
    for (const table of [saturationByTemperature(), saturationByPressure()]) {
      expect(table).toEqual(table.toSorted((a, b) => a.P - b.P));
      expect(printBar(table.at(-1).P)).toBe("220.64");
    }
    expect(printProperties(saturationByTemperature()[0].liquid).slice(1)).toEqual(["0.0", "0.0", "0.0000"]);
  });

  test.each(ISOBAR_PRESSURES)("at %d bar, temperature and enthalpy rise down the table", (bar) => {
    const rows = isobar(bar).flatMap((section) => section.rows);
    expect(rows).toEqual(rows.toSorted((a, b) => a.h - b.h));
    expect(rows).toEqual(rows.toSorted((a, b) => a.T - b.T));
    expect(rows.filter(({ isSaturated }) => isSaturated)).toHaveLength(bar < 220.64 ? 2 : 0);
  });
});

describe("looking up a state", () => {
  test("reads any unit, and gives the standard's verification value", () => {
    const [state] = lookUpSteam({ T: "300 K", P: "3 MPa" });
    expect(state.h).toBeCloseTo(115331.273, 2);
    expect(describePhase(state)).toBe("Compressed liquid");
  });

  test("takes bare numbers in the units of the tables", () => {
    expect(lookUpSteam({ P: "10" }).map(describePhase)).toEqual(["Saturated liquid", "Saturated vapor"]);
    expect(lookUpSteam({ T: "100", x: "50%" })[0].h / 1000).toBeCloseTo((419.1 + 2675.6) / 2, 0);
    expect(lookUpSteam({ P: "1.01418", h: "1547.35" })[0].quality).toBeCloseTo(0.5, 3);
    expect(lookUpSteam({ P: "1.01418", s: "4.33055" })[0].quality).toBeCloseTo(0.5, 3);
    expect(lookUpSteam({ T: " " })).toEqual([]);
  });

  test.each([
    [{ T: "100", P: "1", x: "1" }, /at most one other/],
    [{ h: "100" }, /at most one other/],
    [{ T: "5 bar" }, /^Temperature: /],
    [{ T: "500" }, /saturated only/],
    [{ P: "1", x: "2" }, /quality/],
    [{ P: "9".repeat(300) }, /^Pressure: /],
  ])("refusal %#", (typed, message) => {
    expect(() => lookUpSteam(typed)).toThrow(message);
  });
});
