import { expect, it } from "vitest";
import { LIBRARY } from "../../../lib/problem/expression/library-calls.ts";
import { antoineFromPrinted } from "../../../lib/problem/functions/antoine-form.ts";
import { findComponent, R } from "../../../lib/thermo/index.ts";
import { expectNear } from "../../thermo/assertions.ts";
import { argumentsOf, call } from "./calls.ts";

function trialsFor(name, args) {
  return LIBRARY.get(name).iteration(argumentsOf(name, args), call(name, args));
}

it("substitutes into Antoine's equation as the data table prints it", () => {
  const builtIn = { ...findComponent("benzene"), antoine: { A: 8.98523, B: 1184.24, C: -55.578 } };
  expect(LIBRARY.get("vaporPressure").substitution({ component: builtIn, T: 350 })).toMatch(
    /^10\^.*3\.98523 - 1184\.24\/\(350 - 55\.578\).*bar/,
  );

  const antoineForm = { log: "ln", P: "kPa", T: "°C" };
  const own = {
    ...builtIn,
    antoineForm,
    antoine: antoineFromPrinted({ A: 13.7819, B: 2726.81, C: 217.572, ...antoineForm }),
  };
  expect(LIBRARY.get("vaporPressure").substitution({ component: own, T: 353.15 })).toMatch(
    /exp.*13\.7819 - 2726\.81\/\(80 \+ 217\.572\).*kPa/,
  );
  expect(LIBRARY.get("saturationTemperature").substitution({ component: own, P: 1e5 })).toMatch(
    /2726\.81}{13\.7819 - \\ln\(100\)} - 217\.572/,
  );
});

it.each([1, 250])("has trials that do not depend on the size or unit of a feed of %i", (feed) => {
  const reaction = trialsFor("reactionEquilibrium", [[-1, 2], [feed, 0], 4.5, 2e5]);
  expectNear([reaction.unknown.value, reaction.test.at(0.5)], [0.6, 8 / 3], 1e-9);

  const butanes = ["n-butane", "isobutane"].map(findComponent);
  const minimum = trialsFor("minimizeGibbsFromData", [butanes, [feed, 0], 300, 1e5, [0, 0]]);
  expectNear([minimum.unknown.value, minimum.test.at(0.5)], [0.5, -R * 300 * Math.LN2], 1e-9);
  expect([reaction.unknown.unit, minimum.unknown.unit, minimum.test.unit]).toEqual(["1", "1", "kJ/mol"]);
});
